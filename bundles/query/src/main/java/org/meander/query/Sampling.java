package org.meander.query;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.meander.api.InputException;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Expression;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Side;
import org.meander.api.problem.Timeline;
import org.meander.kit.algebra.Vectors;
import org.meander.numerics.discretisation.BoxSide;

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
        return onSteps(function, time::middleOf, time, subject);
    }

    /** The same at other times than the middles. */
    static double[] onSteps(DoubleUnaryOperator function, IntToDoubleFunction when, Timeline time, String subject) {
        return onSteps(function, when, step -> true, time, subject);
    }

    /** The same at some steps, and zero at the others. */
    static double[] onSteps(
            DoubleUnaryOperator function,
            IntToDoubleFunction when,
            IntPredicate wanted,
            Timeline time,
            String subject) {
        double[] values = new double[time.steps()];
        for (int step = 0; step < values.length; step++) {
            values[step] = wanted.test(step) ? function.applyAsDouble(when.applyAsDouble(step)) : 0;
            if (!Double.isFinite(values[step])) {
                throw notFinite(subject, values[step], "t = " + (float) when.applyAsDouble(step));
            }
        }
        return values;
    }

    /** A shape where a side's data are taken, at its nodes or on its faces, in the order of {@link Side#layer}. */
    static double[] onSide(Expression shape, Grid grid, Side side) {
        BoxSide face = new BoxSide(grid, grid.whole(), side);
        double[] nodal = new double[grid.nodes().size()];
        face.sample(
                (x, y, z, t) -> {
                    double value = shape.at(x, y, z, t);
                    if (!Double.isFinite(value)) {
                        throw notFinite("the datum on " + side.key(), value, "x = " + (float) x + ", y = " + (float) y);
                    }
                    return value;
                },
                0,
                0,
                nodal);
        return Vectors.gather(nodal, face.nodes());
    }

    /** It is zero in holes. */
    static double[] onCells(Expression source, Grid grid, double time) {
        Lattice cells = grid.cells();
        double[] values = new double[cells.size()];
        if (grid.geometry() != null) {
            Arrays.setAll(
                    values,
                    cell -> grid.active(cell)
                            ? source.at(grid.centre(cell, 0), grid.centre(cell, 1), grid.centre(cell, 2), time)
                            : 0);
            return checked(values, grid);
        }
        for (int first = 0; first < values.length; first += cells.nx()) {
            double y = grid.centre(first, 1);
            double z = grid.centre(first, 2);
            for (int i = 0; i < cells.nx(); i++) {
                values[first + i] = source.at((i + 0.5) * grid.hx(), y, z, time);
            }
        }
        return checked(values, grid);
    }

    /** Returns a density if it has a finite value for each active cell. It is set to zero in the others. */
    static double[] checked(double[] density, Grid grid) {
        if (density.length != grid.cells().size()) {
            throw new InputException("the source has " + density.length + " values, but the model has "
                    + grid.cells().size() + " cells");
        }
        for (int cell = 0; cell < density.length; cell++) {
            if (!grid.active(cell)) {
                density[cell] = 0;
            } else if (!Double.isFinite(density[cell])) {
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
