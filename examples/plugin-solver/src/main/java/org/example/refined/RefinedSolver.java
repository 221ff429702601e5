package org.example.refined;

import java.util.List;
import java.util.stream.IntStream;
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
import org.meander.kit.algebra.Vectors;
import org.meander.kit.solver.Equilibration;
import org.meander.kit.solver.MultifrontalLu;
import org.meander.kit.solver.Ordering;
import org.osgi.service.component.annotations.Component;

/**
 * A coarse solver that checks every answer. It solves with the kit's sparse LU factors, and then repeats
 * {@code x += (LU)⁻¹ (b − A x)} until the residual is small.
 */
@Component(property = Provider.NAME + "=refined")
public final class RefinedSolver implements CoarseSolver {
    private static final double TOLERANCE = 1e-10;
    private static final int DEFAULT_REFINEMENTS = 5;

    @Override
    public List<Option> options() {
        return List.of(
                new Option("refinements", String.valueOf(DEFAULT_REFINEMENTS), "The most corrections of a solve."));
    }

    @Override
    public void validate(Setting method) {
        refinements(method);
    }

    private static int refinements(Setting method) {
        return method.get("refinements").integer(0, 100, DEFAULT_REFINEMENTS);
    }

    @Override
    public Prepared prepare(CoarseMatrix matrix, Setting method, Kernel kernel, Workers workers) {
        Equilibration scales = Equilibration.of(matrix.entries());
        Prepared lu = new MultifrontalLu(matrix.entries(), scales, Ordering.dissected(matrix), kernel, workers);
        return new Refined(matrix.entries(), scales, lu, refinements(method), kernel);
    }

    /** A solve changes nothing in this record, so any number of threads may share it. */
    private record Refined(SparseMatrix matrix, Equilibration scales, Prepared lu, int most, Kernel kernel)
            implements Prepared {
        @Override
        public void solve(Matrix rightSides, Workers workers) {
            Matrix given = rightSides.copy();
            Matrix residual = given.copy();
            rightSides.clear();
            for (int round = 0; round <= most; round++) {
                workers.checkCancelled();
                lu.solve(residual, workers);
                for (int row = 0; row < residual.rows(); row++) {
                    for (int column = 0; column < residual.columns(); column++) {
                        rightSides.add(row, column, residual.get(row, column));
                    }
                }
                residual.copyFrom(given);
                kernel.multiplyAdd(-1, matrix, rightSides, residual);
                if (IntStream.range(0, given.columns())
                        .allMatch(column -> norm(residual, column) <= TOLERANCE * norm(given, column))) {
                    return;
                }
            }
            throw new SolveException("the residual is above " + TOLERANCE + " after " + most
                    + " refinements; raise method.refinements, or use the solver 'direct'");
        }

        /** Of the scaled equations, so that a function of small size counts as much as a large one. */
        private double norm(Matrix sides, int column) {
            return Vectors.norm(IntStream.range(0, sides.rows())
                    .mapToDouble(row -> scales.rows()[row] * sides.get(row, column))
                    .toArray());
        }
    }
}
