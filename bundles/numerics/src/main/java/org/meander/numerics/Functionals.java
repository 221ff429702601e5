package org.meander.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;

/**
 * Linear functionals of a solution on a region, a row each: {@code start u[−1] + Σ levels[k] u[k]}.
 *
 * <p>The functional that takes a moment against a density is also that density's load, so these serve as both the
 * matrix C of the local problem and its transpose L.
 *
 * @param start the weights of the start state, which only a scheme that is linear in time has
 * @param levels the weights of the nodal values at the end of each step
 */
public record Functionals(SparseMatrix start, List<SparseMatrix> levels) {
    public Functionals {
        levels = List.copyOf(levels);
    }

    public int size() {
        return start.rows();
    }

    /** The value of each functional at the constant 1, the start state included. */
    public double[] ofConstant() {
        double[] sums = new double[size()];
        Stream.concat(Stream.of(start), levels.stream()).forEach(weights -> {
            for (int row = 0; row < sums.length; row++) {
                for (int at = weights.rowStarts()[row]; at < weights.rowStarts()[row + 1]; at++) {
                    sums[row] += weights.values()[at];
                }
            }
        });
        return sums;
    }

    /** Adds one step's loads of {@code count} functionals, from number {@code first} on, to a matrix's first columns. */
    public void addLoads(int step, int first, int count, Matrix loads) {
        SparseMatrix level = levels.get(step);
        int[] starts = level.rowStarts();
        for (int column = 0; column < count; column++) {
            for (int at = starts[first + column]; at < starts[first + column + 1]; at++) {
                loads.add(level.columnIndices()[at], column, level.values()[at]);
            }
        }
    }

    /** Adds one step's load of a weighted sum of the functionals to a column. */
    public void addCombination(int step, double[] weights, Matrix load) {
        SparseMatrix level = levels.get(step);
        for (int row = 0; row < weights.length; row++) {
            for (int at = level.rowStarts()[row]; at < level.rowStarts()[row + 1]; at++) {
                load.add(level.columnIndices()[at], 0, weights[row] * level.values()[at]);
            }
        }
    }

    /** Collects functionals on a grid, one after another. */
    public static final class Builder {
        private final Grid grid;
        private final double dt;
        private final boolean linearInTime;
        /** The start state, then the end of each step. */
        private final List<SparseMatrix.Builder> levels = new ArrayList<>();

        public Builder(Grid grid, double dt, int steps, boolean linearInTime) {
            this.grid = grid;
            this.dt = dt;
            this.linearInTime = linearInTime;
            for (int level = 0; level <= steps; level++) {
                levels.add(new SparseMatrix.Builder(grid.nodes().size()));
            }
        }

        /**
         * Adds the moments against densities on a box of cells.
         *
         * @param densities a row for each functional, with cell c of step k in column {@code k * cells + c}
         */
        public void addMoments(Box box, Matrix densities) {
            Grid part = grid.part(box);
            int[] nodes = grid.nodesOf(box);
            for (int row = 0; row < densities.rows(); row++) {
                for (int step = 0; step < levels.size() - 1; step++) {
                    int from = densities.start(row) + step * box.extent().size();
                    addLoad(step, nodes, Assembly.load(part, dt, densities.data(), from));
                }
                endRow();
            }
        }

        /** Adds to the current functional a load that enters at some nodes during a step. */
        public void addLoad(int step, int[] nodes, double[] load) {
            if (linearInTime) {
                add(step, nodes, 0.5, load);
            }
            add(step + 1, nodes, linearInTime ? 0.5 : 1, load);
        }

        /** Adds to the current functional weighted values at the end of a step. */
        public void addValues(int step, int[] nodes, double[] weights) {
            add(step + 1, nodes, 1, weights);
        }

        public void endRow() {
            levels.forEach(SparseMatrix.Builder::endRow);
        }

        public Functionals build() {
            List<SparseMatrix> built =
                    levels.stream().map(SparseMatrix.Builder::build).toList();
            return new Functionals(built.get(0), built.subList(1, built.size()));
        }

        private void add(int level, int[] nodes, double factor, double[] weights) {
            SparseMatrix.Builder builder = levels.get(level);
            for (int i = 0; i < nodes.length; i++) {
                builder.add(nodes[i], factor * weights[i]);
            }
        }
    }
}
