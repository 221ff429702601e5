package org.meander.reduction.parametric;

import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.problem.Problem;
import org.meander.numerics.discretisation.Gauges;

/** Reads nodal functions at the probes of a problem, or at all of its gauges. */
final class Probes {
    private final SparseMatrix weights;
    private final int size;

    private Probes(SparseMatrix weights, int size) {
        this.weights = weights;
        this.size = size;
    }

    static Probes of(Problem problem) {
        return new Probes(Gauges.during(problem, 0), problem.probes().size());
    }

    /** With the wellbores as they are during a step. */
    static Probes withWells(Problem problem, int step) {
        return new Probes(Gauges.during(problem, step), Gauges.count(problem));
    }

    int size() {
        return size;
    }

    /** A row for each probe, and a column for each function. */
    Matrix read(Matrix functions) {
        Matrix values = new Matrix(size(), functions.columns());
        for (int probe = 0; probe < size(); probe++) {
            for (int at = weights.rowStarts()[probe]; at < weights.rowStarts()[probe + 1]; at++) {
                for (int column = 0; column < functions.columns(); column++) {
                    values.add(
                            probe, column, weights.values()[at] * functions.get(weights.columnIndices()[at], column));
                }
            }
        }
        return values;
    }
}
