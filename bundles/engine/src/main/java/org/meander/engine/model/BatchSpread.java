package org.meander.engine.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.BuiltModel;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.api.query.Scenario;
import org.meander.api.result.Ensemble;
import org.meander.support.files.Evenly;

/** Gathers how the probes spread over a batch: every final value, and the histories of a sample of bounded size. */
final class BatchSpread {
    /** With so many drawn at random, the 5th percentile lies between the true 3rd and 7th 19 times in 20. */
    private static final int MOST_SAMPLED = 500;

    private static final int MOST_STEPS = 200;
    private static final int MOST_PROBES = 24;
    private static final int SOLVED_TOGETHER = 50;
    private static final long SEED = 1;

    private final Model model;
    private final ScenarioTable table;
    private final List<String> probes;
    private final List<Integer> steps;

    /** For each probe, the final value of each scenario. */
    private final double[][] finals;

    /** By the number of the scenario: a row for each of the steps and a column for each probe. */
    private final Map<Integer, Matrix> histories = new HashMap<>();

    BatchSpread(Model model, ScenarioTable table) {
        this.model = model;
        this.table = table;
        probes = model.quantities().stream().limit(MOST_PROBES).toList();
        steps = Evenly.spread(model.mesh().time().steps(), MOST_STEPS);
        finals = new double[probes.size()][table.size()];
    }

    /** Takes an answer with the final values of all probes. */
    void add(int number, Answer answer, List<Double> finalValues) {
        for (int probe = 0; probe < probes.size(); probe++) {
            finals[probe][number] = finalValues.get(probe);
        }
        if (table.size() <= MOST_SAMPLED) {
            keepHistories(number, answer);
        }
    }

    /** Solves again, as changes of {@code base}, the sampled and the extreme scenarios whose histories were not kept. */
    Ensemble finish(Scenario base, BuiltModel built, Workers workers) {
        List<Integer> sample = sample();
        Set<Integer> wanted = new TreeSet<>(sample);
        for (double[] values : finals) {
            wanted.addAll(List.of(extreme(values, -1), extreme(values, 1)));
        }
        wanted.removeAll(histories.keySet());
        List<Integer> missing = List.copyOf(wanted);
        for (int first = 0; first < missing.size(); first += SOLVED_TOGETHER) {
            workers.checkCancelled();
            List<Integer> group = missing.subList(first, Math.min(missing.size(), first + SOLVED_TOGETHER));
            List<Answer> answers = model.solve(
                    group.stream().map(number -> table.scenario(number, base)).toList());
            for (int i = 0; i < group.size(); i++) {
                keepHistories(group.get(i), answers.get(i));
            }
        }
        List<Ensemble.Spread> spreads = IntStream.range(0, probes.size())
                .mapToObj(probe -> spread(probe, sample, built))
                .toList();
        return new Ensemble(
                table.size(), sample.size(), steps, spreads, model.quantities().size() - probes.size());
    }

    /** At random, since every n-th row of a table that was laid out as a grid may all share a value. */
    private List<Integer> sample() {
        return table.size() <= MOST_SAMPLED
                ? IntStream.range(0, table.size()).boxed().toList()
                : new Random(SEED)
                        .ints(0, table.size())
                        .distinct()
                        .limit(MOST_SAMPLED)
                        .boxed()
                        .toList();
    }

    private Ensemble.Spread spread(int probe, List<Integer> sample, BuiltModel built) {
        // After the probes, each well has its value and then its rate.
        int ofWells = probe - model.probes().size();
        Ensemble.Quantity quantity = ofWells < 0
                ? Ensemble.Quantity.PROBE
                : ofWells % 2 == 0 ? Ensemble.Quantity.WELL_VALUE : Ensemble.Quantity.WELL_RATE;
        OptionalDouble initial = switch (quantity) {
            case PROBE -> AnswerResult.initialValue(built, probe);
            case WELL_VALUE -> OptionalDouble.of(model.initialValue(probes.get(probe)));
            case WELL_RATE -> OptionalDouble.empty();
        };
        Matrix bands = new Matrix(steps.size(), Ensemble.PERCENTILES.size());
        for (int row = 0; row < steps.size(); row++) {
            double[] values = new double[sample.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = historiesOf(sample.get(i)).get(row, probe);
            }
            System.arraycopy(percentiles(values), 0, bands.data(), bands.start(row), bands.columns());
        }
        return new Ensemble.Spread(
                probes.get(probe),
                quantity,
                initial,
                bands,
                Arrays.stream(percentiles(finals[probe].clone())).boxed().toList(),
                row(extreme(finals[probe], -1), probe),
                row(extreme(finals[probe], 1), probe));
    }

    private Ensemble.Row row(int number, int probe) {
        return new Ensemble.Row(
                table.name(number), table.given(number), historiesOf(number).columns(probe, 1));
    }

    private Matrix historiesOf(int number) {
        return Objects.requireNonNull(histories.get(number));
    }

    private void keepHistories(int number, Answer answer) {
        Matrix kept = new Matrix(steps.size(), probes.size());
        for (int probe = 0; probe < probes.size(); probe++) {
            double[] history = answer.history(probes.get(probe));
            for (int row = 0; row < steps.size(); row++) {
                kept.set(row, probe, history[steps.get(row)]);
            }
        }
        histories.put(number, kept);
    }

    /** The first place of the largest value if the sign is 1, and of the least if it is −1. */
    private static int extreme(double[] values, int sign) {
        int found = 0;
        for (int i = 1; i < values.length; i++) {
            found = sign * values[i] > sign * values[found] ? i : found;
        }
        return found;
    }

    /** Sorts the values in place. */
    private static double[] percentiles(double[] values) {
        Arrays.sort(values);
        return Ensemble.PERCENTILES.stream()
                .mapToDouble(percent -> {
                    double place = percent / 100.0 * (values.length - 1);
                    int below = (int) place;
                    double above = values[Math.min(below + 1, values.length - 1)];
                    return values[below] + (place - below) * (above - values[below]);
                })
                .toArray();
    }
}
