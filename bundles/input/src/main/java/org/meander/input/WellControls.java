package org.meander.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meander.api.Progress;
import org.meander.api.input.Setting;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Wellbore;
import org.meander.support.input.Wording;

/** Reads how a well with a radius is run: one rate or value, or a list of controls. */
final class WellControls {
    /** The share of a step by which a time may miss the step's end through rounding. */
    private static final double ROUNDING = 1e-6;

    private final Setting well;
    private final Mesh mesh;
    private final Progress progress;

    WellControls(Setting well, Mesh mesh, Progress progress) {
        this.well = well;
        this.mesh = mesh;
        this.progress = progress;
    }

    List<Wellbore.Control> read(String name) {
        Setting list = well.get("controls");
        if (Stream.of("rate", "value", "controls")
                        .filter(key -> well.get(key).present())
                        .count()
                != 1) {
            throw well.error("give one of rate, value and controls");
        }
        if (!list.present()) {
            return List.of(control(well, 0));
        }
        if (!list.isList() || list.items().isEmpty()) {
            throw list.error("give a list, as in [{from: 0, rate: 10}, {from: 5, shut: true}]");
        }
        List<Wellbore.Control> controls = new ArrayList<>();
        for (Setting item : list.items()) {
            item.allowOnly(List.of("from", "rate", "value", "shut", "limits"));
            double from = item.get("from").number();
            if (!controls.isEmpty() && from <= controls.get(controls.size() - 1).from()) {
                throw item.get("from").error("the times must increase");
            }
            warnWithinStep(name, from, mesh.time(), progress);
            controls.add(control(item, from));
        }
        return controls;
    }

    /** A step takes what holds at its mid-time, so a change within one moves to its start or its end. */
    static void warnWithinStep(String name, double when, Timeline time, Progress progress) {
        double passed = time.stepsAt(when);
        if (passed > 0 && passed < time.steps() && Math.abs(passed - Math.rint(passed)) > ROUNDING) {
            progress.warn("wells." + name + " changes at t = " + Wording.number(when) + ", within a step, so the change"
                    + " takes effect at t = " + Wording.number(time.timeAfter(Math.ceil(passed - 0.5)))
                    + ". Let a step end at that time, with time.step-sizes if need be.");
        }
    }

    private Wellbore.Control control(Setting control, double from) {
        boolean shut =
                control.get("shut").choice(List.of("true", "false"), "false").equals("true");
        Setting rate = control.get("rate");
        Setting value = control.get("value");
        if (Stream.of(shut, rate.present(), value.present())
                        .filter(given -> given)
                        .count()
                != 1) {
            throw control.error("give one of {rate: Q}, {value: V} and {shut: true}");
        }
        Setting limits = control.get("limits").present() ? control.get("limits") : well.get("limits");
        limits.allowOnly(List.of("min-value", "max-value", "min-rate", "max-rate"));
        Wellbore.Mode mode = shut ? Wellbore.Mode.SHUT : rate.present() ? Wellbore.Mode.RATE : Wellbore.Mode.VALUE;
        SpaceTimeFunction datum = shut ? SpaceTimeFunction.ZERO : datum(rate.present() ? rate : value);
        return new Wellbore.Control(from, mode, datum, range(limits, "value"), range(limits, "rate"));
    }

    private SpaceTimeFunction datum(Setting setting) {
        SpaceTimeFunction function = CaseDatum.read(setting, mesh);
        if (IntStream.range(0, 3).anyMatch(function::variesAlong)) {
            throw setting.error("for a well with a radius this may vary in t only; remove x, y and z");
        }
        return function;
    }

    private static Interval range(Setting limits, String quantity) {
        Setting low = limits.get("min-" + quantity);
        Setting high = limits.get("max-" + quantity);
        Interval range = new Interval(
                low.present() ? low.number() : Double.NEGATIVE_INFINITY,
                high.present() ? high.number() : Double.POSITIVE_INFINITY);
        if (range.width() < 0) {
            throw high.error("this is below min-" + quantity);
        }
        return range;
    }
}
