package org.meander.executor.hazelcast;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.StreamSerializer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What came of an order. A failure travels as text, since an exception would need Java serialisation.
 *
 * @param body an encoded parcel if the task is solved, and otherwise a message
 */
record Answer(Status status, byte[] body) {
    enum Status {
        SOLVED,
        /** The task has no result, and would have none on another worker. */
        TASK_FAILED,
        /** Another worker may succeed. */
        WORKER_FAILED,
        /** The worker was cut off from its task, and may succeed once it is back. */
        LOST,
        /** The order was not signed with the worker's secret. This answer has no signature. */
        REFUSED
    }

    static Answer of(Status status, String message) {
        return new Answer(status, message.getBytes(StandardCharsets.UTF_8));
    }

    String message() {
        return new String(body, StandardCharsets.UTF_8);
    }

    /** Signs this as the answer to the order with an id. */
    Signed signed(String id, Secret secret) {
        return new Signed(this, secret.sign(parts(id)));
    }

    private List<byte[]> parts(String id) {
        return Stream.concat(
                        Stream.of("answer", id, status.name()).map(text -> text.getBytes(StandardCharsets.UTF_8)),
                        Stream.of(body))
                .toList();
    }

    record Signed(Answer answer, byte[] signature) {
        /** The answer if it is authentic, and otherwise a failure of the worker that holds nothing of it. */
        Answer verified(String id, Secret secret) {
            if (answer.status() == Status.REFUSED) {
                return of(
                        Status.WORKER_FAILED,
                        secret.present() ? "it has another secret" : "it asks for a secret, which --secret-file gives");
            }
            if (!secret.accepts(answer.parts(id), signature)) {
                return of(
                        Status.WORKER_FAILED,
                        signature.length == 0
                                ? "it was started without --secret-file"
                                : "its answer has a wrong signature");
            }
            return answer;
        }
    }

    static final class Serializer implements StreamSerializer<Signed> {
        @Override
        public int getTypeId() {
            return 4;
        }

        @Override
        public void write(ObjectDataOutput out, Signed signed) throws IOException {
            out.writeString(signed.answer().status().name());
            out.writeByteArray(signed.answer().body());
            out.writeByteArray(signed.signature());
        }

        @Override
        public Signed read(ObjectDataInput in) throws IOException {
            Answer answer = new Answer(
                    Status.valueOf(Objects.requireNonNull(in.readString())),
                    Objects.requireNonNull(in.readByteArray()));
            return new Signed(answer, Objects.requireNonNull(in.readByteArray()));
        }
    }
}
