package org.meander.query;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.meander.api.InputException;
import org.meander.api.model.ReducedModel;
import org.meander.api.problem.Wellbore;
import org.meander.api.query.ErrorBound;
import org.meander.api.query.Totals;
import org.meander.kit.algebra.Vectors;
import org.meander.support.input.Wording;

/** The answer of the listed part. It computes what it is asked for, once. */
final class ListedAnswer extends ModelAnswer {
    /** Stands for a bound relative to no change at all. */
    private static final double UNBOUNDED = 1e30;

    private final ListedModel listed;
    private final ReducedModel.Solution solution;
    private final Memo<double[]> histories;
    private final Memo<ErrorBound> bound;
    private final Memo<Optional<double[]>> indices;
    private final Map<Integer, double[]> gradients = new ConcurrentHashMap<>();

    ListedAnswer(ModelScenario scenario, ListedModel listed) {
        super(scenario);
        this.listed = listed;
        solution = listed.reduced().solve(scenario.excitation());
        histories = new Memo<>(() -> ProbeValues.requireFinite(solution.histories()));
        bound = new Memo<>(solution::bound);
        indices = new Memo<>(solution::wellIndices);
    }

    @Override
    double[] gauges() {
        return histories.get();
    }

    @Override
    double[] nodal(int step) {
        return solution.field(step);
    }

    @Override
    double[] finalGauges() {
        return ProbeValues.requireFinite(solution.finals().clone());
    }

    @Override
    double index(int wellbore, int step) {
        Optional<double[]> changed = indices.get();
        return changed.isPresent() ? changed.get()[place(wellbore, step)] : super.index(wellbore, step);
    }

    @Override
    public double[] gradient(String probe, String parameter) {
        int number = scenario().model().caseParameters().find(parameter);
        Quantity quantity = scenario().model().quantity(probe);
        double[] slopes = ofGauge(
                quantity,
                gradients.computeIfAbsent(number, unused -> ProbeValues.requireFinite(solution.gradient(number))));
        if (quantity.ofWell()) {
            double[] gauge = ofGauge(quantity, gauges());
            Optional<double[]> ofIndices = solution.wellIndexGradient(number);
            for (int step = 0; step < slopes.length; step++) {
                WellState well = well(quantity.wellbore(), step);
                double ofIndex = ofIndices.isPresent() ? ofIndices.get()[place(quantity.wellbore(), step)] : 0;
                slopes[step] = well.inGauge(quantity.rate()) * slopes[step]
                        + well.inIndex(quantity.rate(), gauge[step]) * ofIndex;
            }
        }
        return slopes;
    }

    @Override
    public double[] rateGradient(String probe, int step, String well) {
        return scheduleGradient(probe, step, WellInput.of(scenario().model(), well, Wellbore.Mode.RATE));
    }

    @Override
    public double[] valueGradient(String probe, int step, String well) {
        return scheduleGradient(probe, step, WellInput.of(scenario().model(), well, Wellbore.Mode.VALUE));
    }

    private double[] scheduleGradient(String probe, int step, WellInput changed) {
        OpenModel model = scenario().model();
        int steps = model.mesh().time().steps();
        if (step < 0 || step >= steps) {
            throw new InputException("the model has no step " + step + "; give one from 0 to " + (steps - 1));
        }
        Quantity quantity = model.quantity(probe);
        int input = changed.wellbore() < 0
                ? model.sources().firstWell() + changed.well()
                : listed.inputs()
                        .ofWellbore(changed.wellbore(), changed.mode() == Wellbore.Mode.VALUE)
                        .orElseThrow();
        double[] ofGauge = solution.scheduleGradient(quantity.gauge(), step, input)
                .orElseThrow(() -> new InputException("the reduction of this model gives no gradients in the rates"));
        if (!quantity.ofWell()) {
            return ofGauge;
        }
        WellState well = well(quantity.wellbore(), step);
        double[] slopes = new double[steps];
        Vectors.add(well.inGauge(quantity.rate()), ofGauge, slopes);
        if (quantity.wellbore() == changed.wellbore() && changed.holds().test(step)) {
            slopes[step] += well.inDatum(quantity.rate());
        }
        return slopes;
    }

    private int place(int wellbore, int step) {
        return step * scenario().model().wellbores().size() + wellbore;
    }

    @Override
    public Optional<double[]> conductivity(int step) {
        requireFieldStep(step);
        return solution.conductivity(step);
    }

    @Override
    public Optional<ErrorBound> bound() {
        if (!solution.bounded()) {
            return Optional.empty();
        }
        ErrorBound known = bound.get();
        ProbeValues.requireFinite(new double[] {known.probes(), known.field()});
        return Optional.of(known);
    }

    @Override
    public Optional<Totals> balance() {
        return solution.bounded() ? Optional.of(solution.balance()) : Optional.empty();
    }

    /** The change at the end time costs least, and serves unless it leaves the answer in doubt. */
    @Override
    public OptionalDouble relativeBound() {
        if (!solution.bounded()) {
            return OptionalDouble.empty();
        }
        double atEnd = relativeTo(finalGauges());
        return OptionalDouble.of(listed.doubtful(atEnd) ? relativeTo(gauges()) : atEnd);
    }

    @Override
    List<String> doubts() {
        return listed.doubtful(relativeBound().orElse(0))
                ? List.of("The probes change so little, against what the inputs do elsewhere, that the bound on their"
                        + " error, " + Wording.number(bound.get().probes(), 2) + ", says little; measure the error"
                        + " with 'query --check 1', or build with a smaller model.tolerance.")
                : List.of();
    }

    private double relativeTo(double[] values) {
        double probes = bound.get().probes();
        return probes == 0 ? 0 : Math.min(UNBOUNDED, probes / listed.largestChange(values));
    }
}
