package org.meander.reduction.reachable;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.Excitation;
import org.meander.api.model.NamedArrays;
import org.meander.api.model.ReducedModel;
import org.meander.api.model.Reduction;
import org.meander.api.problem.Side;
import org.meander.api.query.ErrorBound;
import org.meander.api.query.Totals;

/** Answers from the stages and the offsets. The stages are read when a history or a field first needs them. */
final class StagedModel implements ReducedModel {
    private final NamedArrays arrays;
    private final Reduction.Layout layout;
    private final Kernel kernel;
    private final Outputs outputs;
    private final int steps;
    private final StageTable table;
    private final Offsets offsets;
    private final @Nullable Matrix finalResponses;
    private final Map<Integer, SoftReference<Matrix>> fieldBases = new ConcurrentHashMap<>();
    private final List<Stage> stages = new ArrayList<>();

    StagedModel(NamedArrays arrays, Reduction.Layout layout, Kernel kernel) {
        this.arrays = arrays;
        this.layout = layout;
        this.kernel = kernel;
        offsets = new Offsets(arrays, layout);
        outputs = Outputs.of(layout, offsets.hasExchange());
        steps = layout.mesh().time().steps();
        table = StageTable.read(arrays, layout);
        finalResponses = arrays.names().contains(StageWriter.FINALS)
                ? arrays.get(
                        StageWriter.FINALS,
                        outputs.size(),
                        steps * layout.inputs().size())
                : null;
    }

    @Override
    public Solution solve(Excitation excitation) {
        return new Marched(offsets.departure(excitation), offsets.responses(excitation));
    }

    private synchronized List<Stage> stages() {
        while (stages.size() < table.size()) {
            int number = stages.size();
            int entering = number == 0 ? 0 : stages.get(number - 1).leaving(outputs);
            stages.add(Stage.read(
                    arrays,
                    number,
                    table.steps(number),
                    entering,
                    layout.inputs().size(),
                    outputs));
        }
        return stages;
    }

    private Matrix fieldBasis(int step, int rank) {
        SoftReference<Matrix> kept = fieldBases.get(step);
        Matrix basis = kept == null ? null : kept.get();
        if (basis == null) {
            basis = arrays.get(
                    StageWriter.FIELD + step, layout.mesh().grid().nodes().size(), rank);
            fieldBases.put(step, new SoftReference<>(basis));
        }
        return basis;
    }

    /** What a march through all steps leaves: the probes at each, the final outputs, and the states at the field steps. */
    private record Trace(Matrix probes, Matrix finals, Map<Integer, Matrix> states) {}

    private final class Marched implements Solution {
        private final Matrix schedules;
        private final List<FineResponse> responses;
        private final double[] means;
        private @Nullable Trace trace;
        private double @Nullable [] finalOutputs;

        Marched(Matrix schedules, List<FineResponse> responses) {
            this.schedules = schedules;
            this.responses = responses;
            means = offsets.means(schedules);
        }

        @Override
        public double[] histories() {
            Matrix probes = trace().probes().copy();
            for (int step = 0; step < steps; step++) {
                for (int probe = 0; probe < probes.columns(); probe++) {
                    probes.add(step, probe, offset(step, probe));
                }
            }
            return probes.data();
        }

        @Override
        public double[] finals() {
            double[] values = Arrays.copyOf(finalOutputs(), outputs.gauges());
            Arrays.setAll(values, probe -> values[probe] + offset(steps - 1, probe));
            return values;
        }

