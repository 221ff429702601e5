package org.meander.fine.multigrid;

import static org.meander.fine.multigrid.Layout.CENTRE;
import static org.meander.fine.multigrid.Layout.SLOTS;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The symmetric matrix of one level, by its main diagonal and the 13 above it. A diagonal that is all zero is not stored.
 * A node whose row is zero is <i>dead</i>: it takes no part in the equations, and all vectors are zero there.
 */
final class Diagonals {
    static final int COUNT = CENTRE + 1;

    /** Loops pass over this many nodes at a time, so that their sums stay in the nearest cache. */
    static final int RUN = 2560;

    /** The strength of an axis is judged on every so many nodes. It is prime, so that it falls in with no grid. */
    private static final int SAMPLE = 13;

    final Layout layout;
    private final double[][] values = new double[COUNT][0];
    private final Object[] locks = Stream.generate(Object::new).limit(COUNT).toArray();

    Diagonals(Layout layout) {
        this.layout = layout;
    }

    boolean has(int slot) {
        return of(slot).length > 0;
    }

    /** The diagonal that holds a slot: see {@link Layout#entryOffset}. It is empty if it is all zero. */
    double[] of(int slot) {
        return values[Layout.diagonal(slot)];
    }

    /** The same, to be filled. Threads may ask at once, and make different diagonals at once. */
    double[] allocate(int slot) {
        int diagonal = Layout.diagonal(slot);
        synchronized (locks[diagonal]) {
            if (values[diagonal].length == 0) {
                values[diagonal] = new double[layout.length];
            }
            return values[diagonal];
        }
    }

    /** The terms of every half, once the matrix is filled. */
    Terms[][] terms() {
        return Terms.ofHalves(layout, (parity, colour, slot) -> has(slot));
    }

    /** {@code y = A x} on one plane, with its {@link #terms}. */
    void multiply(double[] x, double[] y, int plane, Terms[] terms, Loops loops) {
        for (int colour = 0; colour < 2; colour++) {
            int end = layout.start(plane, colour) + layout.half;
            for (int from = layout.start(plane, colour); from < end; from += RUN) {
                int to = Math.min(end, from + RUN);
                Arrays.fill(y, from, to, 0);
                loops.add(y, from, to, values, x, terms[colour], 0);
            }
        }
    }

    /** How strongly nodes are joined along an axis: the sum of the couplings, each as a share of its row's diagonal. */
    double strength(int axis) {
        double[] main = of(CENTRE);
        double sum = 0;
        for (int slot = CENTRE + 1; slot < SLOTS; slot++) {
            double[] entries = of(slot);
            for (int i = 0; i < entries.length && Layout.step(slot, axis) != 0; i += SAMPLE) {
                sum -= main[i] > 0 ? entries[i] / main[i] : 0;
            }
        }
        return sum;
    }
}
