package org.meander.fine.multigrid;

import static org.meander.fine.multigrid.Layout.ACROSS;
import static org.meander.fine.multigrid.Layout.ALONG;
import static org.meander.fine.multigrid.Layout.CENTRE;
import static org.meander.fine.multigrid.Layout.SLOTS;
import static org.meander.fine.multigrid.Layout.THROUGH;

import org.meander.api.Workers;

/**
 * The interpolation P from every second line, or every second plane, and the restriction Pᵀ.
 *
 * <p>Even nodes keep their values, and an odd node takes a weighted sum of the even ones below and above it. The weights
 * follow the operator (Schaffer, 1998): they solve the equations of the odd line when one neighbouring line is 1 and the
 * other is 0, with the stencil summed over the remaining axis. So they keep the flux continuous across a jump, and vary
 * little along a line that is strongly joined.
 */
final class Interpolation {
    final Layout fine;
    final Layout coarse;
    final int axis;

    /** At each odd node, minus the weight of the node below and of the node above. Elsewhere zero. */
    final float[] below;

    final float[] above;

    Interpolation(Diagonals matrix, int axis, Workers workers) {
        this.axis = axis;
        fine = matrix.layout;
        coarse = fine.coarsened(axis);
        below = new float[fine.length];
        above = new float[fine.length];
        fine.forEachPlane(workers, plane -> {
            for (int colour = 0; colour < 2; colour++) {
                if ((axis == ACROSS ? colour : plane) % 2 == 1) {
                    new OddLines(matrix, plane, colour).solve();
                }
            }
        });
    }

    /** The fine plane of a coarse one. */
    int finePlane(int coarsePlane) {
        return axis == THROUGH ? 2 * coarsePlane : coarsePlane;
    }

    /** {@code target = Pᵀ source} on one coarse plane. The even nodes of the source are overwritten. */
    void restrict(float[] source, float[] target, int coarsePlane, Loops loops) {
        int plane = finePlane(coarsePlane);
        int from = fine.start(plane, 0);
        int to = from + (axis == ACROSS ? fine.half : 2 * fine.pitch);
        int up = fine.offset(0, CENTRE + Layout.stride(axis));
        int down = fine.offset(0, CENTRE - Layout.stride(axis));
        if (axis == ACROSS || fine.hasPlane(plane + 1)) {
            loops.subtract(source, from, to, below, up, source, up);
        }
        if (axis == ACROSS || fine.hasPlane(plane - 1)) {
            loops.subtract(source, from, to, above, down, source, down);
        }
        if (axis == THROUGH) {
            System.arraycopy(source, from, target, coarse.start(coarsePlane, 0), to - from);
            return;
        }
        for (int along = 0; along < fine.nodes.ny(); along++) {
            split(source, from + along * fine.width, target, coarse.index(0, along, plane));
        }
    }

    /** {@code target += P source} on one fine plane, on which {@code spare} is overwritten. */
    void interpolate(float[] source, float[] target, float[] spare, int plane, Loops loops) {
        int from = fine.start(plane, 0);
        int to = from + 2 * fine.pitch;
        if (axis == ACROSS) {
            for (int along = 0; along < fine.nodes.ny(); along++) {
                merge(source, coarse.index(0, along, plane), spare, from + along * fine.width);
            }
            int odd = from + fine.pitch;
            add(target, from, from + fine.half, spare, 0);
            loops.subtract(target, odd, to, below, 0, spare, fine.offset(1, CENTRE - 1));
            loops.subtract(target, odd, to, above, 0, spare, fine.offset(1, CENTRE + 1));
            return;
        }
        int down = coarse.start(plane / 2, 0) - from;
        if (plane % 2 == 0) {
            add(target, from, to, source, down);
            return;
        }
        loops.subtract(target, from, to, below, 0, source, down);
        if (fine.hasPlane(plane + 1)) {
            loops.subtract(target, from, to, above, 0, source, down + to - from);
        }
    }

    private static void add(float[] y, int from, int to, float[] x, int dx) {
        for (int i = from; i < to; i++) {
            y[i] += x[i + dx];
        }
    }

    /** Deals the even lines of the fine level to the two halves of the coarse one. */
    private void split(float[] source, int from, float[] target, int to) {
        int pairs = fine.width / 2;
        int odd = to + coarse.pitch;
        for (int i = 0; i < pairs; i++) {
            target[to + i] = source[from + 2 * i];
            target[odd + i] = source[from + 2 * i + 1];
        }
        target[to + coarse.width - 1] = source[from + 2 * coarse.width - 2];
    }

