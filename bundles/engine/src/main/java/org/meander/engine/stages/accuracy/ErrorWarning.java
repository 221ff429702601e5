package org.meander.engine.stages.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.meander.engine.stages.solve.Errors;
import org.meander.engine.stages.solve.Solution;

/** Warns of a solution whose measured error is large, with the likely cause and the settings that help. */
public final class ErrorWarning {
    private static final int MOST_CAUSES = 2;

    private ErrorWarning() {}

    /** For the solution that a command hands out, and not for those that it tried before. */
    public static void giveIfLarge(Solution solution) {
        solution.errors()
                .filter(Errors::large)
                .ifPresent(errors -> solution.setup().session().warn(text(solution, errors)));
    }

    private static String text(Solution solution, Errors errors) {
        Causes search = new Causes(solution.setup().problem());
        Remedies remedies = new Remedies(solution);
        List<Cause> causes =
                search.find(remedies.layers()).stream().limit(MOST_CAUSES).toList();
        String atProbes =
                errors.probes().isPresent() ? ", and " + percent(errors.probes().getAsDouble()) + " at the probes" : "";
        String atWells =
                errors.wells().isPresent() ? ", and " + percent(errors.wells().getAsDouble()) + " at the wells" : "";
        return "The error is " + percent(errors.change()) + " of the solution's change in L2" + atProbes + atWells
                + (causes.size() == 1 ? ". The likely cause is " : ". The likely causes are ")
                + causes.stream().map(Cause::phrase).collect(Collectors.joining(", and "))
                + ". To make it smaller, " + String.join(", or ", remedies.against(causes, search.weakAxis())) + ".";
    }

    static String percent(double value) {
        return String.format(Locale.ROOT, "%.3g %%", value);
    }
}
