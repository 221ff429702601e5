package org.meander.engine.stages.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.meander.api.Progress;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Wellbore;
import org.meander.api.result.WellHistory;
import org.meander.support.input.Wording;

/** Warns of wells that pass a limit of their control, or that cannot take their rate. Each is named at its first such step. */
public final class WellWarnings {
    /** A limit is passed by more than this share of the quantity's largest size, so that rounding passes none. */
    private static final double ROUNDING = 1e-9;

    private WellWarnings() {}

    public static void give(Solution solution) {
        Problem problem = solution.setup().problem();
        give(
                problem.wellbores(),
                solution.recording().wells(),
                problem.mesh().time(),
                solution.setup().session());
    }

    /** The histories are those of the wells, in their order. */
    public static void give(List<Wellbore> wells, List<WellHistory> histories, Timeline time, Progress progress) {
        for (int i = 0; i < wells.size(); i++) {
            Wellbore well = wells.get(i);
            WellHistory history = histories.get(i);
            passed(well, "value", history.values(), Wellbore.Control::values, time)
                    .ifPresent(progress::warn);
            passed(well, "rate", history.rates(), Wellbore.Control::rates, time).ifPresent(progress::warn);
            blocked(well, history.rates(), time).ifPresent(progress::warn);
        }
    }

    private static Optional<String> passed(
            Wellbore well,
            String quantity,
            Matrix history,
            Function<Wellbore.Control, Interval> limits,
            Timeline time) {
        double slack = ROUNDING
                * Arrays.stream(history.copy().data()).map(Math::abs).max().orElse(0);
        for (int step = 0; step < time.steps(); step++) {
            Wellbore.Control control = well.control(time, step);
            Interval allowed = limits.apply(control);
            double value = history.get(step, 0);
            boolean below = value < allowed.low() - slack;
            if (control.mode() != Wellbore.Mode.SHUT && (below || value > allowed.high() + slack)) {
                return Optional.of("wells." + well.name() + " passes a limit: at t = "
                        + Wording.number(time.endOf(step), 6)
                        + " its " + quantity + " is " + Wording.number(value, 6) + (below ? ", below " : ", above ")
                        + Wording.number(below ? allowed.low() : allowed.high(), 6)
                        + ". A well keeps its control at a limit, so give it another from that time if it should not.");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> blocked(Wellbore well, Matrix rates, Timeline time) {
        for (int step = 0; step < time.steps(); step++) {
            if (well.control(time, step).mode() == Wellbore.Mode.RATE
                    && well.datum(time, step) != 0
                    && rates.get(step, 0) == 0) {
                return Optional.of(
                        "wells." + well.name() + " has a rate at t = " + Wording.number(time.middleOf(step), 6)
                                + ", but no open connection that conducts, so it passes nothing. Open one, or shut the well.");
            }
        }
        return Optional.empty();
    }
}
