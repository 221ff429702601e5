package org.meander.query;

import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.meander.api.InputException;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Expression;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Timeline;

/** Takes a query's functions where a run takes the case's: at the centres of cells and the middles of steps. */
final class Sampling {
    private static final Pattern Z = Pattern.compile("\\bz\\b");

    private Sampling() {}

    /** Returns an expression if the grid has all its variables. */
    static Expression suited(Expression expression, Grid grid) {
        if (grid.dimension() == 2 && Z.matcher(expression.text()).find()) {
            throw new InputException("a 2D model has no z; remove it");
        }
        return expression;
    }

    static double[] onSteps(DoubleUnaryOperator function, Timeline time, String subject) {
        double[] values = new double[time.steps()];
        for (int step = 0; step < values.length; step++) {
            values[step] = function.applyAsDouble(time.middleOf(step));
            if (!Double.isFinite(values[step])) {
                throw notFinite(subject, values[step], "t = " + (float) time.middleOf(step));
            }
        }
        return values;
    }

    static double[] onCells(Expression source, Grid grid, double time) {
        Lattice cells = grid.cells();
        double[] values = new double[cells.size()];
        for (int first = 0; first < values.length; first += cells.nx()) {
            double y = grid.centre(first, 1);
            double z = grid.centre(first, 2);
            for (int i = 0; i < cells.nx(); i++) {
                values[first + i] = source.at((i + 0.5) * grid.hx(), y, z, time);
            }
        }
        return checked(values, grid);
    }

    /** Returns a density if it has a finite value for each cell. */
    static double[] checked(double[] density, Grid grid) {
        if (density.length != grid.cells().size()) {
            throw new InputException("the source has " + density.length + " values, but the model has "
                    + grid.cells().size() + " cells");
        }
        for (int cell = 0; cell < density.length; cell++) {
            if (!Double.isFinite(density[cell])) {
                String place = "x = " + (float) grid.centre(cell, 0) + ", y = " + (float) grid.centre(cell, 1);
                String depth = grid.dimension() == 3 ? ", z = " + (float) grid.centre(cell, 2) : "";
                throw notFinite("the source", density[cell], place + depth);
            }
        }
        return density;
    }

    private static InputException notFinite(String subject, double value, String place) {
        return new InputException(subject + " is " + value + " at " + place + "; it must be finite everywhere");
    }
}