        @Override
        public double[] field(int step) {
            double[] state = Objects.requireNonNull(trace().states().get(step), "no field step")
                    .data();
            if (arrays.names().contains(StageWriter.FIELD_MAP + step)) {
                state = Dense.times(arrays.get(StageWriter.FIELD_MAP + step, NamedArrays.ANY, state.length), state);
            }
            Matrix basis = fieldBasis(step, state.length);
            double[] field = new double[basis.rows()];
            kernel.multiplyAdd(1, basis, Matrix.column(state), Matrix.column(field));
            if (arrays.names().contains(StageWriter.FIELD_INPUTS + step)) {
                Matrix ofInputs = arrays.get(StageWriter.FIELD_INPUTS + step, field.length, schedules.columns());
                kernel.multiplyAdd(1, ofInputs, schedules.rows(step, 1).transposed(), Matrix.column(field));
            }
            Arrays.setAll(field, node -> field[node] + means[step] + offsets.level());
            responses.forEach(response -> response.addField(step, field));
            return field;
        }

        @Override
        public Optional<double[]> scheduleGradient(int probe, int last, int input) {
            List<Stage> all = stages();
            Matrix weights = new Matrix(steps, layout.inputs().size());
            double[] state = new double[all.get(all.size() - 1).leaving(outputs)];
            int first = steps;
            for (int number = all.size() - 1; number >= 0; number--) {
                first -= all.get(number).steps();
                state = all.get(number).marchBack(state, probe, step -> step == last ? 1 : 0, first, outputs, weights);
            }
            double[] gradient = new double[steps];
            Arrays.setAll(gradient, step -> step <= last ? weights.get(step, input) + offsets.rise(step, input) : 0);
            return Optional.of(gradient);
        }

        @Override
        public ErrorBound bound() {
            return table.bound(schedules);
        }

        @Override
        public Totals balance() {
            double[] finals = finalOutputs();
            double storage = finals[outputs.content()] + offsets.capacity() * means[steps - 1];
            double exchange = offsets.hasExchange() ? finals[outputs.exchange()] : 0;
            double sources = offsets.putIn(schedules, true) + exchange;
            double turnover = offsets.putIn(schedules, false) + Math.abs(exchange);
            for (FineResponse response : responses) {
                storage += response.storage();
                sources += response.sources();
                turnover += response.turnover();
            }
            Map<Side, Double> flows = new EnumMap<>(Side.class);
            for (Side side : Side.of(layout.mesh().grid())) {
                double flow = finals[outputs.flow(side)];
                for (FineResponse response : responses) {
                    flow += response.flow(side);
                }
                flows.put(side, flow);
                turnover += Math.abs(flow);
            }
            return new Totals(storage, sources, flows, Math.max(turnover, Math.abs(storage)));
        }

        private double offset(int step, int probe) {
            double offset = means[step] + offsets.level();
            for (FineResponse response : responses) {
                offset += response.probe(step, probe);
            }
            return offset;
        }

        private synchronized double[] finalOutputs() {
            if (finalOutputs == null) {
                finalOutputs = finalResponses == null
                        ? trace().finals().data()
                        : Dense.times(finalResponses, schedules.data());
            }
            return finalOutputs;
        }

        private synchronized Trace trace() {
            if (trace == null) {
                trace = march();
            }
            return trace;
        }

        private Trace march() {
            Matrix probes = new Matrix(steps, outputs.gauges());
            double[] finals = new double[outputs.size()];
            Map<Integer, Matrix> states = new HashMap<>();
            BitSet fieldSteps = new BitSet();
            layout.fieldSteps().forEach(fieldSteps::set);
            Stage.Visitor keep = (step, values, rank) -> {
                System.arraycopy(values, rank, probes.data(), probes.start(step), outputs.gauges());
                for (int output = 0; output < finals.length; output++) {
                    finals[output] = values[rank + output] + (outputs.summed(output) ? finals[output] : 0);
                }
                if (fieldSteps.get(step)) {
                    states.put(step, Matrix.column(Arrays.copyOf(values, rank)));
                }
            };
            double[] state = new double[0];
            int first = 0;
            for (Stage stage : stages()) {
                state = stage.march(state, schedules, first, outputs, keep);
                first += stage.steps();
            }
            return new Trace(probes, Matrix.column(finals), states);
        }
    }
}