    private void merge(float[] source, int from, float[] target, int to) {
        int pairs = fine.width / 2;
        int odd = from + coarse.pitch;
        for (int i = 0; i < pairs; i++) {
            target[to + 2 * i] = source[from + i];
            target[to + 2 * i + 1] = source[odd + i];
        }
        target[to + 2 * coarse.width - 2] = source[from + coarse.width - 1];
    }

    /**
     * The tridiagonal equations of the weights on a half of odd lines. Couplings of the wrong sign are left out, so the
     * weights are positive and sum to at most 1.
     */
    private final class OddLines {
        private final double[] main;
        private final int plane;
        private final int colour;
        private final int start;

        /** Minus the summed entries towards the two even lines, and towards the two neighbours on the line. */
        private final double[] down = new double[fine.half];

        private final double[] up = new double[fine.half];
        private final double[] back = new double[fine.half];
        private final double[] ahead = new double[fine.half];

        /** The sum of the row, which is what ties a node to zero: capacity, a well or a fixed side. */
        private final double[] tie = new double[fine.half];

        OddLines(Diagonals matrix, int plane, int colour) {
            this.plane = plane;
            this.colour = colour;
            main = matrix.of(CENTRE);
            start = fine.start(plane, colour);
            for (int slot = 0; slot < SLOTS; slot++) {
                if (matrix.has(slot) && fine.hasPlane(plane + Layout.step(slot, THROUGH))) {
                    subtract(matrix.of(slot), start + fine.entryOffset(colour, slot), sumOf(slot));
                }
            }
        }

        private double[] sumOf(int slot) {
            int side = Layout.step(slot, axis);
            int along = Layout.step(slot, ALONG);
            return side < 0 ? down : side > 0 ? up : along < 0 ? back : along > 0 ? ahead : tie;
        }

        private void subtract(double[] entries, int from, double[] sum) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] -= entries[from + i];
            }
        }

        void solve() {
            for (int along = 0; along < fine.nodes.ny(); along++) {
                for (int line = colour; line < fine.nodes.nx(); line += 2) {
                    eliminate(line, along);
                }
            }
            for (int i = fine.half - 1; i >= 0; i--) {
                if (i + fine.width < fine.half) {
                    down[i] += ahead[i] * down[i + fine.width];
                    up[i] += ahead[i] * up[i + fine.width];
                }
                below[start + i] = LineSmoother.single(-down[i]);
                above[start + i] = LineSmoother.single(-up[i]);
            }
        }

        /** Leaves {@code w[i] = down[i] + ahead[i] w[next]}. The pivot is a sum of positive terms, so nothing cancels. */
        private void eliminate(int line, int along) {
            int i = along * fine.width + line / 2;
            boolean hasDown = live(line, along, axis, -1);
            boolean hasUp = live(line, along, axis, 1);
            double rowSum = -(tie[i] + down[i] + up[i] + back[i] + ahead[i]);
            // Beside a side that runs along the axis, the even nodes are tied as much as this one, and are low already.
            boolean ignored = hasDown && hasUp && (atRim(line, along, ALONG) || atRim(line, along, THROUGH - axis));
            double tied = ignored || rowSum < 0 ? 0 : rowSum;
            double low = hasDown && down[i] > 0 ? down[i] : 0;
            double high = hasUp && up[i] > 0 ? up[i] : 0;
            double next = ahead[i] > 0 ? ahead[i] : 0;
            if (along > 0 && back[i] > 0) {
                low += back[i] * down[i - fine.width];
                high += back[i] * up[i - fine.width];
                tied += back[i] * tie[i - fine.width];
            }
            double pivot = low + high + tied + next;
            double inverse = pivot > Double.MIN_NORMAL ? 1 / pivot : 0;
            down[i] = low * inverse;
            up[i] = high * inverse;
            tie[i] = tied * inverse;
            ahead[i] = next * inverse;
        }

        private boolean atRim(int line, int along, int other) {
            return fine.nodes.extent(other) > 1 && !(live(line, along, other, -1) && live(line, along, other, 1));
        }

        /** Whether a node has a live neighbour on one side. */
        private boolean live(int line, int along, int towards, int side) {
            int position = side + (towards == ACROSS ? line : towards == ALONG ? along : plane);
            int index = start + along * fine.width + line / 2;
            return position >= 0
                    && position < fine.nodes.extent(towards)
                    && main[index + fine.offset(colour, CENTRE + side * Layout.stride(towards))] > 0;
        }
    }
}
