package org.meander.numerics.fine;

import java.util.Arrays;
import org.meander.api.algebra.StencilMatrix;

/** A stencil matrix by its main diagonal and those above it that are not all zero. That takes half the room or less. */
final class Bands {
    private final int[] offsets;
    private final double[][] bands;

    Bands(StencilMatrix matrix) {
        int width = matrix.width();
        double[] values = matrix.values();
        offsets = Arrays.copyOfRange(matrix.offsets(), width / 2, width);
        bands = new double[offsets.length][0];
        for (int node = 0; node < matrix.nodes().size(); node++) {
            take(values, node * width + width / 2, node, matrix.nodes().size());
        }
    }

    private void take(double[] values, int centre, int node, int nodes) {
        for (int band = 0; band < bands.length; band++) {
            if (values[centre + band] != 0) {
                if (bands[band].length == 0) {
                    bands[band] = new double[nodes];
                }
                bands[band][node] = values[centre + band];
            }
        }
    }

    boolean sameAs(Bands other) {
        return Arrays.equals(offsets, other.offsets) && Arrays.deepEquals(bands, other.bands);
    }

    /** {@code y −= A x} on the rows that a slice owns, for a matrix on its cells and vectors on the whole grid. */
    void subtractProduct(Slice slice, double[] x, double[] y) {
        for (int band = 0; band < bands.length; band++) {
            double[] entries = bands[band];
            int offset = offsets[band];
            subtract(entries, slice.from(), Math.min(slice.to(), entries.length - offset), x, offset, y, 0, slice);
            if (band > 0) {
                int to = Math.min(slice.to() - offset, entries.length);
                subtract(entries, Math.max(0, slice.from() - offset), to, x, 0, y, offset, slice);
            }
        }
    }

    private static void subtract(
            double[] entries, int from, int to, double[] x, int dx, double[] y, int dy, Slice slice) {
        int xAt = slice.firstNode() + dx;
        int yAt = slice.firstNode() + dy;
        for (int i = from; i < to; i++) {
            y[yAt + i] -= entries[i] * x[xAt + i];
        }
    }
}
