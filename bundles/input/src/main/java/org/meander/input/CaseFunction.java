package org.meander.input;

import java.util.Arrays;
import java.util.StringJoiner;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Expression;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Point;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.input.expression.Formula;
import org.meander.numerics.discretisation.Unknowns;
import org.meander.support.input.Wording;

/** An expression of the case that names its setting when it has no finite value. */
record CaseFunction(Setting setting, Expression expression, int dimension) implements SpaceTimeFunction {
    static CaseFunction of(Setting setting, Grid grid) {
        Expression expression = setting.expression();
        if (grid.dimension() == 2 && expression instanceof Formula formula && formula.variesInZ()) {
            throw setting.error("a 2D case has no z; remove it, or give the domain three axes");
        }
        return new CaseFunction(setting, expression, grid.dimension());
    }

    /** A factor of this function, which reports to the same setting. */
    CaseFunction part(Expression factor) {
        return new CaseFunction(setting, factor, dimension);
    }

    @Override
    public double at(double x, double y, double z, double t) {
        double value = expression.at(x, y, z, t);
        if (!Double.isFinite(value)) {
            throw setting.error(
                    "this is " + value + place(x, y, z, t) + "; make it finite, with if() or max() if need be");
        }
        return value;
    }

    @Override
    public Interval bounds(Interval x, Interval y, Interval z, Interval t) {
        return expression.bounds(x, y, z, t);
    }

    @Override
    public boolean variesAlong(int axis) {
        return expression.variesAlong(axis);
    }

    /** The values of the variables that matter, for a message. */
    String place(double x, double y, double z, double t) {
        StringJoiner place = new StringJoiner(", ", " at ", "").setEmptyValue("");
        double[] point = {x, y, z};
        for (int axis = 0; axis < dimension && expression.variesInSpace(); axis++) {
            place.add("xyz".charAt(axis) + " = " + Wording.number(point[axis]));
        }
        if (expression.variesInTime()) {
            place.add("t = " + Wording.number(t));
        }
        return place.toString();
    }

    /** At the centres of the active cells, and zero in holes. */
    double[] onCells(Grid grid, double time) {
        if (grid.geometry() == null) {
            return sample(grid, grid.cells(), 0.5, time);
        }
        double[] values = new double[grid.cells().size()];
        Arrays.setAll(
                values,
                cell -> grid.active(cell)
                        ? at(grid.centre(cell, 0), grid.centre(cell, 1), grid.centre(cell, 2), time)
                        : 0);
        return values;
    }

    /** At the nodes of the active cells. */
    double[] onNodes(Grid grid, double time) {
        if (grid.geometry() == null) {
            return sample(grid, grid.nodes(), 0, time);
        }
        Unknowns unknowns = new Unknowns(grid);
        double[] values = new double[grid.nodes().size()];
        Arrays.setAll(
                values,
                node -> unknowns.used(node)
                        ? at(grid.corner(node, 0), grid.corner(node, 1), grid.corner(node, 2), time)
                        : 0);
        return values;
    }

    private double[] sample(Grid grid, Lattice points, double offset, double time) {
        double[] values = new double[points.size()];
        if (!expression.variesInSpace()) {
            Arrays.fill(values, at(0, 0, 0, time));
            return values;
        }
        int point = 0;
        for (int k = 0; k < points.nz(); k++) {
            double z = dimension == 3 ? (k + offset) * grid.hz() : 0;
            for (int j = 0; j < points.ny(); j++) {
                double y = (j + offset) * grid.hy();
                for (int i = 0; i < points.nx(); i++) {
                    values[point++] = at((i + offset) * grid.hx(), y, z, time);
                }
            }
        }
        return values;
    }

    /** Evaluates it at a point at every step's mid-time, so that a bad value is found before any work is done. */
    CaseFunction checkedAt(Point point, Timeline time) {
        for (int step = 0; step < (expression.variesInTime() ? time.steps() : 1); step++) {
            at(point.x(), point.y(), point.z(), time.middleOf(step));
        }
        return this;
    }
}
