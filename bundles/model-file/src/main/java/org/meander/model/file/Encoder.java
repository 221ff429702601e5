package org.meander.model.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;

/** Writes the basic types of the format; {@link Decoder} reads them. */
final class Encoder {
    private final OutputStream out;
    private final byte[] buffered = new byte[1 << 16];
    private final ByteBuffer buffer = Frame.littleEndian(buffered);
    private long written;

    /** Writes one thing. */
    @FunctionalInterface
    interface Part<T> {
        void write(T value, Encoder out) throws IOException;
    }

    Encoder(OutputStream out) {
        this.out = out;
    }

    /** Passes on what is buffered, and returns the number of bytes so far. */
    long drain() throws IOException {
        out.write(buffered, 0, buffer.position());
        written += buffer.position();
        buffer.clear();
        return written;
    }

    void flag(boolean value) throws IOException {
        room(1).put((byte) (value ? 1 : 0));
    }

    void int32(int value) throws IOException {
        room(Integer.BYTES).putInt(value);
    }

    void int64(long value) throws IOException {
        room(Long.BYTES).putLong(value);
    }

    void real(double value) throws IOException {
        room(Double.BYTES).putDouble(value);
    }

    /** Bytes with no count before them. */
    void bytes(byte[] values) throws IOException {
        for (int from = 0; from < values.length; ) {
            int count = Math.min(values.length - from, room(1).remaining());
            buffer.put(values, from, count);
            from += count;
        }
    }

    void text(String value) throws IOException {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        int32(bytes.length);
        bytes(bytes);
    }

    <T> void list(List<T> values, Part<T> each) throws IOException {
        int32(values.size());
        for (T value : values) {
            each.write(value, this);
        }
    }

    void integers(List<Integer> values) throws IOException {
        list(values, (value, encoder) -> encoder.int32(value));
    }

    void lattice(Lattice lattice) throws IOException {
        for (int axis = 0; axis < 3; axis++) {
            int32(lattice.extent(axis));
        }
    }

    void dense(Matrix matrix) throws IOException {
        int32(matrix.rows());
        int32(matrix.columns());
        for (int row = 0; row < matrix.rows(); row++) {
            reals(matrix.data(), matrix.start(row), matrix.columns());
        }
    }

    /** Each row's columns are written as runs, so that a full row costs no more than a dense one. */
    void sparse(SparseMatrix matrix) throws IOException {
        int32(matrix.rows());
        int32(matrix.columns());
        int32(matrix.values().length);
        for (int row = 0; row < matrix.rows(); row++) {
            runs(matrix.columnIndices(), matrix.rowStarts()[row], matrix.rowStarts()[row + 1]);
        }
        reals(matrix.values(), 0, matrix.values().length);
    }

    private void runs(int[] columns, int from, int to) throws IOException {
        int runs = 0;
        for (int at = from; at < to; at = endOfRun(columns, at, to)) {
            runs++;
        }
        int32(runs);
        for (int at = from; at < to; ) {
            int end = endOfRun(columns, at, to);
            int32(columns[at]);
            int32(end - at);
            at = end;
        }
    }

    private static int endOfRun(int[] columns, int start, int limit) {
        int end = start + 1;
        while (end < limit && columns[end] == columns[end - 1] + 1) {
            end++;
        }
        return end;
    }

    private void reals(double[] values, int from, int count) throws IOException {
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, room(Double.BYTES).remaining() / Double.BYTES);
            buffer.asDoubleBuffer().put(values, from + done, part);
            buffer.position(buffer.position() + part * Double.BYTES);
            done += part;
        }
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            drain();
        }
        return buffer;
    }
}
