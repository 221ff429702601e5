package org.meander.executor.hazelcast;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.DataSerializable;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import com.hazelcast.nio.serialization.Portable;
import com.hazelcast.nio.serialization.PortableReader;
import com.hazelcast.nio.serialization.PortableWriter;
import java.io.Externalizable;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.Serializable;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;

/** Harmless tasks, one for each of Hazelcast's ways to serialise. */
final class ForeignTasks {
    private ForeignTasks() {}

    /** With no interface of its own, it travels in the Compact format. */
    public static class Bare implements Callable<Integer> {
        @Override
        public Integer call() {
            return 1;
        }
    }

    public static final class Plain extends Bare implements Serializable {
        private static final long serialVersionUID = 1;
    }

    public static final class External extends Bare implements Externalizable {
        private static final long serialVersionUID = 1;

        @Override
        public void writeExternal(ObjectOutput out) {}

        @Override
        public void readExternal(ObjectInput in) {}
    }

    public static final class Named extends Bare implements DataSerializable {
        static final AtomicInteger MADE = new AtomicInteger();

        public Named() {
            MADE.incrementAndGet();
        }

        @Override
        public void writeData(ObjectDataOutput out) {}

        @Override
        public void readData(ObjectDataInput in) {}
    }

    public static final class Numbered extends Bare implements IdentifiedDataSerializable {
        @Override
        public int getFactoryId() {
            return 1;
        }

        @Override
        public int getClassId() {
            return 1;
        }

        @Override
        public void writeData(ObjectDataOutput out) {}

        @Override
        public void readData(ObjectDataInput in) {}
    }

    @SuppressWarnings("removal") // Hazelcast still reads it.
    public static final class Fields extends Bare implements Portable {
        @Override
        public int getFactoryId() {
            return 1;
        }

        @Override
        public int getClassId() {
            return 1;
        }

        @Override
        public void writePortable(PortableWriter out) {}

        @Override
        public void readPortable(PortableReader in) {}
    }
}
