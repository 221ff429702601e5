package org.meander.fine.multigrid;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.meander.api.Provider;
import org.meander.api.Workers;
import org.meander.api.algebra.GridSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.algebra.StencilRows;
import org.osgi.service.component.annotations.Component;

/** Conjugate gradients with a multigrid cycle on the lattice. Time and memory grow in proportion to the nodes. */
@Component(property = Provider.NAME + "=multigrid")
public final class MultigridSolver implements GridSolver {
    private static final int MOST_ITERATIONS = 2000;

    @Override
    public boolean iterative() {
        return true;
    }

    @Override
    public Cost cost(Workload work, Kernel kernel, int threads) {
        return MultigridCost.of(work, threads);
    }

    @Override
    public Kernel.Factor factor(
            StencilRows matrix,
            Kernel.@Nullable Factor previous,
            Kernel kernel,
            Workers workers,
            IntConsumer iterations) {
        Loops loops = Loops.best();
        return WarmUp.beside(
                loops, () -> new MultigridFactor(matrix, loops, MOST_ITERATIONS, kernel, workers, iterations));
    }

    @Override
    public Kernel.Factor marching(Kernel.Factor factor, double[] start) {
        return new Marching((MultigridFactor) factor, LowRank.NONE, start);
    }

    @Override
    public Optional<Kernel.Factor> marching(Kernel.Factor factor, SparseMatrix coupling, double[] start) {
        MultigridFactor stencil = (MultigridFactor) factor;
        return LowRank.of(coupling, stencil.matrix).map(term -> new Marching(stencil, term, start));
    }
}
