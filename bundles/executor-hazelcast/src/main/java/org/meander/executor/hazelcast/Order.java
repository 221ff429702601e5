package org.meander.executor.hazelcast;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.StreamSerializer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * One task on its way to a worker: the names of its providers and its data, and no code.
 *
 * @param id drawn for this order, so that no signed answer to another can pass for its own
 * @param threads how many threads the worker should give it
 * @param data an encoded parcel
 */
record Order(String id, String solver, String scheme, String kernel, int threads, byte[] data) {
    /** Stands in for the worker on the side that only sends. */
    static final Receiver NO_WORKER = (order, signature) -> {
        throw new IllegalStateException("only a worker runs orders");
    };

    Order(String solver, String scheme, String kernel, int threads, byte[] data) {
        this(UUID.randomUUID().toString(), solver, scheme, kernel, threads, data);
    }

    /** Asks a worker for its {@link Greeting}. */
    static Order greeting() {
        return new Order("", "", "", 0, new byte[0]);
    }

    boolean isGreeting() {
        return solver.isEmpty();
    }

    /** What its signature covers. */
    List<byte[]> parts() {
        return Stream.concat(
                        Stream.of("order", id, solver, scheme, kernel, Integer.toString(threads))
                                .map(text -> text.getBytes(StandardCharsets.UTF_8)),
                        Stream.of(data))
                .toList();
    }

    @FunctionalInterface
    interface Receiver {
        Answer.Signed answer(Order order, byte[] signature);
    }

    /** What Hazelcast's executor takes. The worker is not sent: the serialiser that reads the order supplies it. */
    record Call(Order order, byte[] signature, Receiver worker) implements Callable<Answer.Signed> {
        @Override
        public Answer.Signed call() {
            return worker.answer(order, signature);
        }
    }

    record Serializer(Receiver worker) implements StreamSerializer<Call> {
        @Override
        public int getTypeId() {
            return 3;
        }

        @Override
        public void write(ObjectDataOutput out, Call call) throws IOException {
            Order order = call.order();
            out.writeString(order.id());
            out.writeString(order.solver());
            out.writeString(order.scheme());
            out.writeString(order.kernel());
            out.writeInt(order.threads());
            out.writeByteArray(order.data());
            out.writeByteArray(call.signature());
        }

        @Override
        public Call read(ObjectDataInput in) throws IOException {
            Order order = new Order(
                    text(in), text(in), text(in), text(in), in.readInt(), Objects.requireNonNull(in.readByteArray()));
            return new Call(order, Objects.requireNonNull(in.readByteArray()), worker);
        }

        private static String text(ObjectDataInput in) throws IOException {
            return Objects.requireNonNull(in.readString());
        }
    }
}
