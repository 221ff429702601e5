package org.meander.scheme.spacetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.numerics.Vectors;

/**
 * Restarted GMRES on {@code P⁻¹ T u = P⁻¹ load}. One thread at a time may use it.
 *
 * <p>With the preconditioner on the left the residual has the units of u, whatever the contrast. Several columns are
 * scaled to one size and then treated as a single vector: they have the same spectrum, so one polynomial serves all.
 */
final class Gmres {
    private static final double TOLERANCE = 1e-12;
    private static final int RESTART = 30;
    /** A cycle that leaves more than this share of its residual has stalled. */
    private static final double STALLED = 0.9;

    private final SlabSystem system;
    private final Workers workers;
    private final List<Matrix[]> krylov = new ArrayList<>();
    private int width;

    Gmres(SlabSystem system, Workers workers) {
        this.system = system;
        this.workers = workers;
    }

    /** Overwrites loads, which may be views, with solutions. */
    void solve(Matrix[] loads) {
        if (width != loads[0].columns()) {
            width = loads[0].columns();
            krylov.clear();
        }
        Matrix[] solution = system.zeros(width);
        double[] sizes = sizes(residual(loads, null));
        double[] reciprocals = Arrays.stream(sizes).map(s -> s > 0 ? 1 / s : 0).toArray();
        scaleColumns(reciprocals, krylov.get(0));
        scaleColumns(reciprocals, loads);
        double norm = norm(krylov.get(0));
        double target = TOLERANCE * norm;
        while (norm > target) {
            double left = cycle(norm, target, solution);
            if (left <= target) {
                break;
            }
            if (!(left < STALLED * norm)) {
                throw new SolveException(String.format(
                        Locale.ROOT,
                        "space-time-q1: the solver of a slab of %d steps stalled at a relative residual of %.1e;"
                                + " use more slabs, or scheme implicit-euler",
                        system.steps(),
                        left / target * TOLERANCE));
            }
            norm = norm(residual(loads, solution));
        }
        scaleColumns(sizes, solution);
        for (int k = 0; k < loads.length; k++) {
            loads[k].copyFrom(solution[k]);
        }
    }

    /** Puts the preconditioned residual into the first Krylov vector. */
    private Matrix[] residual(Matrix[] loads, Matrix @Nullable [] solution) {
        Matrix[] residual = cleared(0);
        for (int k = 0; k < loads.length; k++) {
            residual[k].copyFrom(loads[k]);
        }
        if (solution != null) {
            system.multiplyAdd(-1, solution, residual);
        }
        system.precondition(residual, workers);
        return residual;
    }

    /** Improves the solution from the residual in the first Krylov vector, and returns the norm that is left. */
    private double cycle(double norm, double target, Matrix[] solution) {
        Hessenberg problem = new Hessenberg(norm);
        double length = norm;
        for (int j = 0; j < RESTART && problem.residual() > target; j++) {
            scale(1 / length, krylov.get(j));
            Matrix[] next = cleared(j + 1);
            system.multiplyAdd(1, krylov.get(j), next);
            system.precondition(next, workers);
            double[] column = new double[j + 2];
            for (int i = 0; i <= j; i++) {
                column[i] = dot(krylov.get(i), next);
                add(-column[i], krylov.get(i), next);
            }
            length = norm(next);
            column[j + 1] = length;
            problem.append(column);
        }
        double[] coefficients = problem.solution();
        for (int j = 0; j < coefficients.length; j++) {
            add(coefficients[j], krylov.get(j), solution);
        }
        return problem.residual();
    }

    private Matrix[] cleared(int number) {
        if (number == krylov.size()) {
            krylov.add(system.zeros(width));
        } else {
            Arrays.stream(krylov.get(number)).forEach(step -> Arrays.fill(step.data(), 0));
        }
        return krylov.get(number);
    }

    /** The sum of magnitudes of each column, which unlike a sum of squares neither overflows nor vanishes. */
    private double[] sizes(Matrix[] x) {
        double[] sizes = new double[width];
        for (Matrix step : x) {
            for (int node = 0; node < step.rows(); node++) {
                for (int column = 0; column < width; column++) {
                    sizes[column] += Math.abs(step.get(node, column));
                }
            }
        }
        Arrays.setAll(sizes, column -> sizes[column] < Double.MIN_NORMAL ? 0 : sizes[column]);
        return sizes;
    }

    private static void scaleColumns(double[] factors, Matrix[] x) {
        for (Matrix step : x) {
            for (int node = 0; node < step.rows(); node++) {
                for (int column = 0; column < factors.length; column++) {
                    step.set(node, column, factors[column] * step.get(node, column));
                }
            }
        }
    }

    private static void scale(double factor, Matrix[] x) {
        for (Matrix step : x) {
            double[] values = step.data();
            for (int i = 0; i < values.length; i++) {
                values[i] *= factor;
            }
        }
    }

    private static void add(double alpha, Matrix[] x, Matrix[] y) {
        for (int k = 0; k < x.length; k++) {
            Vectors.add(alpha, x[k].data(), y[k].data());
        }
    }

    private static double norm(Matrix[] x) {
        return Math.sqrt(dot(x, x));
    }

    private static double dot(Matrix[] x, Matrix[] y) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += Vectors.dot(x[k].data(), y[k].data());
        }
        return sum;
    }
}
