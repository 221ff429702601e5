package org.meander.numerics;

import java.util.ArrayList;
import java.util.Arrays;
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

    /** These functionals, with those from one number to before another made zero. */
    public Functionals without(int from, int to) {
        return new Functionals(
                without(start, from, to),
                levels.stream().map(level -> without(level, from, to)).toList());
    }

    private static SparseMatrix without(SparseMatrix matrix, int from, int to) {
        int[] starts = matrix.rowStarts().clone();
        int gap = starts[from];
        int after = starts[to];
        for (int row = from; row < starts.length; row++) {
            starts[row] = Math.max(gap, starts[row] - (after - gap));
        }
        int entries = starts[matrix.rows()];
        int[] columns = Arrays.copyOf(matrix.columnIndices(), entries);
        double[] values = Arrays.copyOf(matrix.values(), entries);
        System.arraycopy(matrix.columnIndices(), after, columns, gap, entries - gap);
        System.arraycopy(matrix.values(), after, values, gap, entries - gap);
        return new SparseMatrix(matrix.columns(), starts, columns, values);
    }

    /** The functionals from one number to before another. */
    public Functionals rows(int from, int to) {
        return new Functionals(
                rows(start, from, to),
                levels.stream().map(level -> rows(level, from, to)).toList());
    }

    private static SparseMatrix rows(SparseMatrix matrix, int from, int to) {
        int first = matrix.rowStarts()[from];
        int end = matrix.rowStarts()[to];
        int[] starts = new int[to - from + 1];
        Arrays.setAll(starts, row -> matrix.rowStarts()[from + row] - first);
        return new SparseMatrix(
                matrix.columns(),
                starts,
                Arrays.copyOfRange(matrix.columnIndices(), first, end),
                Arrays.copyOfRange(matrix.values(), first, end));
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
        private final List<LevelBuilder> levels = new ArrayList<>();

        public Builder(Grid grid, double dt, int steps, boolean linearInTime) {
            this.grid = grid;
            this.dt = dt;
            this.linearInTime = linearInTime;
            for (int level = 0; level <= steps; level++) {
                levels.add(new LevelBuilder(grid.nodes().size()));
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
            double[] data = densities.data();
            int cells = box.extent().size();
            for (int row = 0; row < densities.rows(); row++) {
                double[] load = {};
                for (int step = 0, from = densities.start(row); step < levels.size() - 1; step++, from += cells) {
                    if (step == 0 || !Arrays.equals(data, from - cells, from, data, from, from + cells)) {
                        load = Assembly.load(part, dt, data, from);
                    }
                    addLoad(step, load);
                }
                endRow(nodes);
            }
        }

        /** Adds to the current functional a load that enters during a step. It is read when the row ends. */
        public void addLoad(int step, double[] load) {
            if (linearInTime) {
                double[] half = new double[load.length];
                Vectors.add(0.5, load, half);
                levels.get(step).add(half);
                levels.get(step + 1).add(half);
            } else {
                levels.get(step + 1).add(load);
            }
        }

        /** Adds to the current functional weighted values at the end of a step. */
        public void addValues(int step, double[] weights) {
            levels.get(step + 1).add(weights);
        }

        /** Ends a functional. All its loads and weights are those of some ascending nodes. */
        public void endRow(int[] nodes) {
            for (LevelBuilder level : levels) {
                level.endRow(nodes);
            }
        }

        public Functionals build() {
            List<SparseMatrix> built = levels.stream().map(LevelBuilder::build).toList();
            return new Functionals(built.get(0), built.subList(1, built.size()));
        }
    }
}
