package org.meander.kit.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.TimeElement;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;
import org.meander.numerics.discretisation.Assembly;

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
        addRowSums(start, sums);
        levels.forEach(level -> addRowSums(level, sums));
        return sums;
    }

    private static void addRowSums(SparseMatrix weights, double[] sums) {
        double[] values = weights.values();
        for (int row = 0; row < sums.length; row++) {
            for (int at = weights.rowStarts()[row], end = weights.rowStarts()[row + 1]; at < end; at++) {
                sums[row] += values[at];
            }
        }
    }

    /** Adds one step's loads of {@code count} functionals, from number {@code first} on, to a matrix's first columns. */
    public void addLoads(int step, int first, int count, Matrix loads) {
        SparseMatrix level = levels.get(step);
        for (int column = 0; column < count; column++) {
            addRow(level, first + column, 1, loads, column);
        }
    }

    /** Adds one step's load of a weighted sum of the functionals to a column. */
    public void addCombination(int step, double[] weights, Matrix load) {
        SparseMatrix level = levels.get(step);
        for (int row = 0; row < weights.length; row++) {
            addRow(level, row, weights[row], load, 0);
        }
    }

    private static void addRow(SparseMatrix level, int row, double weight, Matrix loads, int column) {
        int[] nodes = level.columnIndices();
        double[] values = level.values();
        double[] data = loads.data();
        int first = loads.offset() + column;
        int stride = loads.stride();
        for (int at = level.rowStarts()[row], end = level.rowStarts()[row + 1]; at < end; at++) {
            data[first + nodes[at] * stride] += weight * values[at];
        }
    }

    /** Collects functionals on a grid, one after another. */
    public static final class Builder {
        private final Grid grid;
        private final double dt;
        private final TimeElement element;
        /** The start state, then the end of each step. */
        private final List<LevelBuilder> levels = new ArrayList<>();

        /** For each function and step. Equal blocks share one matrix of densities, and so these loads too. */
        private final Map<Matrix, double[][][]> loads = new HashMap<>();

        public Builder(Grid grid, double dt, int steps, TimeElement element) {
            this.grid = grid;
            this.dt = dt;
            this.element = element;
            for (int level = 0; level <= steps; level++) {
                levels.add(new LevelBuilder(grid.nodes().size()));
            }
        }

        /**
         * Adds the moments against densities on a box of cells. Boxes that share their densities have one shape.
         *
         * @param densities a row for each functional, with cell c of step k in column {@code k * cells + c}
         */
        public void addMoments(Box box, Matrix densities) {
            int[] nodes = grid.nodesOf(box);
            for (double[][] ofRow : loads.computeIfAbsent(densities, key -> loads(grid.part(box), key))) {
                for (int step = 0; step < ofRow.length; step++) {
                    addLoad(step, ofRow[step]);
                }
                endRow(nodes);
            }
        }

        private double[][][] loads(Grid part, Matrix densities) {
            double[][][] all = new double[densities.rows()][levels.size() - 1][];
            double[] data = densities.data();
            int cells = part.cells().size();
            for (int row = 0; row < all.length; row++) {
                for (int step = 0, from = densities.start(row); step < all[row].length; step++, from += cells) {
                    boolean repeats = step > 0 && Arrays.equals(data, from - cells, from, data, from, from + cells);
                    all[row][step] = repeats ? all[row][step - 1] : Assembly.load(part, dt, data, from);
                }
            }
            return all;
        }

        /** Adds to the current functional a load that enters during a step. It is read at the end. */
        public void addLoad(int step, double[] load) {
            levels.get(step).add(element.startShare(), load);
            levels.get(step + 1).add(element.endShare(), load);
        }

        /** Adds to the current functional weighted values at the end of a step. */
        public void addValues(int step, double[] weights) {
            levels.get(step + 1).add(1, weights);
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
