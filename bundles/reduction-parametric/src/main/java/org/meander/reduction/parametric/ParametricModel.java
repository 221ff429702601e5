package org.meander.reduction.parametric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Kernel;
import org.meander.api.model.Excitation;
import org.meander.api.model.NamedArrays;
import org.meander.api.model.ReducedModel;
import org.meander.api.model.Reduction;
import org.meander.api.query.ErrorBound;
import org.meander.api.query.Totals;

/** Answers for any values of the parameters, and any schedules. */
final class ParametricModel implements ReducedModel {
    private final Reduction.Layout layout;
    private final Weights weights;
    private final List<SmallEpoch> epochs;
    private final Readouts readouts;

    /** Scenarios that differ in their schedules only share one factorisation. */
    private volatile @Nullable Factorised last;

    private record Factorised(List<Double> values, March march) {}

    ParametricModel(NamedArrays arrays, Reduction.Layout layout, Kernel kernel) {
        this.layout = layout;
        ModelArrays stored = new ModelArrays(arrays, layout);
        weights = stored.weights();
        epochs = stored.epochs();
        readouts = new Readouts(arrays, layout, kernel);
    }

    @Override
    public Solution solve(Excitation excitation) {
        return new Marched(LoadCases.of(layout.inputs(), excitation), excitation.parameters());
    }

    private int epochOf(int step) {
        return IntStream.range(0, epochs.size())
                .filter(epoch -> step < epochs.get(epoch).end())
                .findFirst()
                .orElseThrow();
    }

    private final class Marched implements Solution {
        private final LoadCase loadCase;
        private final List<Double> given;
        private final double[] values;
        private double @Nullable [][] states;

        Marched(LoadCase loadCase, List<Double> given) {
            this.loadCase = loadCase;
            this.given = given;
            values = given.isEmpty()
                    ? layout.parameters().values()
                    : given.stream().mapToDouble(Double::doubleValue).toArray();
        }

        @Override
        public double[] histories() {
            double[][] solved = states();
            SmallGauges gauges = gauges();
            double[] histories = gauges.read(
                    solved, (epoch, well, step) -> gauges.well(epoch, well).gauge(step, loadCase, solved[step]));
            readouts.addOffsets(loadCase, histories);
            return histories;
        }

        @Override
        public double[] finals() {
            double[] histories = histories();
            return Arrays.copyOfRange(histories, histories.length - layout.gauges(), histories.length);
        }

        @Override
        public double[] field(int step) {
            return readouts.field(loadCase, epochOf(step), step, states()[step]);
        }

        @Override
        public Optional<double[]> conductivity(int step) {
            return Optional.of(readouts.conductivity(epochOf(step), weights.at(values)));
        }

        @Override
        public double[] gradient(int parameter) {
            double[] slopes = weights.derivatives(values, parameter);
            double[][] solved = states();
            March march = march();
            double[][] derivatives = march.differentiate(loadCase, solved, slopes);
            SmallGauges ofSlopes = new SmallGauges(epochs, slopes);
            return march.gauges()
                    .read(
                            derivatives,
                            (epoch, well, step) -> march.gauges()
                                    .well(epoch, well)
                                    .gaugeSlope(
                                            ofSlopes.well(epoch, well),
                                            step,
                                            loadCase,
                                            solved[step],
                                            derivatives[step]));
        }

        @Override
        public Optional<double[]> wellIndices() {
            return Optional.of(gauges().indices());
        }

        @Override
        public Optional<double[]> wellIndexGradient(int parameter) {
            return Optional.of(new SmallGauges(epochs, weights.derivatives(values, parameter)).indices());
        }

        @Override
        public Optional<double[]> scheduleGradient(int gauge, int step, int input) {
            return Optional.of(march().scheduleGradient(gauge, step, input));
        }

        @Override
        public boolean bounded() {
            return false;
        }

        @Override
        public ErrorBound bound() {
            throw new IllegalStateException("a sampled model has a measured error, but no bound");
        }

        @Override
        public Totals balance() {
            throw new IllegalStateException("a sampled model does not keep the flows");
        }

        private SmallGauges gauges() {
            return new SmallGauges(epochs, weights.at(values));
        }

        private synchronized double[][] states() {
            if (states == null) {
                states = march().solve(loadCase);
            }
            return states;
        }

        /** It is not kept here, since a batch holds many solutions, and a factorisation is far larger than their states. */
        private March march() {
            Factorised known = last;
            if (known == null || !known.values().equals(given)) {
                known = new Factorised(given, new March(epochs, weights.at(values)));
                last = known;
            }
            return known.march();
        }
    }
}
