package org.meander.fine.multigrid;

import static org.meander.fine.multigrid.Layout.ACROSS;
import static org.meander.fine.multigrid.Layout.CENTRE;
import static org.meander.fine.multigrid.Layout.SLOTS;
import static org.meander.fine.multigrid.Layout.THROUGH;

import java.util.Arrays;
import org.meander.api.Workers;

/**
 * The coarse matrix {@code Pᵀ A P}. It is formed in double precision, since what holds a region of high conductivity to
 * its surroundings is a small difference of large entries.
 *
 * <p>The function of a coarse node covers three fine ones along the axis. So an entry is the sum, over p and q from -1 to
 * 1, of {@code w(I, p) A(2I + p, 2J + q) w(J, q)}, with {@code w(I, 0) = 1}.
 */
final class Galerkin {
    private final Diagonals matrix;
    private final Interpolation interpolation;
    private final Layout fine;
    private final int axis;

    private Galerkin(Diagonals matrix, Interpolation interpolation) {
        this.matrix = matrix;
        this.interpolation = interpolation;
        fine = matrix.layout;
        axis = interpolation.axis;
    }

    static Diagonals product(Diagonals matrix, Interpolation interpolation, Workers workers) {
        Galerkin galerkin = new Galerkin(matrix, interpolation);
        Diagonals coarse = new Diagonals(interpolation.coarse);
        coarse.allocate(CENTRE);
        coarse.layout.forEachPlane(workers, plane -> galerkin.fill(coarse, plane));
        return coarse;
    }

    private void fill(Diagonals coarse, int coarsePlane) {
        double[] sum = new double[fine.half];
        int plane = interpolation.finePlane(coarsePlane);
        for (int colour = 0; colour < (axis == ACROSS ? 1 : 2); colour++) {
            for (int slot = CENTRE; slot < SLOTS; slot++) {
                Arrays.fill(sum, 0);
                boolean any = false;
                for (int p = -1; p <= 1; p++) {
                    for (int q = -1; q <= 1; q++) {
                        any |= addTerm(sum, plane, colour, slot, p, q);
                    }
                }
                if (any) {
                    store(sum, coarse.allocate(slot), coarsePlane, colour);
                }
            }
        }
    }

    /** False if the term is zero throughout. */
    private boolean addTerm(double[] sum, int plane, int colour, int coarseSlot, int p, int q) {
        int stride = Layout.stride(axis);
        int reach = Layout.step(coarseSlot, axis);
        int step = 2 * reach + q - p;
        int slot = coarseSlot + (step - reach) * stride;
        int rowPlane = axis == THROUGH ? plane + p : plane;
        if (Math.abs(step) > 1
                || !matrix.has(slot)
                || !fine.hasPlane(rowPlane)
                || !fine.hasPlane(rowPlane + Layout.step(slot, THROUGH))) {
            return false;
        }
        int row = fine.start(plane, colour) + fine.offset(colour, CENTRE + p * stride);
        int rowColour = axis == ACROSS ? p & 1 : colour;
        int column = row + fine.offset(rowColour, slot);
        int entry = row + fine.entryOffset(rowColour, slot);
        double[] entries = matrix.of(slot);
        if (p == 0 && q == 0) {
            add(sum, entries, entry);
        } else if (p == 0) {
            subtract(sum, entries, entry, weights(q), column);
        } else if (q == 0) {
            subtract(sum, entries, entry, weights(p), row);
        } else {
            add(sum, entries, entry, weights(p), row, weights(q), column);
        }
        return true;
    }

    /** Minus the weights with which coarse nodes reach the fine ones on one side of them. */
    private float[] weights(int side) {
        return side > 0 ? interpolation.below : interpolation.above;
    }

    private static void add(double[] sum, double[] a, int at) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[at + i];
        }
    }

    private static void subtract(double[] sum, double[] a, int at, float[] w, int wAt) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] -= a[at + i] * w[wAt + i];
        }
    }

    private static void add(double[] sum, double[] a, int at, float[] v, int vAt, float[] w, int wAt) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[at + i] * v[vAt + i] * w[wAt + i];
        }
    }

    private void store(double[] sum, double[] diagonal, int plane, int colour) {
        Layout coarse = interpolation.coarse;
        if (axis == THROUGH) {
            System.arraycopy(sum, 0, diagonal, coarse.start(plane, colour), sum.length);
            return;
        }
        for (int along = 0; along < fine.nodes.ny(); along++) {
            int first = coarse.index(0, along, plane);
            for (int line = 0; line < fine.width; line++) {
                diagonal[first + (line & 1) * coarse.pitch + (line >> 1)] = sum[along * fine.width + line];
            }
        }
    }
}
