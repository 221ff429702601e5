package org.meander.solver.gmres;

import java.util.Random;
import java.util.function.Predicate;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.kit.algebra.Tiles;
import org.meander.kit.solver.Equilibration;
import org.meander.kit.solver.MultifrontalLu;
import org.meander.kit.solver.Ordering;

/**
 * Chooses the smallest boxes with which GMRES reaches its tolerance.
 *
 * <p>A nearly dependent basis has eigenvalues in every decade down to 1e-11. Where the medium varies, their vectors are
 * local, and small boxes do. Where it is uniform, they spread over the whole region, and no box smaller than that reaches a
 * tight tolerance. Only a trial solve can tell.
 */
final class Preconditioners {

    /** In 2D wider boxes cost little, and save iterations. */
    private static final int LEAST_OVERLAP_IN_2D = 2;

    private Preconditioners() {}

    /** The boxes are doubled until the trial converges without a restart. The last resort is the whole matrix. */
    static CoarseSolver.Prepared fitted(
            CoarseMatrix matrix, BlockRows rows, double tolerance, Kernel kernel, Workers workers) {
        return first(
                matrix,
                rows,
                boxes -> converges(new CoarseIteration(rows, boxes), tolerance, workers),
                kernel,
                workers);
    }

    /** The first boxes that {@link #fitted} would try. */
    static CoarseSolver.Prepared smallest(CoarseMatrix matrix, BlockRows rows, Kernel kernel, Workers workers) {
        return first(matrix, rows, boxes -> true, kernel, workers);
    }

    private static CoarseSolver.Prepared first(
            CoarseMatrix matrix, BlockRows rows, Predicate<Schwarz> good, Kernel kernel, Workers workers) {
        Lattice blocks = matrix.blocks();
        int longest = Math.max(blocks.nx(), Math.max(blocks.ny(), blocks.nz()));
        int least = Math.max(blocks.nz() > 1 ? 1 : LEAST_OVERLAP_IN_2D, Tiles.count(Ordering.reach(matrix), 2));
        // Boxes that take more than half of the longest axis cost about as much as the whole.
        for (int overlap = least; 2 * Schwarz.OVERLAPS_WIDE * overlap <= longest; overlap *= 2) {
            try {
                Schwarz candidate = Schwarz.of(matrix, rows, overlap, kernel, workers);
                if (good.test(candidate)) {
                    return candidate;
                }
            } catch (SolveException singularBox) {
                break; // A part of an indefinite matrix can be singular when the whole is not.
            }
        }
        return ofOneBox(matrix, kernel, workers);
    }

    /** A random right side holds every eigenvector alike, so it leaves out none that a real one could have. */
    private static boolean converges(CoarseIteration iteration, double tolerance, Workers workers) {
        Matrix side = Matrix.column(
                new Random(0).doubles(iteration.matrix().size(), -1, 1).toArray());
        return iteration.solve(side, new CoarseIteration.Goal(tolerance, 1, CoarseIteration.RESTART), workers)
                <= tolerance;
    }

    /** GMRES mends factors that are inaccurate, so only a singular front calls for dense ones. */
    private static CoarseSolver.Prepared ofOneBox(CoarseMatrix matrix, Kernel kernel, Workers workers) {
        Equilibration scales = Equilibration.of(matrix.entries());
        Ordering dissected = Ordering.dissected(matrix);
        try {
            return new MultifrontalLu(matrix.entries(), scales, dissected, kernel, workers);
        } catch (SolveException singularFront) {
            if (dissected.dense() || !Ordering.fitsAsOneFront(matrix.size())) {
                throw singularFront;
            }
            return new MultifrontalLu(matrix.entries(), scales, Ordering.whole(matrix.size()), kernel, workers);
        }
    }
}
