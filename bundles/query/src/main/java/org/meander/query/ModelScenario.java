package org.meander.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.meander.api.InputException;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.Excitation;
import org.meander.api.model.Input;
import org.meander.api.model.Inputs;
import org.meander.api.model.ModelOutline;
import org.meander.api.model.ModelWell;
import org.meander.api.problem.Side;
import org.meander.api.problem.Source;
import org.meander.api.problem.Wellbore;
import org.meander.api.query.Part;
import org.meander.api.query.Scenario;

/**
 * A scenario as numbers.
 *
 * @param rates for each well, one column with a row for each step. For a wellbore it holds the rate or the value, whichever is given
 * @param boundary for each side whose data are changed, the schedules of its shapes
 * @param coarse whether the multiscale part answers alone
 * @param parameters the values of those that have a range
 */
record ModelScenario(
        OpenModel model,
        SourceLoad source,
        List<Matrix> rates,
        Map<Side, Matrix> boundary,
        boolean coarse,
        List<Double> parameters)
        implements Scenario {
    ModelScenario {
        if ((coarse || !source.auxiliary().isEmpty())
                && !parameters.equals(model.caseParameters().own())) {
            throw new InputException("the multiscale part keeps the case's values of the parameters, so they cannot be"
                    + " changed for an upscaled answer, an export, or a source that is not made of model.shapes");
        }
    }

    @Override
    public Scenario withSource(String expression) {
        return new ModelScenario(
                model, model.resolver().resolve(model.compile(expression)), rates, boundary, coarse, parameters);
    }

    @Override
    public Scenario withSource(Source densities) {
        return new ModelScenario(model, model.resolver().resolve(densities), rates, boundary, coarse, parameters);
    }

    @Override
    public Scenario withRate(String well, DoubleUnaryOperator rate) {
        return with(WellInput.of(model, well, Wellbore.Mode.RATE), rate);
    }

    @Override
    public Scenario withRates(String well, double[] values) {
        return with(WellInput.of(model, well, Wellbore.Mode.RATE), values);
    }

    @Override
    public Scenario withRate(String well, String expression) {
        return with(WellInput.of(model, well, Wellbore.Mode.RATE), expression);
    }

    @Override
    public Scenario withValue(String well, DoubleUnaryOperator value) {
        return with(WellInput.of(model, well, Wellbore.Mode.VALUE), value);
    }

    @Override
    public Scenario withValues(String well, double[] values) {
        return with(WellInput.of(model, well, Wellbore.Mode.VALUE), values);
    }

    @Override
    public Scenario withValue(String well, String expression) {
        return with(WellInput.of(model, well, Wellbore.Mode.VALUE), expression);
    }

    @Override
    public Scenario withControl(String well, int control, String expression) {
        return with(WellInput.ofControl(model, well, control), expression);
    }

    @Override
    public Scenario withControl(String well, int control, DoubleUnaryOperator datum) {
        return with(WellInput.ofControl(model, well, control), datum);
    }

    private Scenario with(WellInput input, String expression) {
        return with(input, input.compile(expression));
    }

    private Scenario with(WellInput input, DoubleUnaryOperator datum) {
        return with(input, input.sample(datum));
    }

    private Scenario with(WellInput input, double[] values) {
        List<Matrix> changed = new ArrayList<>(rates);
        changed.set(input.well(), input.replace(rates.get(input.well()), values));
        return new ModelScenario(model, source, changed, boundary, coarse, parameters);
    }

    @Override
    public Scenario withBoundary(Side side, String expression) {
        return withBoundary(side, model.listed().schedules(side, model.compile(expression)));
    }

    @Override
    public Scenario withBoundary(Side side, DoubleUnaryOperator data) {
        return withBoundary(side, model.listed().side(side).schedules(data));
    }

    private Scenario withBoundary(Side side, Matrix schedules) {
        Map<Side, Matrix> changed = new HashMap<>(boundary);
        changed.put(side, schedules);
        ModelScenario scenario = new ModelScenario(model, source, rates, changed, coarse, parameters);
        return coarse ? scenario.upscaled() : scenario;
    }

    @Override
    public Scenario withParameter(String name, double value) {
        return new ModelScenario(
                model, source, rates, boundary, coarse, model.caseParameters().with(parameters, name, value));
    }

    @Override
    public ModelScenario upscaled() {
        model.multiscale();
        requireCaseData();
        return new ModelScenario(model, source, rates, boundary, true, parameters);
    }

    @Override
    public Part part() {
        return coarse || projected() ? Part.MULTISCALE : Part.LISTED;
    }

    @Override
    public boolean projected() {
        return !source.auxiliary().isEmpty();
    }

    @Override
    public double unresolved() {
        return source.unresolved().get();
    }

    /** Whether the multiscale part answers for the projected source, and the listed part for all else. */
    boolean shared() {
        return !coarse && projected();
    }

    /** All but a projected source, as the listed part takes it. */
    Excitation excitation() {
        Inputs inputs = model.listed().inputs();
        Matrix schedules = inputs.schedules().copy();
        int shapes = source.schedules().columns();
        schedules.columns(0, shapes).copyFrom(source.schedules());
        for (int well = 0; well < model.sources().wells().size(); well++) {
            schedules.columns(shapes + well, 1).copyFrom(rates.get(well));
        }
        for (int number = 0; number < inputs.size(); number++) {
            Input input = inputs.list().get(number);
            if (input.ofWellbore()) {
                Wellbore.Mode mode = input.fixed() ? Wellbore.Mode.VALUE : Wellbore.Mode.RATE;
                schedules
                        .columns(number, 1)
                        .copyFrom(model.sources()
                                .wellbores()
                                .get(input.wellbore())
                                .schedule(mode, data(input.wellbore())));
            }
        }

        boundary.forEach((side, data) ->
                schedules.columns(inputs.on(side)[0], data.columns()).copyFrom(data));
        return new Excitation(schedules, source.own(), parameters);
    }

    /** The rate or the value that a wellbore is given at each step, as one column. */
    Matrix data(int wellbore) {
        return rates.get(model.sources().wells().size() + wellbore);
    }

    /** Refuses what the multiscale part has no loads for. */
    private void requireCaseData() {
        if (!boundary.isEmpty()) {
            throw new InputException("the multiscale part keeps the case's boundary data, so they cannot be changed"
                    + " for an upscaled answer or an export");
        }
    }

    /**
     * What the multiscale part is to solve for. The amplitudes are counted from zero wherever they can be: counted from the case's, a much weaker source would
     * drown in the rounding of the case's own.
     */
    LoadCase loadCase() {
        ModelOutline.Sources own = model.sources();
        ModelScenario saved = model.scenario();
        double[] amplitudes = new double[LoadCase.SHAPES + own.schedules().rows() * own.loads()];

        if (shared()) {
            return new LoadCase(amplitudes, source.auxiliary());
        }
        boolean unchanged = !projected() && source.own() != own.separable();
        for (int step = 0, at = LoadCase.SHAPES; step < own.schedules().rows(); step++) {
            for (int load = 0; load < own.loads(); load++) {
                double before = saved.amplitude(step, load);
                double now = amplitude(step, load);

                unchanged &= now == before;
                amplitudes[at++] = source.own() ? now - before : now;
            }
        }
        if (unchanged) {
            return LoadCase.unit(LoadCase.CASE, amplitudes.length);
        }
        amplitudes[source.own() ? LoadCase.CASE : LoadCase.DATA] = 1;
        return new LoadCase(amplitudes, source.auxiliary());
    }

    private double amplitude(int step, int load) {
        ModelOutline.Sources own = model.sources();
        if (load < own.firstWell()) {
            return source.schedules().get(step, load);
        }
        double datum = rates.get(load - own.firstWell()).get(step, 0);
        if (load < own.shapes().size()) {
            return datum;
        }
        ModelWell well = own.wellbores().get(load - own.shapes().size());
        ModelWell.Step during = well.steps().get(step);
        return new WellState(during.mode(), datum, during.index(), well.offset()).load();
    }
}
