package org.meander.fine.multigrid;

import static org.meander.fine.multigrid.Layout.CENTRE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilRows;

/** Conjugate gradients in double precision, preconditioned by a cycle of the {@link Hierarchy}. */
final class MultigridFactor implements Kernel.Factor {
    /** The most right sides that iterate together, and the most nodal values that they may have between them. */
    private static final int BATCH = 4;

    private static final int BATCH_VALUES = 1 << 22;

    /** A solve with no known start is this much more exact, since callers combine such solutions. */
    private static final double COLD_SHARE = 0.1;

    /** A row counts as no weaker than this share of a typical one. */
    private static final double WEAKEST_SHARE = 1e-9;

    /** A right side that has taken so many iterations gets the terms of the {@link Islands}, which slow an easy one down. */
    private static final int PATIENCE = 30;

    final FineMatrix matrix;
    final Loops loops;
    private final Hierarchy hierarchy;
    private final double weakestRow;
    private final int mostIterations;
    private final IntConsumer iterations;
    private final double scale;
    private @Nullable Islands islands;

    /** A right side that has not converged yet. Its variation is that of its last measured solution. */
    private static final class Open {
        final Iterate iterate;
        final Convergence convergence;
        double variation = Double.POSITIVE_INFINITY;

        Open(Iterate iterate, Convergence convergence) {
            this.iterate = iterate;
            this.convergence = convergence;
        }
    }

    MultigridFactor(
            StencilRows rows, Loops loops, int mostIterations, Kernel kernel, Workers workers, IntConsumer iterations) {
        this.loops = loops;
        this.mostIterations = mostIterations;
        this.iterations = iterations;
        matrix = new FineMatrix(rows, workers);
        double least = Double.POSITIVE_INFINITY;
        long exponents = 0;
        long live = 0;
        for (double entry : matrix.diagonals.of(CENTRE)) {
            if (entry > 0) {
                least = entry < least ? entry : least;
                exponents += Math.getExponent(entry);
                live++;
            }
        }
        double typical = Math.scalb(1.0, (int) (exponents / Math.max(1, live)));
        weakestRow = Math.max(least, WEAKEST_SHARE * typical);
        scale = 1 / typical;
        hierarchy = new Hierarchy(matrix.diagonals, scale, loops, kernel, workers);
    }

    /** How many right sides iterate together on so many nodes. */
    static int batch(int nodes) {
        return Math.max(1, Math.min(BATCH, BATCH_VALUES / nodes));
    }

    @Override
    public void solve(Matrix rightSides, Workers workers) {
        requireRows(rightSides);
        List<Iterate> iterates = new ArrayList<>();
        int batch = batch(rightSides.rows());
        for (int first = 0; first < rightSides.columns(); first += batch) {
            int count = Math.min(batch, rightSides.columns() - first);
            for (int k = 0; k < count; k++) {
                if (k == iterates.size()) {
                    iterates.add(newIterate());
                }
                Arrays.fill(iterates.get(k).solution, 0);
                matrix.gather(rightSides, first + k, iterates.get(k).residual, workers);
            }
            iterate(iterates.subList(0, count), LowRank.NONE, COLD_SHARE, workers);
            for (int k = 0; k < count; k++) {
                matrix.scatter(iterates.get(k).solution, rightSides, first + k, workers);
            }
        }
    }

    void requireRows(Matrix rightSides) {
        if (rightSides.rows() != matrix.nodes().size()) {
            throw new IllegalArgumentException(rightSides + " does not hold right sides on " + matrix.nodes());
        }
    }

    Iterate newIterate() {
        return new Iterate(matrix, hierarchy.newVectors(), loops);
    }

    /**
     * Improves solutions, whose residuals are given, until they have converged.
     *
     * @param coupling the part of the matrix beside the stencil
     * @param share the share of the usual tolerance to reach
     */
    void iterate(List<Iterate> iterates, LowRank coupling, double share, Workers workers) {
        List<Open> open = new ArrayList<>();
        iterates.forEach(iterate -> open.add(new Open(iterate, new Convergence(weakestRow))));
        onPlanes(open, Iterate::measureResidual, workers);
        open.removeIf(side -> !side.iterate.start());
        onPlanes(open, Iterate::handOver, workers);
        for (int done = 0; !open.isEmpty(); done++) {
            if (done == mostIterations) {
                throw new SolveException("multigrid did not converge in " + done
                        + " iterations; set method.fine-solver to cholesky, or lower the contrast or the grading");
            }
            workers.checkCancelled();
            hierarchy.cycle(open.stream().map(side -> side.iterate.levels).toList(), workers);
            if (done >= PATIENCE) {
                open.forEach(side -> side.iterate.correct(islands(workers)));
            }
            onPlanes(open, Iterate::project, workers);
            open.forEach(side -> side.iterate.chooseDirection());
            onPlanes(open, Iterate::turn, workers);
            onPlanes(open, Iterate::multiply, workers);
            open.forEach(side -> side.iterate.chooseStep(coupling));
            onPlanes(open, Iterate::advance, workers);
            open.removeIf(side -> converged(side, share, workers));
        }
    }

    private synchronized Islands islands(Workers workers) {
        if (islands == null) {
            islands = new Islands(matrix.diagonals, scale, workers);
        }
        return islands;
    }

    /** The solution is measured after the first iteration, and again whenever it seems to have converged. */
    private boolean converged(Open side, double share, Workers workers) {
        side.iterate.report(side.convergence);
        if (!side.convergence.reached(share * side.variation)) {
            return false;
        }
        onPlanes(List.of(side), Iterate::measureSolution, workers);
        side.variation = side.iterate.variation();
        if (!side.convergence.reached(share * side.variation)) {
            return false;
        }
        iterations.accept(side.convergence.iterations());
        return true;
    }

    private void onPlanes(List<Open> open, ObjIntConsumer<Iterate> phase, Workers workers) {
        matrix.layout.forEachPlane(workers, plane -> {
            for (Open side : open) {
                phase.accept(side.iterate, plane);
            }
        });
    }
}
