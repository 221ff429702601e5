package org.meander.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.method.Tools;

/** Prepares the coarse solver for slab after slab, and not again while a resting medium repeats its matrix. */
final class CoarseFactors {
    private record Known(CoarseMatrix matrix, CoarseSolver.Prepared prepared) {}

    private final Setup setup;
    private @Nullable Known last;

    CoarseFactors(Setup setup) {
        this.setup = setup;
    }

    CoarseSolver.Prepared of(CoarseMatrix matrix, CoarseSolver solver) {
        if (last == null || !same(last.matrix, matrix)) {
            last = null; // Frees the old factors before the new ones are made.
            Tools tools = setup.tools();
            last = new Known(matrix, solver.prepare(matrix, setup.method(), tools.kernel(), tools.workers()));
        }
        return last.prepared;
    }

    private static boolean same(CoarseMatrix a, CoarseMatrix b) {
        return Arrays.equals(a.entries().values(), b.entries().values())
                && Arrays.equals(a.entries().columnIndices(), b.entries().columnIndices())
                && Arrays.equals(a.entries().rowStarts(), b.entries().rowStarts());
    }
}
