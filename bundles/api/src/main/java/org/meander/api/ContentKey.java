package org.meander.api;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * Names a value by its content.
 *
 * @param hex the SHA-256 digest in lower-case hexadecimal
 */
public record ContentKey(String hex) {
    /** Starts a key for one kind of value, so that equal numbers with different meanings differ. */
    public static Builder of(String kind) {
        return new Builder().add(kind);
    }

    /** Digests values in order, each with its length. */
    public static final class Builder {
        private final MessageDigest digest;
        private final ByteBuffer buffer = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);

        private Builder() {
            try {
                digest = MessageDigest.getInstance("SHA-256");
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("every Java platform has SHA-256", e);
            }
        }

        public Builder add(String text) {
            return add(text.getBytes(StandardCharsets.UTF_8));
        }

        public Builder add(byte[] bytes) {
            add(bytes.length);
            digest.update(bytes);
            return this;
        }

        public Builder add(ContentKey key) {
            return add(key.hex());
        }

        public Builder add(long value) {
            buffer.putLong(0, value);
            digest.update(buffer.array(), 0, Long.BYTES);
            return this;
        }

        public Builder add(double[] values) {
            add(values.length);
            int chunk = buffer.capacity() / Double.BYTES;
            for (int from = 0; from < values.length; from += chunk) {
                int count = Math.min(chunk, values.length - from);
                buffer.asDoubleBuffer().put(values, from, count);
                digest.update(buffer.array(), 0, count * Double.BYTES);
            }
            return this;
        }

        public Builder add(int[] values) {
            add(values.length);
            int chunk = buffer.capacity() / Integer.BYTES;
            for (int from = 0; from < values.length; from += chunk) {
                int count = Math.min(chunk, values.length - from);
                buffer.asIntBuffer().put(values, from, count);
                digest.update(buffer.array(), 0, count * Integer.BYTES);
            }
            return this;
        }

        public ContentKey build() {
            return new ContentKey(HexFormat.of().formatHex(digest.digest()));
        }
    }
}
