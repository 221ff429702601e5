package org.meander.solver.gmres;

import java.util.List;
import java.util.Locale;
import org.meander.api.Option;
import org.meander.api.Provider;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.input.Setting;
import org.meander.kit.algebra.RowOperations;
import org.meander.kit.algebra.Shapes;
import org.meander.kit.algebra.Tiles;
import org.meander.kit.solver.Equilibration;
import org.osgi.service.component.annotations.Component;

/** Solves a slab's coarse problem by restarted GMRES, preconditioned by overlapping subdomains. */
@Component(service = CoarseSolver.class, property = Provider.NAME + "=gmres")
public final class GmresSolver implements CoarseSolver {
    /** A residual r can hide an error of {@code r / √λ} in energy, and the least eigenvalue λ can be 1e-11. */
    private static final Option TOLERANCE = new Option(
            "solver-tolerance",
            "1e-13",
            "GMRES stops when the residual is this share of the right side plus the solution, after scaling."
                    + " In a run with corrections the default is 1e-4.");

    private static final Option ITERATIONS =
            new Option("solver-iterations", "400", "GMRES fails if a right side needs more iterations than this.");

    /** The tolerance of a solve that is corrected afterwards, unless the case gives one. */
    private static final double ROUGH_TOLERANCE = 1e-4;

    private static final int MOST_ITERATIONS = 1_000_000;
    private static final int COLUMNS_PER_TASK = 24;

    /** Each iteration keeps two copies of the right sides, so a task takes fewer if they have more values than this. */
    private static final int VALUES_PER_TASK = 100_000;

    @Override
    public List<Option> options() {
        return List.of(TOLERANCE, ITERATIONS);
    }

    @Override
    public void validate(Setting method) {
        tolerance(method, ROUGH_TOLERANCE);
        iterations(method);
    }

    private static double tolerance(Setting method, double fallback) {
        Setting setting = method.get(TOLERANCE.key());
        double tolerance = setting.present() ? setting.number() : fallback;
        if (tolerance <= 0 || tolerance >= 1) {
            throw setting.error("must be above 0 and below 1, such as " + TOLERANCE.fallback());
        }
        return tolerance;
    }

    private static int iterations(Setting method) {
        return method.get(ITERATIONS.key()).integer(1, MOST_ITERATIONS, Integer.parseInt(ITERATIONS.fallback()));
    }

    @Override
    public Prepared prepare(CoarseMatrix matrix, Setting method, Kernel kernel, Workers workers) {
        return prepare(matrix, goal(method, Double.parseDouble(TOLERANCE.fallback())), true, kernel, workers);
    }

    /** The smallest boxes nearly always reach a rough tolerance, so the trial of the boxes waits until they have failed. */
    @Override
    public Prepared prepareRoughly(CoarseMatrix matrix, Setting method, Kernel kernel, Workers workers) {
        CoarseIteration.Goal goal = goal(method, ROUGH_TOLERANCE);
        return new SecondChance(
                prepare(matrix, goal, false, kernel, workers), threads -> prepare(matrix, goal, true, kernel, threads));
    }

    private static CoarseIteration.Goal goal(Setting method, double fallback) {
        return new CoarseIteration.Goal(tolerance(method, fallback), 1, iterations(method));
    }

    private static Prepared prepare(
            CoarseMatrix matrix, CoarseIteration.Goal goal, boolean trial, Kernel kernel, Workers workers) {
        Equilibration scales = Equilibration.of(matrix.entries());
        CoarseMatrix scaled = scaled(matrix, scales);
        BlockRows rows = new BlockRows(scaled, kernel);
        CoarseIteration iteration = new CoarseIteration(
                rows,
                trial
                        ? Preconditioners.fitted(scaled, rows, goal.tolerance(), kernel, workers)
                        : Preconditioners.smallest(scaled, rows, kernel, workers));
        int tile = Math.max(1, Math.min(COLUMNS_PER_TASK, VALUES_PER_TASK / Math.max(1, rows.size())));
        return (rightSides, threads) -> {
            Shapes.requireRightSides(rows.size(), rightSides);
            int width = rightSides.columns();
            threads.forEach(Tiles.count(width, tile), task -> {
                int first = task * tile;
                Matrix part = rightSides.columns(first, Math.min(tile, width - first));
                scaleRows(part, scales.rows());
                double residual = iteration.solve(part, goal, threads);
                if (!(residual <= goal.tolerance())) {
                    throw notConverged(residual, goal);
                }
                scaleRows(part, scales.columns());
            });
        };
    }

    private static CoarseMatrix scaled(CoarseMatrix matrix, Equilibration scales) {
        SparseMatrix entries = matrix.entries();
        double[] values = entries.values().clone();
        int[] blockOf = new int[matrix.size()];
        for (int i = 0; i < blockOf.length; i++) {
            blockOf[i] = matrix.blockOf(i);
            for (int at = entries.rowStarts()[i]; at < entries.rowStarts()[i + 1]; at++) {
                values[at] = scales.rows()[i] * values[at] * scales.columns()[entries.columnIndices()[at]];
            }
        }
        SparseMatrix scaled = new SparseMatrix(blockOf.length, entries.rowStarts(), entries.columnIndices(), values);
        return new CoarseMatrix(scaled, matrix.blocks(), blockOf);
    }

    private static void scaleRows(Matrix matrix, double[] factors) {
        for (int i = 0; i < factors.length; i++) {
            RowOperations.scale(matrix, i, factors[i]);
        }
    }

    private static SolveException notConverged(double residual, CoarseIteration.Goal goal) {
        return new SolveException(String.format(
                Locale.ROOT,
                "gmres did not converge: after %d iterations the residual is %.1e, and %.1e is wanted;"
                        + " raise method.%s or method.%s, or set method.solver to direct",
                goal.iterations(),
                residual,
                goal.tolerance(),
                ITERATIONS.key(),
                TOLERANCE.key()));
    }
}
