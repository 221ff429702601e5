package org.meander.engine.stages.accuracy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meander.api.SolveException;
import org.meander.engine.providers.Selection;
import org.meander.engine.results.Summary;
import org.meander.engine.stages.basis.BasisStage;
import org.meander.engine.stages.basis.SolveRequest;
import org.meander.engine.stages.problem.CaseSummary;
import org.meander.engine.stages.problem.Setup;
import org.meander.engine.stages.solve.Errors;
import org.meander.engine.stages.solve.Solution;
import org.meander.support.input.Wording;

/**
 * Judges the solutions of one case, and plans a richer method after each that is not accurate enough. The goal is
 * {@code method.tolerance}, which must be met. Without one, a case that left the accuracy to its basis has the goal of an
 * error that is not {@link Errors#large() large}, and gets the best solution found if that is out of reach.
 */
public final class MethodSearch {
    private final Setup given;
    private final OptionalDouble tolerance;
    private final List<Map<String, Object>> attempts = new ArrayList<>();
    private @Nullable MethodLadder ladder;
    private double leastExcess = Double.POSITIVE_INFINITY;
    private Map<String, String> bestMethod = Map.of();
    private @Nullable Solution best;

    public MethodSearch(Setup setup) {
        given = setup;
        tolerance = setup.selection().tolerance();
        if (tolerance.isPresent() && setup.session().job().isUnchecked()) {
            throw setup.method()
                    .get(Selection.TOLERANCE)
                    .error("--unchecked skips the fine solve, which a tolerance needs; leave out one of them");
        }
    }

    /** A request that also asks for what judging needs. A tolerance often takes several attempts. */
    public SolveRequest extend(SolveRequest request) {
        return tolerance.isPresent() ? request.sharingReference().again() : request;
    }

    /**
     * Takes a solution, and returns the plan to try next unless the search is over.
     *
     * @throws SolveException if a tolerance is not met, and no method is left that fits the heap
     */
    public Optional<BasisStage> judge(BasisStage basis, Solution solution) {
        if (attempts.isEmpty()
                && tolerance.isEmpty()
                && !(basis.automatic()
                        && solution.errors().filter(Errors::large).isPresent())) {
            best = solution;
            return Optional.empty();
        }
        if (solution.errors().isEmpty()) {
            return Optional.empty();
        }
        if (ladder == null) {
            ladder = tolerance.isPresent() ? MethodLadder.forTolerance(given) : MethodLadder.forOpenChoices(given);
        }
        double excess = record(basis, solution, solution.errors().get());
        if (excess <= 1) {
            return Optional.empty();
        }
        Optional<BasisStage> next = ladder.above(basis, excess);
        if (tolerance.isEmpty()) {
            return next.filter(plan -> plan.fits() && plan.measured());
        }
        BasisStage plan = next.orElseThrow(() -> unmet("degrees and layers go no higher, so use more blocks or slabs"));
        if (!plan.fits()) {
            throw unmet(describe(MethodLadder.rung(plan)) + " would need " + Wording.bytes(plan.bytes())
                    + ", so set MEANDER_HEAP higher");
        }
        return next;
    }

    /** The solution to hand out once the search is over. Its summary lists the attempts. */
    public Solution best() {
        Solution solution = Objects.requireNonNull(best);
        Summary summary = solution.summary();
        bestMethod.forEach((key, value) -> summary.put("method", key, CaseSummary.value(given, key, value)));
        if (tolerance.isPresent()) {
            summary.put("tolerance", "l2_percent", tolerance.getAsDouble());
            summary.put("tolerance", "change_percent", tolerance.getAsDouble());
        }
        if (!attempts.isEmpty()) {
            summary.put(tolerance.isPresent() ? "tolerance" : "auto", "attempts", List.copyOf(attempts));
        }
        return solution;
    }

    /** Returns the error as a multiple of the goal. A solution that misses a tolerance is let go before the next build. */
    private double record(BasisStage basis, Solution solution, Errors errors) {
        Map<String, String> method = MethodLadder.rung(basis);
        Map<String, Object> attempt = new LinkedHashMap<>();
        method.forEach((key, value) -> attempt.put(key, CaseSummary.value(given, key, value)));
        attempt.put("l2_percent", errors.l2());
        attempt.put("change_percent", errors.change());
        errors.probes().ifPresent(percent -> attempt.put("probe_percent", percent));
        errors.wells().ifPresent(percent -> attempt.put("well_percent", percent));
        attempts.add(attempt);

        double inL2 = Math.max(errors.l2(), errors.change());
        double excess = tolerance.isPresent() ? inL2 / tolerance.getAsDouble() : errors.excess();
        if (excess < leastExcess) {
            leastExcess = excess;
            bestMethod = method;
            best = tolerance.isEmpty() || excess <= 1 ? solution : null;
        }
        String verdict = tolerance.isPresent()
                ? " in L2 is " + ErrorWarning.percent(inL2) + ", which " + (excess <= 1 ? "meets" : "misses")
                        + " the tolerance of " + Wording.number(tolerance.getAsDouble()) + " %."
                : " is " + ErrorWarning.percent(errors.largest()) + (excess <= 1 ? "." : ", which is too large.");
        given.session().note("With " + describe(method) + " the error" + verdict);
        return excess;
    }

    private SolveException unmet(String reason) {
        return new SolveException("method.tolerance = " + Wording.number(tolerance.getAsDouble())
                + " is not met: the best error in L2 was " + ErrorWarning.percent(leastExcess * tolerance.getAsDouble())
                + ", with " + describe(bestMethod) + "; " + reason + ", or a larger tolerance");
    }

    private static String describe(Map<String, String> method) {
        return method.isEmpty()
                ? "the case's method"
                : method.entrySet().stream()
                        .map(entry -> entry.getKey() + " " + entry.getValue())
                        .collect(Collectors.joining(", "));
    }
}
