package org.meander.engine.stages.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meander.api.input.Expression;
import org.meander.api.input.Setting;
import org.meander.api.model.ModelOutline;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Probe;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Well;
import org.meander.api.problem.Wellbore;
import org.meander.engine.job.Session;
import org.meander.numerics.fine.DataCheck;
import org.meander.numerics.fine.Unresolved;
import org.meander.support.input.Wording;

/** Warns of data that the steps or the cells do not resolve. No solver can make up for them. */
public final class DataWarnings {
    /** The totals are estimates with about this many digits. */
    private static final int DIGITS = 3;

    /** A part below this share of the whole is shown as zero. */
    private static final double NEGLIGIBLE = 1e-3;

    /** Totals within this share of each other do not explain a warning by themselves. */
    private static final double ALIKE = 0.1;

    private DataWarnings() {}

    /** Checks all data of a case. */
    static void give(Setup setup) {
        warn(
                setup.session(),
                DataCheck.of(
                        setup.problem(),
                        function(setup.root().get("initial")),
                        setup.tools().workers()));
    }

    /** Checks the source and the rates of a query, whose case is {@code root}. */
    public static void giveForLoads(Session session, Setting root, ModelOutline model) {
        List<Well> wells = new ArrayList<>();
        for (Probe well : model.sources().wells()) {
            SpaceTimeFunction rate = function(root.get("wells").get(well.name()).get("rate"));
            if (rate != null) {
                wells.add(new Well(well.name(), well.at(), rate));
            }
        }
        List<Wellbore> wellbores = model.sources().wellbores().stream()
                .map(well -> withControls(well.name(), root.get("wells").get(well.name())))
                .toList();
        warn(
                session,
                DataCheck.ofLoads(model.mesh(), function(root.get("source")), wells, wellbores, session.workers()));
    }

    /** A well that has nothing but those of its rates and values that are expressions. */
    private static Wellbore withControls(String name, Setting well) {
        List<Wellbore.Control> controls = new ArrayList<>();
        for (Setting control :
                well.get("controls").present() ? well.get("controls").items() : List.of(well)) {
            boolean rate = control.get("rate").present();
            SpaceTimeFunction datum = function(control.get(rate ? "rate" : "value"));
            if (datum != null) {
                controls.add(new Wellbore.Control(
                        0, rate ? Wellbore.Mode.RATE : Wellbore.Mode.VALUE, datum, Interval.ALL, Interval.ALL));
            }
        }
        return new Wellbore(name, List.of(), controls, 0);
    }

    /** Data with the same finding, such as the sides under {@code boundary.all}, share a sentence. */
    private static void warn(Session session, List<Unresolved> data) {
        Map<Finding, List<String>> keys = new LinkedHashMap<>();
        for (Unresolved datum : data) {
            keys.computeIfAbsent(Finding.of(datum), unused -> new ArrayList<>()).add(datum.key());
        }
        for (Map.Entry<Finding, List<String>> entry : keys.entrySet()) {
            Finding finding = entry.getKey();
            session.warn("The " + finding.culprit() + " do not resolve " + String.join(", ", entry.getValue()) + ": "
                    + finding.evidence() + ". Raise " + finding.remedy() + ".");
        }
    }

    private record Finding(String culprit, String evidence, String remedy) {
        static Finding of(Unresolved datum) {
            String evidence = totals(datum);
            if (datum.steps() && datum.cells()) {
                return new Finding("steps and the cells", evidence, "time.steps and domain.cells");
            }
            return datum.steps()
                    ? new Finding("steps", evidence, "time.steps")
                    : new Finding("cells", evidence, "domain.cells");
        }
    }

    private static String totals(Unresolved datum) {
        Unresolved.Parts given = datum.given();
        Unresolved.Parts sampled = datum.sampled();
        double least = NEGLIGIBLE * given.gross();
        boolean signed = Math.max(given.positive(), sampled.positive()) > least
                && Math.min(given.negative(), sampled.negative()) < -least;
        String quantity = datum.amount() ? "total" : "mean departure from " + Wording.number(datum.level(), 2 * DIGITS);
        String text = "the " + quantity + " is " + parts(given, signed, least) + " as given, and "
                + parts(sampled, signed, least) + " as the solver samples it";
        double gap = Math.abs(given.positive() - sampled.positive()) + Math.abs(given.negative() - sampled.negative());
        return gap < ALIKE * given.gross() && datum.misplaced() > 2 * ALIKE
                ? text + ", but " + Math.round(100 * datum.misplaced()) + " % of it lands at the wrong place or time"
                : text;
    }

    private static String parts(Unresolved.Parts parts, boolean signed, double least) {
        return signed
                ? number(parts.positive(), least) + " up and " + number(-parts.negative(), least) + " down"
                : number(parts.net(), least);
    }

    private static String number(double value, double least) {
        return Wording.number(Math.abs(value) < least ? 0 : value, DIGITS);
    }

    private static @Nullable SpaceTimeFunction function(Setting field) {
        return field.present() && !field.isMapping() ? new Given(field.expression()) : null;
    }

    /** An expression of the case, for data that a problem or a query holds as samples only. */
    private record Given(Expression expression) implements SpaceTimeFunction {
        @Override
        public double at(double x, double y, double z, double t) {
            return expression.at(x, y, z, t);
        }

        @Override
        public Interval bounds(Interval x, Interval y, Interval z, Interval t) {
            return expression.bounds(x, y, z, t);
        }

        @Override
        public boolean variesAlong(int axis) {
            return expression.variesAlong(axis);
        }
    }
}
