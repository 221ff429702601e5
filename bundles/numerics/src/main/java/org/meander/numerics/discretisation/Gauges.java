package org.meander.numerics.discretisation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Probe;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Wellbore;

/**
 * The weights with which a model reads a solution: at each probe, and for each wellbore the mean ū of {@link Wellbores}. The
 * weights of ū are also the shares in which a unit rate enters.
 */
public final class Gauges {
    private Gauges() {}

    /** The number of a problem's gauges. */
    public static int count(Problem problem) {
        return problem.probes().size() + problem.wellbores().size();
    }

    /** A row for each gauge during a step, and a column for each node. */
    public static SparseMatrix during(Problem problem, int step) {
        Grid grid = problem.mesh().grid();
        SparseMatrix.Builder rows = new SparseMatrix.Builder(grid.nodes().size());
        for (Probe probe : problem.probes()) {
            add(grid, grid.cellAt(probe.at()), 1, Elements.valuesAt(grid, probe.at()), rows);
            rows.endRow();
        }
        for (SparseMatrix well : ofWells(problem, step)) {
            addMeans(grid, well, rows);
        }
        return rows.build();
    }

    /** For each wellbore, one row with the weight of each cell during a step. */
    public static List<SparseMatrix> ofWells(Problem problem, int step) {
        List<Completion> completions = Wellbores.completions(problem, step);
        return IntStream.range(0, completions.size())
                .mapToObj(well -> weights(problem.wellbores().get(well), completions.get(well)))
                .toList();
    }

    /** One row over the nodes, for one row of weights of the means of cells. */
    public static SparseMatrix onNodes(Grid grid, SparseMatrix cells) {
        SparseMatrix.Builder row = new SparseMatrix.Builder(grid.nodes().size());
        addMeans(grid, cells, row);
        return row.build();
    }

    private static SparseMatrix weights(Wellbore well, Completion completion) {
        double total = completion.total();
        int[] cells = total > 0 ? completion.indices().columnIndices() : well.cells();
        double[] weights = new double[cells.length];
        Arrays.setAll(weights, i -> total > 0 ? completion.indices().values()[i] / total : 1.0 / cells.length);
        return new SparseMatrix(completion.indices().columns(), new int[] {0, cells.length}, cells, weights);
    }

    private static void addMeans(Grid grid, SparseMatrix cells, SparseMatrix.Builder rows) {
        double[] shares = grid.placement().shares(grid.dimension());
        for (int i = 0; i < cells.values().length; i++) {
            add(grid, cells.columnIndices()[i], cells.values()[i], shares, rows);
        }
        rows.endRow();
    }

    private static void add(Grid grid, int cell, double factor, double[] weights, SparseMatrix.Builder rows) {
        int[] corners = grid.cornerOffsets();
        for (int corner = 0; corner < corners.length; corner++) {
            rows.add(grid.firstNode(cell) + corners[corner], factor * weights[corner]);
        }
    }
}
