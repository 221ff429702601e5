package org.meander.executor.hazelcast;

import com.hazelcast.config.Config;
import com.hazelcast.core.ManagedContext;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.util.Collection;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Hazelcast from deserialising anything but orders, answers and the messages of its own protocol. Its filters cover
 * only Java serialisation and Compact classes, so this closes the two other ways in.
 *
 * <p>As Hazelcast's class loader, it refuses every class that a message gives by name, as a {@code DataSerializable} does. As
 * its managed context, it is shown each object that was read by number, before anything runs it.
 */
final class OwnTypes extends ClassLoader implements ManagedContext {
    /** Hazelcast asks for this class to learn whether JCache is there. */
    private static final String OPTIONAL_CACHE_API = "javax.cache.Caching";

    private volatile boolean started;

    OwnTypes() {
        super(Config.class.getClassLoader());
    }

    /** Hazelcast loads its own parts by name while it starts, and needs no name afterwards. */
    void started() {
        started = true;
    }

    /** On a {@link ClassNotFoundException} Hazelcast would try other loaders, so the refusal is another exception. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.equals(OPTIONAL_CACHE_API)) {
            throw new ClassNotFoundException(name);
        }
        if (started || !isHazelcasts(name)) {
            throw refusal(name);
        }
        return super.loadClass(name, resolve);
    }

    @Override
    public @Nullable Object initialize(@Nullable Object value) {
        if (value == null || value instanceof Order.Call || value instanceof Answer.Signed || isProtocol(value)) {
            return value;
        }
        throw refusal(value.getClass().getName());
    }

    private static boolean isProtocol(Object value) {
        if (value instanceof Callable || value instanceof Runnable) {
            return false;
        }
        return (value instanceof IdentifiedDataSerializable
                        && isHazelcasts(value.getClass().getName()))
                || value instanceof Boolean
                || value instanceof Number
                || value instanceof String
                || value instanceof UUID
                || value instanceof Collection;
    }

    private static boolean isHazelcasts(String name) {
        return name.startsWith("com.hazelcast.");
    }

    private static SecurityException refusal(String name) {
        return new SecurityException("Meander does not deserialise " + name);
    }
}
