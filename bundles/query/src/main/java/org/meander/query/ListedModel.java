package org.meander.query;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.meander.api.InputException;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.input.Expression;
import org.meander.api.model.Input;
import org.meander.api.model.Inputs;
import org.meander.api.model.ListedPart;
import org.meander.api.model.ModelOutline;
import org.meander.api.model.ParameterSpace;
import org.meander.api.model.ReducedModel;
import org.meander.api.model.Reduction;
import org.meander.api.problem.Shape;
import org.meander.api.problem.Side;

/** The listed part of an open model. Its reduction reads it when a scenario first needs it. */
final class ListedModel {
    /** An answer is doubtful once its bound is above both this share of the probes' change, and so many tolerances. */
    private static final double DOUBTFUL = 0.05;

    private static final double TOLERANCES = 1e3;

    private final ListedPart part;

    /** The gauges at time 0. */
    private final double[] start;

    private final Memo<ReducedModel> reduced;
    private final Map<Side, BoundaryShapes> sides = new EnumMap<>(Side.class);

    ListedModel(ModelOutline outline, ListedPart part, Reduction reduction, ParameterSpace parameters, Kernel kernel) {
        this.part = part;
        Reduction.Layout layout = new Reduction.Layout(
                outline.mesh(),
                part.inputs(),
                outline.probes().size(),
                outline.fieldSteps(),
                parameters,
                outline.sources().wellbores().size());
        start = DoubleStream.concat(
                        Arrays.stream(part.start().copy().data()),
                        outline.sources().wellbores().stream().mapToDouble(well -> well.initial() - well.offset()))
                .toArray();
        reduced = new Memo<>(() -> reduction.open(part.arrays(), layout, kernel));
        for (Side side : Side.of(outline.mesh().grid())) {
            List<Input> inputs = Arrays.stream(inputs().on(side))
                    .mapToObj(inputs().list()::get)
                    .toList();
            if (!inputs.isEmpty()) {
                List<Shape> shapes = inputs.stream().map(Input::shape).toList();
                sides.put(
                        side,
                        new BoundaryShapes(outline.mesh(), side, inputs.get(0).fixed(), shapes));
            }
        }
    }

    Inputs inputs() {
        return part.inputs();
    }

    ReducedModel reduced() {
        return reduced.get();
    }

    /** Refuses a side whose data cannot change. */
    BoundaryShapes side(Side side) {
        BoundaryShapes shapes = sides.get(side);
        if (shapes == null) {
            throw new InputException("the model cannot change the data on " + side.key() + ": it has no such side, or"
                    + " model.boundary leaves it out, or the case's data there are no sum of shape × schedule; to list it,"
                    + " add 'boundary: {" + side.key() + ": [1]}' under 'model' in the case, and build again");
        }
        return shapes;
    }

    /** The schedules of a side's shapes that give an expression. */
    Matrix schedules(Side side, Expression data) {
        BoundaryShapes shapes = side(side);
        List<Expression.Term> terms = data.separate()
                .orElseThrow(() -> new InputException("a model takes boundary data that are a sum of shape × schedule"
                        + " only; solve this with 'meander run --fine'"));
        return shapes.schedules(terms)
                .orElseThrow(() -> new InputException("this is not made of the model's shapes on " + side.key()
                        + "; add 'boundary: {" + side.key() + ": " + Names.shapeList(shapes.shapes(), terms)
                        + "}' under 'model' in the case, and build again"));
    }

    /** The largest change from time 0 in the gauges' values at one step or more. */
    double largestChange(double[] values) {
        double most = 0;
        for (int at = 0; at < values.length; at++) {
            most = Math.max(most, Math.abs(values[at] - start[at % start.length]));
        }
        return most;
    }

    /** Whether a bound, relative to the change of the probes, says too little. */
    boolean doubtful(double relativeBound) {
        return relativeBound > Math.max(DOUBTFUL, TOLERANCES * part.tolerance());
    }
}
