package org.meander.api.algebra;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.meander.api.Provider;
import org.meander.api.Workers;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Solves the equations of one step on the whole fine grid. Chosen by {@code method.fine-solver}; with {@code auto}, the
 * one of least {@link #cost} that fits in the heap is used.
 *
 * <p>Solutions must not depend on the number of threads, and must be right to about 1e-9 of their range, or as far as
 * rounding allows. A solver that cannot reach that throws {@link org.meander.api.SolveException}.
 */
@ConsumerType
public interface GridSolver extends Provider {
    /**
     * Whether it iterates. Such a solver keeps a matrix in a form of its own, so it is given large ones in parts, and
     * without the previous factor.
     */
    default boolean iterative() {
        return false;
    }

    /** Estimates what some work takes. */
    Cost cost(Workload work, Kernel kernel, int threads);

    /**
     * Prepares to solve with a positive definite matrix. The solutions do not depend on {@code previous}.
     *
     * @param previous what this method gave for a similar matrix, of which parts may be shared; it stays valid
     * @param iterations hears how many iterations each right side took, from any thread
     * @throws org.meander.api.SolveException here or in a solve, if the matrix is found not to be positive definite
     */
    Kernel.Factor factor(
            StencilRows matrix,
            Kernel.@Nullable Factor previous,
            Kernel kernel,
            Workers workers,
            IntConsumer iterations);

    /**
     * A solver for the steps of one march, which may start each solve from the solutions before it. It takes one right
     * side at a time, from one thread at a time.
     *
     * @param factor from {@link #factor}
     * @param start the nodal values before the first step, which are not kept
     */
    default Kernel.Factor marching(Kernel.Factor factor, double[] start) {
        return factor;
    }

    /**
     * The same for the positive definite matrix {@code K − V Vᵀ}, if the solver can take V into its iteration. Otherwise the
     * caller solves with K once for each column of V.
     *
     * @param factor that of K
     * @param coupling Vᵀ, with a row for each well that joins several cells
     */
    default Optional<Kernel.Factor> marching(Kernel.Factor factor, SparseMatrix coupling, double[] start) {
        return Optional.empty();
    }

    /**
     * The work of a job.
     *
     * @param diagonals how many diagonals of a matrix are filled, from the main one up
     * @param matrices how many matrices there are, of which each differs from the one before in some places
     * @param held how many of their factors are in use at once
     * @param steps how many right sides are solved through {@link #marching}
     * @param others how many are solved with no known start, several at a time
     */
    record Workload(Lattice nodes, int diagonals, int matrices, double held, double steps, double others) {}

    /** The time of a workload, and the most heap that its matrices, factors and solves take at once. */
    record Cost(double seconds, double bytes) {}
}
