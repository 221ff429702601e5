package org.meander.reduction.parametric;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.meander.api.InputException;

/** Splits arrays that are known at the draws into {@link Fields}. An array that an epoch shares with the one before is split once. */
final class Splitter {
    private final TermFit fit;
    private final Uses uses;
    private final SeriesTerms series = new SeriesTerms();
    private Map<List<double[]>, Fields> earlier = Map.of();
    private Map<List<double[]>, Fields> recent = new HashMap<>();

    Splitter(TermFit fit, Uses uses) {
        this.fit = fit;
        this.uses = uses;
    }

    /** The entries so far that need further terms. */
    SeriesTerms series() {
        return series;
    }

    void nextEpoch() {
        earlier = recent;
        recent = new HashMap<>();
    }

    /** Refuses an array that is no sum of the terms. The sections are those of the case that can be the cause. */
    Fields split(List<double[]> drawn, String... sections) {
        return split(drawn, (draw, entry) -> 0, entry -> List.of(), sections);
    }

    /** The same, but an entry may be a {@link Series} of the parts that are suggested for it. */
    Fields split(
            List<double[]> drawn, TermFit.Noise noise, IntFunction<List<Series.Resistance>> parts, String... sections) {
        // Lists of arrays are equal if they hold the same objects.
        Fields known = recent.getOrDefault(drawn, earlier.get(drawn));
        Fields fields = known != null ? known : new Fields(drawn.get(0).length);
        if (known == null) {
            fields.setAll(fit.split(drawn, noise, entry -> inSeries(drawn, entry, parts.apply(entry), fields))
                    .orElseThrow(() -> refusal(sections)));
        }
        recent.put(drawn, fields);
        return fields;
    }

    /** The resistance of one entry of a coefficient, times the θ of a number. */
    Series.Resistance resistance(int above, Fields coefficient, int entry) {
        return Series.Resistance.of(above, coefficient.at(entry, fit.weights().size()));
    }

    /** The numbers of those θ that give a well's skin, and that of the constant. */
    int[] skins() {
        List<String> texts = fit.weights().texts();
        return IntStream.range(0, texts.size())
                .filter(term -> term == 0 || uses.factorsOf("skin").contains(texts.get(term)))
                .toArray();
    }

    InputException refusal(String... sections) {
        String start = "no model can be built, because " + uses.subjectIn(sections);
        return new InputException(
                sections[0].equals("wells")
                        ? start
                                + " changes a well's index in a way that no model can follow, as the anisotropy across a well does; give the index of its connections, or remove the range"
                        : start + " does more to the " + sections[0]
                                + " than scale parts of it; write it as a factor of a field, or remove its range");
    }

    private boolean inSeries(List<double[]> drawn, int entry, List<Series.Resistance> parts, Fields fields) {
        Optional<Series> found = parts.isEmpty()
                ? Optional.empty()
                : Series.fit(
                        parts,
                        fit.atDraws(),
                        drawn.stream().mapToDouble(array -> array[entry]).toArray());
        found.ifPresent(conductance -> series.add(fields, entry, conductance));
        return found.isPresent();
    }
}
