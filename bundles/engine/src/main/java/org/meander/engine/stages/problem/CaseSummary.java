package org.meander.engine.stages.problem;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.meander.api.Option;
import org.meander.api.Provider;
import org.meander.api.input.Parameter;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Problem;
import org.meander.engine.providers.Kind;
import org.meander.engine.results.Summary;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Unknowns;

/** The parts of a summary that come from the case alone. */
public final class CaseSummary {
    /** The providers that a multiscale solve names. */
    public static final List<Kind<? extends Provider>> MULTISCALE =
            List.of(Kind.BASIS, Kind.AUXILIARY, Kind.SOLVER, Kind.KERNEL, Kind.SCHEME, Kind.EXECUTOR);

    private CaseSummary() {}

    /** Starts with what is known before any solve, and the providers of the given kinds. */
    public static Summary start(Setup setup, List<Kind<? extends Provider>> kinds) {
        Summary summary = new Summary(setup.session());
        summary.reused(setup.reused());
        for (Parameter parameter : setup.root().parameters()) {
            summary.put("parameters", parameter.name(), Map.of("value", parameter.value()));
        }
        summary.put(
                "size",
                "fine",
                freeNodes(setup.problem()) * setup.problem().mesh().time().steps());
        summary.putSection(
                "conductivity",
                Summary.statistics(statistics(
                        setup.problem().mesh().grid(),
                        setup.medium().conductivity(0).values())));
        summary.put(
                "services",
                Kind.DISCRETISATION.key(),
                setup.selection().offer(Kind.DISCRETISATION).name());
        kinds.forEach(kind -> summary.put(
                "services", kind.key(), setup.selection().offer(kind).name()));
        return summary;
    }

    /** Adds the options of the auxiliary space and the basis that the case gives, and the plan's choices. */
    public static void addMethod(Summary summary, Setup setup, Map<String, String> choices) {
        for (Option option : setup.methodOptions()) {
            Setting given = setup.method().get(option.key());
            if (given.present() && !given.isList() && !given.isMapping()) {
                String text = given.parameters().isEmpty()
                        ? given.text()
                        : given.expression().text();
                summary.put("method", option.key(), Summary.numberOrText(text));
            }
        }
        choices.forEach((key, value) -> summary.put("method", key, value(setup, key, value)));
    }

    /** The value of an option as a summary holds it: a number, a truth value or a word. */
    public static Object value(Setup setup, String key, String text) {
        boolean truth = setup.methodOptions().stream()
                .anyMatch(option ->
                        option.key().equals(key) && option.refinement() == Option.Refinement.SOURCE_CORRECTOR);
        return truth ? Boolean.valueOf(text) : Summary.numberOrText(text);
    }

    /** The statistics of a field over the active cells that have a value. */
    public static DoubleSummaryStatistics statistics(Grid grid, double[] cells) {
        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        for (int cell = 0; cell < cells.length; cell++) {
            if (grid.active(cell) && !Double.isNaN(cells[cell])) {
                statistics.accept(cells[cell]);
            }
        }
        return statistics;
    }

    /** The unknowns of active cells that are on no side with given values. */
    private static long freeNodes(Problem problem) {
        Grid grid = problem.mesh().grid();
        Unknowns unknowns = new Unknowns(grid);
        int[] fixed = Regions.fixedNodes(Regions.of(problem, List.of(Regions.step(problem, 0))));
        return unknowns.count() - Arrays.stream(fixed).filter(unknowns::used).count();
    }
}
