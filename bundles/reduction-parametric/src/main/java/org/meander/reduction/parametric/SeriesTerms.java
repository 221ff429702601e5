package org.meander.reduction.parametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meander.api.InputException;
import org.meander.api.Workers;
import org.meander.kit.algebra.Vectors;

/**
 * Further terms for the entries that are a {@link Series}. Each such entry is a function of its own, but those that depend on the
 * same θ are nearly dependent. So a few are chosen as weights, greedily, and all others are written as sums of those.
 */
final class SeriesTerms {
    /** The functions are compared at so many drawn values. */
    static final int DRAWS = 240;

    /** With more terms than this in one group, those draws would say too little. */
    private static final int MOST_TERMS = DRAWS / 4;

    private final Map<List<Integer>, List<Entry>> groups = new LinkedHashMap<>();

    private record Entry(Fields fields, int place, Series series) {}

    void add(Fields fields, int place, Series series) {
        groups.computeIfAbsent(series.terms(), unused -> new ArrayList<>()).add(new Entry(fields, place, series));
    }

    boolean isEmpty() {
        return groups.isEmpty();
    }

    /**
     * Puts the entries into their fields, and returns the texts of all weights, which start with the given ones.
     *
     * @param draws those weights at the {@link #DRAWS}
     * @param accuracy relative, for each entry at each draw
     */
    List<String> extend(List<String> texts, List<double[]> draws, double accuracy, Workers workers) {
        List<String> all = new ArrayList<>(texts);
        for (List<Entry> group : groups.values()) {
            Span span = new Span(group.get(0).series(), draws);
            for (Optional<Entry> next = Optional.of(group.get(0));
                    next.isPresent();
                    next = span.furthest(group, accuracy)) {
                workers.checkCancelled();
                if (span.size() == MOST_TERMS) {
                    throw new InputException(
                            "no model can be built, because the flow between cells depends on too many parameters at once; let fewer of them act in one cell, or narrow their ranges");
                }
                span.add(next.get().series());
                all.add(next.get().series().text(texts));
            }
            for (Entry entry : group) {
                double[] factors = span.factors(entry.series());
                for (int term = 0; term < factors.length; term++) {
                    entry.fields().set(all.size() - factors.length + term, entry.place(), factors[term]);
                }
            }
        }
        return all;
    }

    /** The span of the chosen functions at the draws, as Q R. All are divided by the first, so that small values count too. */
    private static final class Span {
        private final List<double[]> draws;
        private final double[] first;
        private final List<double[]> directions = new ArrayList<>();

        /** The columns of R. */
        private final List<double[]> chosen = new ArrayList<>();

        Span(Series first, List<double[]> draws) {
            this.draws = draws;
            this.first = draws.stream().mapToDouble(first::at).toArray();
        }

        int size() {
            return directions.size();
        }

        void add(Series series) {
            double[] rest = values(series);
            double[] column = Arrays.copyOf(reduce(rest), size() + 1);
            double length = Vectors.norm(rest);
            column[size()] = length;
            directions.add(Arrays.stream(rest).map(value -> value / length).toArray());
            chosen.add(column);
        }

        /** The entry that is missed by the largest share of itself at any draw, if that is more than the accuracy. */
        Optional<Entry> furthest(List<Entry> entries, double accuracy) {
            Entry furthest = null;
            double most = accuracy;
            for (Entry entry : entries) {
                double[] values = values(entry.series());
                double[] rest = values.clone();
                reduce(rest);
                for (int draw = 0; draw < rest.length; draw++) {
                    if (Math.abs(rest[draw] / values[draw]) > most) {
                        most = Math.abs(rest[draw] / values[draw]);
                        furthest = entry;
                    }
                }
            }
            return Optional.ofNullable(furthest);
        }

        /** The factor of each chosen function in another. */
        double[] factors(Series series) {
            double[] factors = reduce(values(series));
            for (int term = size() - 1; term >= 0; term--) {
                factors[term] /= chosen.get(term)[term];
                Dense.add(-factors[term], chosen.get(term), 0, factors, term);
            }
            return factors;
        }

        private double[] values(Series series) {
            double[] values = new double[first.length];
            Arrays.setAll(values, draw -> series.at(draws.get(draw)) / first[draw]);
            return values;
        }

        /** Takes the part in the span off a vector, and returns its coordinates. The second pass removes the first's rounding. */
        private double[] reduce(double[] rest) {
            double[] coordinates = new double[size()];
            for (int pass = 0; pass < 2; pass++) {
                for (int i = 0; i < size(); i++) {
                    double along = Vectors.dot(directions.get(i), rest);
                    Vectors.add(-along, directions.get(i), rest);
                    coordinates[i] += along;
                }
            }
            return coordinates;
        }
    }
}
