package org.meander.fine.multigrid;

import static org.meander.fine.multigrid.Layout.CENTRE;
import static org.meander.fine.multigrid.Layout.THROUGH;

import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;

/** The last level, which the kernel's Cholesky factor solves in double precision. */
final class Coarsest {
    /** The diagonal grows by this share, or the rounding of the products could leave a closed domain indefinite. */
    private static final double SHIFT = 1e-14;

    /** For each node, its index in the layout. */
    private final int[] indices;

    private final Kernel.Factor factor;

    Coarsest(Diagonals matrix, double scale, Kernel kernel, Workers workers) {
        Layout layout = matrix.layout;
        Lattice nodes = layout.nodes;
        StencilMatrix stencil = new StencilMatrix(nodes);
        int reach = stencil.width() / 2;
        indices = new int[nodes.size()];
        for (int node = 0; node < indices.length; node++) {
            int line = nodes.coordinate(node, 0);
            int plane = nodes.coordinate(node, 2);
            indices[node] = layout.index(line, nodes.coordinate(node, 1), plane);
            int centre = node * stencil.width() + reach;
            for (int slot = CENTRE - reach; slot <= CENTRE + reach; slot++) {
                if (matrix.has(slot) && layout.hasPlane(plane + Layout.step(slot, THROUGH))) {
                    stencil.values()[centre + slot - CENTRE] =
                            scale * matrix.of(slot)[indices[node] + layout.entryOffset(line % 2, slot)];
                }
            }
            double main = stencil.values()[centre];
            stencil.values()[centre] = main == 0 ? 1 : main * (1 + SHIFT);
        }
        factor = kernel.factor(stencil, null, workers);
    }

    void solve(LevelVectors[] batch, Workers workers) {
        double[] values = new double[indices.length];
        for (LevelVectors vectors : batch) {
            for (int node = 0; node < indices.length; node++) {
                values[node] = vectors.right[indices[node]];
            }
            factor.solve(Matrix.column(values), workers);
            for (int node = 0; node < indices.length; node++) {
                vectors.solution[indices[node]] = LineSmoother.single(values[node]);
            }
        }
    }
}
