package org.meander.api.result;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.meander.api.algebra.Matrix;

/**
 * How the answers of a batch of scenarios spread.
 *
 * @param scenarios how many there are
 * @param sampled how many of them the bands are taken from
 * @param steps those at which the curves have values, ascending
 * @param omitted how many further quantities there are, which have no spread here
 */
public record Ensemble(int scenarios, int sampled, List<Integer> steps, List<Spread> spreads, int omitted) {
    /** The percentiles of a spread. They are interpolated linearly between the sorted values. */
    public static final List<Integer> PERCENTILES = List.of(5, 25, 50, 75, 95);

    public Ensemble {
        steps = List.copyOf(steps);
        spreads = List.copyOf(spreads);
    }

    /** What a spread is of. A rate holds during each step, and the others are values at its end. */
    public enum Quantity {
        PROBE,
        WELL_VALUE,
        WELL_RATE
    }

    /**
     * The spread of one probe, or of the value or the rate of one well.
     *
     * @param initial its value at time 0, if that is known
     * @param bands a row for each of the steps, and a column for each percentile
     * @param finals each percentile at the end time, over all scenarios
     * @param lowest the scenario with the least value at the end time
     * @param highest the one with the largest
     */
    public record Spread(
            String name,
            Quantity quantity,
            OptionalDouble initial,
            Matrix bands,
            List<Double> finals,
            Row lowest,
            Row highest) {
        public Spread {
            finals = List.copyOf(finals);
        }
    }

    /**
     * One scenario.
     *
     * @param settings the keys that its row sets, with their values as written
     * @param values one column, with a row for each of the steps
     */
    public record Row(String name, List<Map.Entry<String, String>> settings, Matrix values) {
        public Row {
            settings = List.copyOf(settings);
        }
    }
}
