package org.meander.query;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meander.api.InputException;
import org.meander.api.algebra.Matrix;
import org.meander.api.input.Expression;
import org.meander.api.model.ModelWell;
import org.meander.api.problem.Point;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Wellbore;

/**
 * What a scenario changes of one well: its rate or its value, in the steps in which that is given.
 *
 * @param well its number among all of the model's
 */
record WellInput(OpenModel model, int well, Wellbore.Mode mode, IntPredicate holds) {
    /** Refuses what the well is never given. */
    static WellInput of(OpenModel model, String name, Wellbore.Mode mode) {
        int well = Names.find(name, model.wells(), "well");
        int wellbore = well - model.sources().wells().size();
        if (wellbore < 0 && mode == Wellbore.Mode.RATE) {
            return new WellInput(model, well, mode, step -> true);
        }
        if (wellbore < 0) {
            throw new InputException("the well " + name + " has no radius, and so no value; give it a rate");
        }
        ModelWell saved = model.sources().wellbores().get(wellbore);
        if (!saved.modes().contains(mode)) {
            throw new InputException("the model's case never gives " + name + " a " + noun(mode)
                    + ", and the kinds of a well's controls are fixed; change them in the case, and build again");
        }
        return new WellInput(model, well, mode, step -> saved.steps().get(step).mode() == mode);
    }

    /** That of a wellbore's control, counted from 1. */
    static WellInput ofControl(OpenModel model, String name, int control) {
        int wellbore = Names.find(name, model.wellbores(), "well with a radius");
        List<ModelWell.Step> steps = model.sources().wellbores().get(wellbore).steps();
        Wellbore.Mode mode = steps.stream()
                .filter(step -> step.control() == control && step.mode() != Wellbore.Mode.SHUT)
                .findFirst()
                .orElseThrow(() -> new InputException("no step of the model has a rate or a value from control "
                        + control + " of " + name + "; change the controls in the case, and build again"))
                .mode();
        return new WellInput(
                model,
                model.sources().wells().size() + wellbore,
                mode,
                step -> steps.get(step).control() == control);
    }

    /** The number of the well among the wellbores; negative for one without a radius. */
    int wellbore() {
        return well - model.sources().wells().size();
    }

    DoubleUnaryOperator compile(String text) {
        Expression datum = model.compile(text);
        if (wellbore() >= 0 && datum.variesInSpace()) {
            throw new InputException("for a well with a radius this may vary in t only; remove x, y and z");
        }
        Point at = wellbore() < 0 ? model.sources().wells().get(well).at() : new Point(0, 0, 0);
        return time -> datum.at(at.x(), at.y(), at.z(), time);
    }

    /** A function need not have a value at the other steps. */
    double[] sample(DoubleUnaryOperator datum) {
        Timeline time = model.mesh().time();
        IntToDoubleFunction when = mode == Wellbore.Mode.VALUE ? time::endOf : time::middleOf;
        return Sampling.onSteps(
                datum,
                when,
                holds,
                time,
                "the " + noun(mode) + " of " + model.wells().get(well));
    }

    /** A copy of the well's column in a scenario, with new values where this input holds. */
    Matrix replace(Matrix data, double[] values) {
        if (values.length != data.rows()
                || !IntStream.range(0, values.length).filter(holds).allMatch(step -> Double.isFinite(values[step]))) {
            throw new InputException("give " + model.wells().get(well) + " a finite " + noun(mode) + " for each of the "
                    + data.rows() + " steps");
        }
        double[] replaced = new double[values.length];
        Arrays.setAll(replaced, step -> holds.test(step) ? values[step] : data.get(step, 0));
        return Matrix.column(replaced);
    }

    private static String noun(Wellbore.Mode mode) {
        return mode == Wellbore.Mode.VALUE ? "value" : "rate";
    }
}
