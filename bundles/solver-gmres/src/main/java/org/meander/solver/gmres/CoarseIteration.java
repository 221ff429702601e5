package org.meander.solver.gmres;

import java.util.ArrayList;
import java.util.List;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Matrix;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.solver.Arnoldi;
import org.meander.kit.solver.Gmres;

/**
 * Restarts {@link Gmres} on a coarse matrix until the true residual of every right side is small.
 *
 * @param matrix equilibrated, so that the norms of a right side and of a solution can be compared
 */
record CoarseIteration(BlockRows matrix, CoarseSolver.Prepared preconditioner) {
    /** The residual rests until the small eigenvalues are found, and then falls quickly. A restart would lose them. */
    static final int RESTART = 200;

    /**
     * When to stop: at {@code ‖b − A x‖ ≤ tolerance (‖b‖ + solutionWeight ‖x‖)}, or after so many iterations. Rounding
     * leaves a residual in proportion to x, so a tight tolerance needs the weight.
     */
    record Goal(double tolerance, double solutionWeight, int iterations) {}

    /** Overwrites the right sides with their solutions, and returns the least tolerance that all of them meet. */
    double solve(Matrix rightSides, Goal goal, Workers workers) {
        List<double[]> sides = columnsOf(rightSides);
        List<double[]> solutions = columnsOf(new Matrix(rightSides.rows(), rightSides.columns()));
        Gmres gmres =
                new Gmres(vectors -> multiply(blockOf(vectors), workers), vectors -> precondition(vectors, workers));
        int done = 0;
        while (true) {
            rightSides.copyFrom(blockOf(solutions));
            List<double[]> products = multiply(rightSides, workers);
            List<Arnoldi> open = new ArrayList<>();
            double worst = 0;
            for (int j = 0; j < sides.size(); j++) {
                double[] residual = sides.get(j).clone();
                Vectors.add(-1, products.get(j), residual);
                double size = Vectors.norm(sides.get(j)) + goal.solutionWeight() * Vectors.norm(solutions.get(j));
                double met = size == 0 ? 0 : Vectors.norm(residual) / size;
                if (met > goal.tolerance()) {
                    open.add(new Arnoldi(residual, goal.tolerance() * size / 2, solutions.get(j)));
                }
                worst = Math.max(worst, met);
            }
            if (open.isEmpty() || done >= goal.iterations()) {
                return worst;
            }
            done += gmres.cycle(open, Math.min(RESTART, goal.iterations() - done), workers);
        }
    }

    private List<double[]> precondition(List<double[]> vectors, Workers workers) {
        Matrix block = blockOf(vectors);
        preconditioner.solve(block, workers);
        return columnsOf(block);
    }

    private List<double[]> multiply(Matrix block, Workers workers) {
        return columnsOf(matrix.multiply(block, workers));
    }

    private Matrix blockOf(List<double[]> columns) {
        Matrix block = new Matrix(matrix.size(), columns.size());
        for (int j = 0; j < columns.size(); j++) {
            double[] column = columns.get(j);
            for (int i = 0; i < column.length; i++) {
                block.set(i, j, column[i]);
            }
        }
        return block;
    }

    private static List<double[]> columnsOf(Matrix block) {
        List<double[]> columns = new ArrayList<>();
        for (int j = 0; j < block.columns(); j++) {
            double[] column = new double[block.rows()];
            for (int i = 0; i < column.length; i++) {
                column[i] = block.get(i, j);
            }
            columns.add(column);
        }
        return columns;
    }
}
