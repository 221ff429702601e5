package org.meander.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.input.Expression;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Shape;
import org.meander.api.problem.Side;
import org.meander.api.problem.Timeline;
import org.meander.kit.algebra.RowOperations;
import org.meander.kit.algebra.Vectors;
import org.meander.numerics.discretisation.BoxSide;

/** Puts the data of one side in the terms of its inputs. */
final class BoundaryShapes {
    private final Mesh mesh;
    private final Side side;
    private final boolean fixed;
    private final List<Shape> shapes;
    private final ShapeSpan span;

    /** With {@code fixed} the data are values, which are taken at the end of each step. */
    BoundaryShapes(Mesh mesh, Side side, boolean fixed, List<Shape> shapes) {
        this.mesh = mesh;
        this.side = side;
        this.fixed = fixed;
        this.shapes = List.copyOf(shapes);
        span = new ShapeSpan(shapes);
    }

    /** The constant, and then those shapes of some expressions that add something on this side. */
    static BoundaryShapes of(Mesh mesh, Side side, boolean fixed, List<Expression.Term> terms) {
        int nodes = new BoxSide(mesh.grid(), mesh.grid().whole(), side).nodes().length;
        List<Shape> shapes = new ArrayList<>(List.of(shape("1", Vectors.filled(nodes, 1))));
        for (Expression.Term term : terms) {
            double[] values = Sampling.onSide(term.shape(), mesh.grid(), side);
            if (new ShapeSpan(shapes).factorsOf(values).isEmpty()) {
                shapes.add(shape(term.shape().text(), values));
            }
        }
        return new BoundaryShapes(mesh, side, fixed, shapes);
    }

    List<Shape> shapes() {
        return shapes;
    }

    /** A row for each step and a column for each shape. */
    Matrix schedules(DoubleUnaryOperator data) {
        Matrix schedules = new Matrix(mesh.time().steps(), shapes.size());
        schedules.columns(0, 1).copyFrom(Matrix.column(onSteps(data)));
        return schedules;
    }

    /** The same for a sum of shape × schedule; empty if a shape is no combination of the side's. */
    Optional<Matrix> schedules(List<Expression.Term> terms) {
        Matrix schedules = new Matrix(mesh.time().steps(), shapes.size());
        for (Expression.Term term : terms) {
            Optional<double[]> factors = factorsOf(term.shape());
            if (factors.isEmpty()) {
                return Optional.empty();
            }
            double[] schedule = onSteps(time -> term.schedule().at(0, 0, 0, time));
            for (int step = 0; step < schedule.length; step++) {
                RowOperations.add(schedule[step], Matrix.of(factors.get(), 1, shapes.size()), 0, schedules, step);
            }
        }
        return Optional.of(schedules);
    }

    /** A constant is kept free of rounding, so that it cancels against an equal initial state. */
    private Optional<double[]> factorsOf(Expression shape) {
        double[] values = Sampling.onSide(shape, mesh.grid(), side);
        return Arrays.stream(values).allMatch(value -> value == values[0])
                ? Optional.of(Arrays.copyOf(new double[] {values[0]}, shapes.size()))
                : span.factorsOf(values);
    }

    private double[] onSteps(DoubleUnaryOperator data) {
        Timeline time = mesh.time();
        return Sampling.onSteps(data, fixed ? time::endOf : time::middleOf, time, "the datum on " + side.key());
    }

    private static Shape shape(String name, double[] values) {
        return new Shape(name, SparseMatrix.of(Matrix.of(values, 1, values.length)));
    }
}
