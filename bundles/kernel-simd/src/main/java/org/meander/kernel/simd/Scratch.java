package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;

/** The work arrays of one call, borrowed from a pool. An array holds whatever its last user left in it. */
final class Scratch implements AutoCloseable {
    /** The most columns of a strip. This many rows of b, {@link #SPAN} wide, stay in the second-level cache. */
    static final int DEPTH = 128;

    /** The most columns of b that strip after strip is multiplied with. */
    static final int SPAN = 256;

    private static final double[] ZEROS = new double[512];

    final MicroKernel micro;
    final double[] strip = new double[STRIP * (DEPTH + STRIP)];

    /** Where the row of b begins that each column of the strip meets. */
    final int[] starts = new int[DEPTH];

    private final Pool pool;
    private final SoftReference<Scratch> handle = new SoftReference<>(this);
    private final Rows edge;
    private final List<double[]> values = new ArrayList<>();
    private int[] counting = {};

    private Scratch(Pool pool) {
        this.pool = pool;
        micro = pool.micro;
        edge = rows(new double[STRIP * micro.tile()], 0, micro.tile(), STRIP);
    }

    /** Work array {@code number}, of at least this length. */
    double[] values(int number, int length) {
        while (values.size() <= number) {
            values.add(new double[0]);
        }
        if (values.get(number).length < length) {
            values.set(number, new double[length]);
        }
        return values.get(number);
    }

    /** Evenly spaced rows. */
    Rows rows(double[] data, int offset, int stride, int count) {
        if (counting.length < count) {
            counting = IntStream.range(0, count + count / 2).toArray();
        }
        return new Rows(data, stride, counting, 0, count, offset);
    }

    /** A matrix itself, or if it is narrower than a tile a copy in work array 0 that is made up with zeros. */
    Matrix atLeastOneTile(Matrix b) {
        return b.columns() >= micro.tile() ? b : widened(b, micro.tile());
    }

    /** A copy in work array 0, made up with zeros to some columns. */
    Matrix widened(Matrix b, int columns) {
        int length = Math.multiplyExact(b.rows(), columns);
        Matrix wide = new Matrix(values(0, length), 0, b.rows(), columns, columns);
        clear(wide.data(), 0, length);
        wide.columns(0, b.columns()).copyFrom(b);
        return wide;
    }

    /** Fills the strip with {@code alpha a[at + i * rowStep + k * columnStep]}, and with zeros past {@code rows}. */
    void pack(double alpha, double[] a, int at, int rowStep, int columnStep, int rows, int depth) {
        pack(alpha, a, at, rowStep, columnStep, rows, depth, strip, 0);
    }

    /** The same for a strip that begins at {@code to[start]}. */
    static void pack(
            double alpha,
            double[] a,
            int at,
            int rowStep,
            int columnStep,
            int rows,
            int depth,
            double[] to,
            int start) {
        int end = start + depth * STRIP;
        if (rows >= STRIP) {
            for (int p = start, from = at; p < end; p += STRIP, from += columnStep) {
                to[p] = alpha * a[from];
                to[p + 1] = alpha * a[from + rowStep];
                to[p + 2] = alpha * a[from + 2 * rowStep];
                to[p + 3] = alpha * a[from + 3 * rowStep];
                to[p + 4] = alpha * a[from + 4 * rowStep];
            }
            return;
        }
        clear(to, start, end);
        for (int i = 0; i < rows; i++) {
            for (int p = start + i, from = at + i * rowStep; p < end; p += STRIP, from += columnStep) {
                to[p] = alpha * a[from];
            }
        }
    }

    /** Adds the strip times b to rows of c that have no room for padding. Rows of b must hold at least one tile. */
    void addStrip(int depth, Rows b, Rows c, int row, int columns) {
        int tile = micro.tile();
        int whole = columns - columns % tile;
        if (whole > 0) {
            micro.multiplyAdd(strip, 0, depth, b, c, row, whole);
        }
        if (whole < columns) {
            int lastTile = Math.max(0, columns - tile); // It overlaps the one before, so it is summed apart.
            double[] sums = edge.data();
            clear(sums, 0, sums.length);
            micro.multiplyAdd(strip, 0, depth, b.from(0, lastTile), edge, 0, tile);
            for (int i = 0; i < Math.min(STRIP, c.count() - row); i++) {
                int start = c.start(row + i);
                for (int j = whole; j < columns; j++) {
                    c.data()[start + j] += sums[i * tile + j - lastTile];
                }
            }
        }
    }

    /** Unlike {@code Arrays.fill}, a copy is fast before it is compiled, and adds no unrolled loop to each caller. */
    static void clear(double[] array, int from, int to) {
        for (long at = from; at < to; at += ZEROS.length) {
            System.arraycopy(ZEROS, 0, array, (int) at, (int) Math.min(ZEROS.length, to - at));
        }
    }

    /** A distance between rows of at least this length that does not send all of them to a few sets of the cache. */
    static int spread(int length) {
        return length % 32 == 0 ? length + 8 : length;
    }

    @Override
    public void close() {
        pool.giveBack(handle);
    }

    /** Idle scratch. It is not kept by thread: threads outlive a bundle, and a waiting thread may take on other work. */
    static final class Pool {
        final MicroKernel micro;
        private final Deque<SoftReference<Scratch>> idle = new ArrayDeque<>();

        Pool(MicroKernel micro) {
            this.micro = micro;
        }

        synchronized Scratch borrow() {
            while (!idle.isEmpty()) {
                Scratch scratch = idle.pop().get();
                if (scratch != null) {
                    return scratch;
                }
            }
            return new Scratch(this);
        }

        private synchronized void giveBack(SoftReference<Scratch> handle) {
            idle.push(handle);
        }
    }
}
