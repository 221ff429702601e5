package org.meander.executor.hazelcast;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.StreamSerializer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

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
        WORKER_FAILED
    }

    static Answer failure(Status status, String message) {
        return new Answer(status, message.getBytes(StandardCharsets.UTF_8));
    }

    String message() {
        return new String(body, StandardCharsets.UTF_8);
    }

    static final class Serializer implements StreamSerializer<Answer> {
        @Override
        public int getTypeId() {
            return 2;
        }

        @Override
        public void write(ObjectDataOutput out, Answer answer) throws IOException {
            out.writeString(answer.status().name());
            out.writeByteArray(answer.body());
        }

        @Override
        public Answer read(ObjectDataInput in) throws IOException {
            return new Answer(
                    Status.valueOf(Objects.requireNonNull(in.readString())),
                    Objects.requireNonNull(in.readByteArray()));
        }
    }
}
