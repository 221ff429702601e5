package org.meander.numerics.fine;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.algebra.GridSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.algebra.StencilRows;

/**
 * A kernel whose factors come from a fine solver. Schemes and reductions are given it for work on the whole grid, and so
 * use that solver without knowing of it. It counts the solver's iterations.
 */
public final class FineKernel extends ForwardingKernel {
    private final GridSolver solver;
    private final AtomicInteger most = new AtomicInteger();
    private final AtomicLong total = new AtomicLong();

    public FineKernel(Kernel kernel, GridSolver solver) {
        super(kernel);
        this.solver = solver;
    }

    public GridSolver solver() {
        return solver;
    }

    /** The most iterations that a right side has taken. */
    public int mostIterations() {
        return most.get();
    }

    public long totalIterations() {
        return total.get();
    }

    @Override
    public Factor factor(StencilMatrix matrix, @Nullable Factor previous, Workers workers) {
        return solver.factor(StencilRows.of(matrix), previous, kernel, workers, this::count);
    }

    /** The factor of a matrix that comes in parts. */
    Factor factor(StencilRows matrix, Workers workers) {
        return solver.factor(matrix, null, kernel, workers, this::count);
    }

    private void count(int iterations) {
        most.accumulateAndGet(iterations, Math::max);
        total.addAndGet(iterations);
    }

    /** A solver that iterates has vectors of its own, so columns of zeros would only take room. */
    @Override
    public int tile() {
        return solver.iterative() ? 1 : kernel.tile();
    }

    @Override
    public Matrix place(double[] zeros, int rows, int columns) {
        return solver.iterative() ? new Matrix(zeros, 0, rows, columns, columns) : kernel.place(zeros, rows, columns);
    }
}
