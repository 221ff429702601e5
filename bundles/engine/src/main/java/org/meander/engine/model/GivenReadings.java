package org.meander.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.meander.api.Progress;
import org.meander.api.fit.Reading;
import org.meander.api.model.ModelOutline;
import org.meander.api.model.ModelWell;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Wellbore;
import org.meander.api.query.Answer;
import org.meander.support.input.Wording;

/**
 * Sets aside the readings of a rate or a value that the well's control gives. No parameter moves those, and if they counted
 * as readings that fit, the standard errors would be too small.
 */
final class GivenReadings {
    /** A reading that differs from the control by this share of the largest one is of another schedule. */
    private static final double DIFFERENT = 0.05;

    private GivenReadings() {}

    /** The other readings, in their order. The answer is one for the controls under which they were taken. */
    static List<Reading> without(List<Reading> readings, ModelOutline outline, Answer answer, Progress progress) {
        List<Reading> kept = new ArrayList<>(readings);
        Timeline time = outline.mesh().time();
        for (ModelWell well : outline.sources().wellbores()) {
            for (String quantity : List.of(ModelWell.VALUE, ModelWell.RATE)) {
                String name = well.name() + quantity;
                Predicate<Reading> given =
                        reading -> reading.probe().equals(name) && isGiven(well, quantity, reading.step(time));
                report(
                        name,
                        kept.stream().filter(given).toList(),
                        answer,
                        quantity.equals(ModelWell.VALUE) ? well.initial() : 0,
                        time,
                        progress);
                kept.removeIf(given);
            }
        }
        return List.copyOf(kept);
    }

    /** At time 0 a well is still shut. */
    private static boolean isGiven(ModelWell well, String quantity, int step) {
        boolean atValue = step >= 0
                && well.steps().get(step).mode() == Wellbore.Mode.VALUE
                && well.steps().get(step).index() > 0;
        return atValue == quantity.equals(ModelWell.VALUE);
    }

    private static void report(
            String name, List<Reading> given, Answer answer, double start, Timeline time, Progress progress) {
        if (given.isEmpty()) {
            return;
        }
        progress.note("Of " + name + ", " + given.size()
                + " readings are left out, as the well's control gives it at their times.");
        double[] history = answer.history(name);
        double largest = given.stream()
                .mapToDouble(reading -> Math.abs(reading.value() - start))
                .max()
                .orElseThrow();
        given.stream()
                .filter(reading -> reading.step(time) >= 0
                        && Math.abs(reading.value() - history[reading.step(time)]) > DIFFERENT * largest)
                .findFirst()
                .ifPresent(reading -> progress.warn("The reading of " + name + " at t = "
                        + Wording.number(reading.time()) + " is " + Wording.number(reading.value())
                        + ", but the well's control gives " + Wording.number(history[reading.step(time)])
                        + ". Set the controls under which the readings were taken with --set."));
    }
}
