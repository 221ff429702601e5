package org.meander.numerics.discretisation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Wellbore;
import org.meander.api.result.WellHistory;
import org.meander.support.input.Wording;

/** Finds where a well passes a limit of its control, or cannot take its rate. It is named at its first such step. */
public final class WellLimits {
    /** A limit is passed by more than this share of the quantity's largest size, so that rounding passes none. */
    private static final double ROUNDING = 1e-9;

    private WellLimits() {}

    /** The warnings of a well, whose control during each step is given. */
    public static List<String> warnings(WellHistory well, IntFunction<Wellbore.Control> controls, Timeline time) {
        return Stream.of(
                        passed(well.name(), controls, "value", well.values(), Wellbore.Control::values, time),
                        passed(well.name(), controls, "rate", well.rates(), Wellbore.Control::rates, time),
                        blocked(well.name(), controls, well.rates(), time))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> passed(
            String well,
            IntFunction<Wellbore.Control> controls,
            String quantity,
            Matrix history,
            Function<Wellbore.Control, Interval> limits,
            Timeline time) {
        double slack = ROUNDING
                * Arrays.stream(history.copy().data()).map(Math::abs).max().orElse(0);
        for (int step = 0; step < time.steps(); step++) {
            Wellbore.Control control = controls.apply(step);
            Interval allowed = limits.apply(control);
            double value = history.get(step, 0);
            boolean below = value < allowed.low() - slack;
            if (control.mode() != Wellbore.Mode.SHUT && (below || value > allowed.high() + slack)) {
                return Optional.of("wells." + well + " passes a limit: at t = "
                        + Wording.number(time.endOf(step), 6)
                        + " its " + quantity + " is " + Wording.number(value, 6) + (below ? ", below " : ", above ")
                        + Wording.number(below ? allowed.low() : allowed.high(), 6)
                        + ". A well keeps its control at a limit, so give it another from that time if it should not.");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> blocked(
            String well, IntFunction<Wellbore.Control> controls, Matrix rates, Timeline time) {
        for (int step = 0; step < time.steps(); step++) {
            if (controls.apply(step).mode() == Wellbore.Mode.RATE
                    && controls.apply(step).datum().at(0, 0, 0, time.middleOf(step)) != 0
                    && rates.get(step, 0) == 0) {
                return Optional.of("wells." + well + " has a rate at t = " + Wording.number(time.middleOf(step), 6)
                        + ", but no open connection that conducts, so it passes nothing. Open one, or shut the well.");
            }
        }
        return Optional.empty();
    }
}
