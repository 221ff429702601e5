package org.meander.basis.blended.solve;

import java.util.Arrays;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.input.Setting;
import org.meander.api.method.BasisSlab;
import org.meander.api.method.Tools;
import org.meander.basis.blended.patch.Slab;

/** Factorises the Galerkin matrices of slabs or of steps. One that a resting medium repeats is factorised once. */
final class CoarseFactors {
    /** Functions can vanish or coincide at a single step, so this share is added to the diagonal of its matrix. */
    private static final double SHIFT = 1e-10;

    /** The shift takes a diagonal entry to be at least this share of the largest. */
    private static final double FLOOR = 1e-14;

    private final CoarseSolver solver;
    private final Setting method;
    private final Tools tools;
    private final boolean corrected;
    private final Factorised[] held;

    private record Factorised(SparseMatrix matrix, CoarseSolver.Prepared factors) {}

    /** If the solutions are {@code corrected} afterwards, rough ones will do. */
    CoarseFactors(CoarseSolver solver, Setting method, Tools tools, int stepsHeld, boolean corrected) {
        this.corrected = corrected;
        held = new Factorised[stepsHeld];
        this.solver = solver;
        this.method = method;
        this.tools = tools;
    }

    CoarseSolver.Prepared ofSlab(BasisSlab slab) {
        factorise(0, slab.reduced().matrix());
        return held[0].factors();
    }

    /** The steps of a slab are asked for in order. */
    CoarseSolver.Prepared ofStep(CoarseSpace space, int step) {
        Slab slab = space.slab();
        if (step == 0) {
            space.integrateSteps();
        }
        if (step % held.length == 0) {
            int[] blockOf = slab.blockOfEachUnknown();
            tools.workers().forEach(Math.min(held.length, slab.steps() - step), i -> {
                SparseMatrix matrix = space.stepMatrix(step + i);
                shift(matrix, blockOf);
                factorise(i, new CoarseMatrix(matrix, slab.mesh().blocks(), blockOf));
            });
        }
        return held[step % held.length].factors();
    }

    private void factorise(int place, CoarseMatrix matrix) {
        if (held[place] == null || !held[place].matrix().sameAs(matrix.entries())) {
            held[place] = new Factorised(
                    matrix.entries(),
                    corrected
                            ? solver.prepareRoughly(matrix, method, tools.kernel(), tools.workers())
                            : solver.prepare(matrix, method, tools.kernel(), tools.workers()));
        }
    }

    /** The constant is left as it is, since its equation is the balance. */
    private static void shift(SparseMatrix matrix, int[] blockOf) {
        double[] values = matrix.values();
        int[] diagonal = new int[matrix.rows()];
        Arrays.setAll(
                diagonal,
                row -> Arrays.binarySearch(
                        matrix.columnIndices(), matrix.rowStarts()[row], matrix.rowStarts()[row + 1], row));
        double floor = FLOOR
                * Arrays.stream(diagonal).mapToDouble(at -> values[at]).max().orElse(0);
        for (int row = 0; row < diagonal.length; row++) {
            int at = diagonal[row];
            if (values[at] <= Double.MIN_NORMAL) {
                values[at] = 1;
            } else if (blockOf[row] != CoarseMatrix.EVERYWHERE) {
                values[at] += SHIFT * Math.max(values[at], floor);
            }
        }
    }
}
