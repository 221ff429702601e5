package org.meander.numerics.discretisation;

import java.util.stream.IntStream;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;

/** How long diffusion takes to cross a block along each axis. Their ratios measure the anisotropy that a basis sees. */
public final class CrossingTimes {
    private CrossingTimes() {}

    /** The logarithm of {@code H² / κ} for each axis, as a mean over the cells that conduct in the first step. */
    public static double[] logarithms(Problem problem) {
        Mesh mesh = problem.mesh();
        Conductivity conductivity = problem.medium().conductivity(0);
        double[] logTimes = new double[mesh.grid().dimension()];
        for (int axis = 0; axis < logTimes.length; axis++) {
            Grid grid = mesh.grid();
            int along = axis;
            double cells = (double) grid.cells().extent(axis) / mesh.blocks().extent(axis);
            double[] values = conductivity.along(axis);
            logTimes[axis] = IntStream.range(0, values.length)
                    .filter(cell -> values[cell] > 0)
                    .mapToDouble(cell -> Math.log(Math.pow(cells * grid.width(cell, along), 2) / values[cell]))
                    .average()
                    .orElse(Math.log(Double.MAX_VALUE));
        }
        return logTimes;
    }
}
