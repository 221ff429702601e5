package org.meander.query;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.meander.api.InputException;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.ModelWell;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Wellbore;
import org.meander.api.query.Answer;
import org.meander.api.query.Part;
import org.meander.api.result.WellHistory;
import org.meander.numerics.discretisation.Unknowns;
import org.meander.numerics.discretisation.WellLimits;

/** What the answers of both parts share. */
abstract class ModelAnswer implements Answer {
    private final ModelScenario scenario;
    private final OpenModel model;

    ModelAnswer(ModelScenario scenario) {
        this.scenario = scenario;
        model = scenario.model();
    }

    /** The value of a gauge at the end of a step, at {@code step * gauges + gauge}. Nobody changes them. */
    abstract double[] gauges();

    /** A new array with each gauge at the end time. */
    abstract double[] finalGauges();

    /** Why the part that answers may be wrong. */
    abstract List<String> doubts();

    /** The sum of a wellbore's indices during a step. */
    double index(int wellbore, int step) {
        return model.sources().wellbores().get(wellbore).steps().get(step).index();
    }

    /** A new array with the field at one of the field steps. */
    abstract double[] nodal(int step);

    final ModelScenario scenario() {
        return scenario;
    }

    @Override
    public final Part part() {
        return scenario.part();
    }

    @Override
    public final double[] history(String probe) {
        Quantity quantity = model.quantity(probe);
        double[] history = ofGauge(quantity, gauges());
        Arrays.setAll(history, step -> read(quantity, step, history[step]));
        return history;
    }

    @Override
    public final double[] finalValues() {
        double[] gauges = finalGauges();
        int last = model.mesh().time().steps() - 1;
        double[] values = new double[model.quantities().size()];
        for (int number = 0; number < values.length; number++) {
            Quantity quantity = Quantity.of(number, model.probes().size());
            values[number] = read(quantity, last, gauges[quantity.gauge()]);
        }
        return values;
    }

    @Override
    public final List<String> warnings() {
        List<String> warnings = new ArrayList<>(doubts());
        for (int wellbore = 0; wellbore < model.wellbores().size(); wellbore++) {
            warnings.addAll(ofLimits(wellbore));
        }
        return warnings;
    }

    /** Histories cost more than final values, so they are not asked for if there is nothing to pass. */
    private List<String> ofLimits(int wellbore) {
        ModelWell well = model.sources().wellbores().get(wellbore);
        if (well.steps().stream()
                .allMatch(step -> step.mode() == Wellbore.Mode.SHUT
                        || (step.index() > 0
                                && step.values().equals(Interval.ALL)
                                && step.rates().equals(Interval.ALL)))) {
            return List.of();
        }
        WellHistory history = new WellHistory(
                well.name(),
                well.cells(),
                Matrix.column(history(well.name() + ModelWell.VALUE)),
                Matrix.column(history(well.name() + ModelWell.RATE)));
        Matrix data = scenario.data(wellbore);
        return WellLimits.warnings(
                history,
                step -> {
                    ModelWell.Step during = well.steps().get(step);
                    return new Wellbore.Control(
                            0, during.mode(), (x, y, z, t) -> data.get(step, 0), during.values(), during.rates());
                },
                model.mesh().time());
    }

    final WellState well(int wellbore, int step) {
        ModelWell well = model.sources().wellbores().get(wellbore);
        return new WellState(
                well.steps().get(step).mode(),
                scenario.data(wellbore).get(step, 0),
                index(wellbore, step),
                well.offset());
    }

    private double read(Quantity quantity, int step, double gauge) {
        return quantity.ofWell() ? well(quantity.wellbore(), step).read(quantity.rate(), gauge) : gauge;
    }

    @Override
    public double[] gradient(String probe, String parameter) {
        throw noGradients();
    }

    @Override
    public double[] rateGradient(String probe, int step, String well) {
        throw noGradients();
    }

    @Override
    public double[] valueGradient(String probe, int step, String well) {
        throw noGradients();
    }

    @Override
    public Optional<double[]> conductivity(int step) {
        return Optional.empty();
    }

    private static InputException noGradients() {
        return new InputException(
                "the multiscale part has no gradients; list the source's shapes under model.shapes, and"
                        + " leave out --upscaled and --export");
    }

    /** The part of a quantity's gauge in values that are laid out as the {@link #gauges} are. */
    final double[] ofGauge(Quantity quantity, double[] all) {
        double[] history = new double[model.mesh().time().steps()];
        Arrays.setAll(history, step -> all[step * model.gauges() + quantity.gauge()]);
        return history;
    }

    @Override
    public final double[] field(int step) {
        requireFieldStep(step);
        return ProbeValues.requireFinite(new Unknowns(model.mesh().grid()).filled(nodal(step)));
    }

    final void requireFieldStep(int step) {
        model.requireOpen();
        if (!model.fieldSteps().contains(step)) {
            throw new InputException("the model keeps no field at step " + step + ", only at " + model.fieldSteps()
                    + "; build it with other output.times");
        }
    }

    @Override
    public final void export(Path folder) throws IOException {
        model.requireOpen();
        model.multiscale().export(scenario.upscaled().loadCase(), folder);
    }
}
