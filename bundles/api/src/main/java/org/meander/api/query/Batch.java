package org.meander.api.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.problem.Side;

/**
 * Many scenarios that are given as arrays and answered as arrays, in a few calls however many they are. It suits callers
 * in other languages, for whom each call is dear. Immutable, but it does not copy the arrays that it is given.
 */
public final class Batch {
    /** The most scenarios that are solved together, and the most steps between them. Only their histories outlive them. */
    private static final int GROUP = 1024;

    private static final int GROUP_STEPS = 1 << 18;

    private final Model model;
    private final Scenario base;
    private final int size;
    private final List<BiFunction<Scenario, Integer, Scenario>> changes;

    /**
     * The answers of a batch. The caller owns the arrays.
     *
     * @param histories for each of {@link Model#quantities()}, the history of each scenario, one after another
     * @param bounds for each scenario, {@link ErrorBound#probes()}, or NaN if it has none
     * @param multiscale for each scenario, whether the multiscale part answered
     * @param doubtful the scenarios that have {@link Answer#warnings()}, counted from 0
     */
    public record Answers(double[][] histories, double[] bounds, boolean[] multiscale, int[] doubtful) {}

    private Batch(Model model, Scenario base, int size, List<BiFunction<Scenario, Integer, Scenario>> changes) {
        this.model = model;
        this.base = base;
        this.size = size;
        this.changes = changes;
    }

    /** A number of copies of a scenario of the model. */
    public static Batch of(Model model, Scenario base, int size) {
        int most = (Integer.MAX_VALUE - 8) / model.mesh().time().steps();
        if (size < 0 || size > most) {
            throw new InputException("a batch of this model holds up to " + most + " scenarios, not " + size);
        }
        return new Batch(model, base, size, List.of());
    }

    /** Gives each scenario a source, as an expression. */
    public Batch withSources(String[] expressions) {
        return with("sources", expressions.length, 1, (scenario, row) -> scenario.withSource(expressions[row]));
    }

    /** Gives each scenario a well's rate during every step. Those of one scenario follow those of the one before. */
    public Batch withRates(String well, double[] rates) {
        int steps = model.mesh().time().steps();
        return with(
                "rates of " + well,
                rates.length,
                steps,
                (scenario, row) -> scenario.withRates(well, Arrays.copyOfRange(rates, row * steps, (row + 1) * steps)));
    }

    /** Gives each scenario a well's rate, as an expression. */
    public Batch withRates(String well, String[] expressions) {
        return with(
                "rates of " + well,
                expressions.length,
                1,
                (scenario, row) -> scenario.withRate(well, expressions[row]));
    }

    /** Gives each scenario the value in a well with a radius at every step, laid out as rates are. */
    public Batch withValues(String well, double[] values) {
        int steps = model.mesh().time().steps();
        return with(
                "values of " + well,
                values.length,
                steps,
                (scenario, row) ->
                        scenario.withValues(well, Arrays.copyOfRange(values, row * steps, (row + 1) * steps)));
    }

    /** Gives each scenario the value in a well with a radius, as an expression. */
    public Batch withValues(String well, String[] expressions) {
        return with(
                "values of " + well,
                expressions.length,
                1,
                (scenario, row) -> scenario.withValue(well, expressions[row]));
    }

    /** Gives each scenario the data of a side, as an expression. */
    public Batch withBoundary(Side side, String[] expressions) {
        return with(
                "data of " + side.key(),
                expressions.length,
                1,
                (scenario, row) -> scenario.withBoundary(side, expressions[row]));
    }

    /** Gives each scenario a value of a parameter. */
    public Batch withParameter(String name, double[] values) {
        return with(
                "values of " + name, values.length, 1, (scenario, row) -> scenario.withParameter(name, values[row]));
    }

    /** One of the scenarios, counted from 0. */
    public Scenario scenario(int row) {
        if (row < 0 || row >= size) {
            throw new InputException("a batch of " + size + " has no scenario " + row);
        }
        Scenario scenario = base;
        try {
            for (BiFunction<Scenario, Integer, Scenario> change : changes) {
                scenario = change.apply(scenario, row);
            }
        } catch (InputException e) {
            throw new InputException("scenario " + row + ": " + e.getMessage(), e);
        }
        return scenario;
    }

    /** Solves all scenarios on the calling thread. Interrupting it cancels the batch. */
    public Answers solve(Progress progress) {
        int steps = model.mesh().time().steps();
        List<String> probes = model.quantities();
        double[][] histories = new double[probes.size()][size * steps];
        double[] bounds = new double[size];
        boolean[] multiscale = new boolean[size];
        IntStream.Builder doubtful = IntStream.builder();
        int together = Math.max(1, Math.min(GROUP, GROUP_STEPS / steps));
        int row = 0;
        while (row < size) {
            List<Scenario> group = IntStream.range(row, row + Math.min(together, size - row))
                    .mapToObj(this::scenario)
                    .toList();
            for (Answer answer : model.solve(group)) {
                for (int probe = 0; probe < histories.length; probe++) {
                    System.arraycopy(answer.history(probes.get(probe)), 0, histories[probe], row * steps, steps);
                }
                bounds[row] = answer.bound().map(ErrorBound::probes).orElse(Double.NaN);
                multiscale[row] = answer.part() == Part.MULTISCALE;
                if (!answer.warnings().isEmpty()) {
                    doubtful.add(row);
                }
                row++;
            }
            progress.update("scenarios", row, size);
        }
        return new Answers(histories, bounds, multiscale, doubtful.build().toArray());
    }

    private Batch with(String what, int given, int each, BiFunction<Scenario, Integer, Scenario> change) {
        if (given != size * each) {
            throw new InputException(
                    "a batch of " + size + " scenarios needs " + size * each + " " + what + ", not " + given);
        }
        List<BiFunction<Scenario, Integer, Scenario>> more = new ArrayList<>(changes);
        more.add(change);
        return new Batch(model, base, size, List.copyOf(more));
    }
}
