package org.meander.input;

import java.util.Arrays;
import org.meander.api.Progress;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.input.data.DataFile;
import org.meander.numerics.discretisation.Assembly;
import org.meander.numerics.discretisation.Elements;
import org.meander.numerics.discretisation.Unknowns;

/** Reads {@code initial} as a value of each unknown. */
final class InitialState {
    /** A cell without capacity weighs this much, so that it decides only where none of a node's cells has any. */
    private static final double LEAST_WEIGHT = 1e-150;

    private InitialState() {}

    static double[] read(Setting initial, Grid grid, double[] capacity, Progress progress) {
        if (!initial.present()) {
            return new double[grid.nodes().size()];
        }
        return new Unknowns(grid).filled(given(initial, grid, capacity, progress));
    }

    private static double[] given(Setting initial, Grid grid, double[] capacity, Progress progress) {
        boolean atNodes = grid.placement() == Placement.NODES;
        if (!initial.isMapping()) {
            CaseFunction function = CaseFunction.of(initial, grid);
            return atNodes ? function.onNodes(grid, 0) : atLowCorners(grid, function.onCells(grid, 0));
        }
        DataFile file = new DataFile(initial, grid, progress);
        if (!file.isOnNodes()) {
            return atNodes ? averaged(grid, file.onCells(), capacity) : atLowCorners(grid, file.onCells());
        }
        double[] nodal = file.onNodes();
        if (atNodes) {
            return nodal;
        }
        double[] means = new double[capacity.length];
        Arrays.setAll(means, cell -> Elements.mean(grid.with(Placement.NODES), nodal, cell));
        return atLowCorners(grid, means);
    }

    private static double[] atLowCorners(Grid grid, double[] cells) {
        double[] nodal = new double[grid.nodes().size()];
        for (int cell = 0; cell < cells.length; cell++) {
            nodal[grid.firstNode(cell)] = cells[cell];
        }
        return nodal;
    }

    /** Gives each node the mean of its cells, weighted by capacity. That keeps the stored amount {@code ∫ c u} exactly. */
    private static double[] averaged(Grid grid, double[] cells, double[] capacity) {
        double[] weight = new double[cells.length];
        Arrays.setAll(weight, cell -> grid.relativeVolume(cell) * Math.max(capacity[cell], LEAST_WEIGHT));
        double[] stored = new double[cells.length];
        Arrays.setAll(stored, cell -> grid.active(cell) ? weight[cell] * cells[cell] : 0);
        double[] nodes = Assembly.load(grid, 1, stored, 0);
        double[] weights = Assembly.load(grid, 1, weight, 0);
        Arrays.setAll(nodes, node -> nodes[node] / weights[node]);
        return nodes;
    }
}
