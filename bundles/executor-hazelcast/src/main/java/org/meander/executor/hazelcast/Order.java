package org.meander.executor.hazelcast;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.StreamSerializer;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;

/**
 * One task on its way to a worker: the names of its providers and its data, and no code.
 *
 * @param threads how many threads the worker should give it
 * @param data an encoded parcel
 */
record Order(String solver, String scheme, String kernel, int threads, byte[] data) {
    /** Stands in for the worker on the side that only sends. */
    static final Function<Order, Answer> NO_WORKER = order -> {
        throw new IllegalStateException("only a worker runs orders");
    };

    /** What Hazelcast's executor takes. The worker is not sent: the serialiser that reads the order supplies it. */
    record Call(Order order, Function<Order, Answer> worker) implements Callable<Answer> {
        @Override
        public Answer call() {
            return worker.apply(order);
        }
    }

    record Serializer(Function<Order, Answer> worker) implements StreamSerializer<Call> {
        @Override
        public int getTypeId() {
            return 1;
        }

        @Override
        public void write(ObjectDataOutput out, Call call) throws IOException {
            Order order = call.order();
            out.writeString(order.solver());
            out.writeString(order.scheme());
            out.writeString(order.kernel());
            out.writeInt(order.threads());
            out.writeByteArray(order.data());
        }

        @Override
        public Call read(ObjectDataInput in) throws IOException {
            return new Call(
                    new Order(text(in), text(in), text(in), in.readInt(), Objects.requireNonNull(in.readByteArray())),
                    worker);
        }

        private static String text(ObjectDataInput in) throws IOException {
            return Objects.requireNonNull(in.readString());
        }
    }
}
