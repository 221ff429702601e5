package org.meander.engine.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.meander.api.InputException;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Shape;
import org.meander.api.problem.Side;
import org.meander.api.problem.Source;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.query.Model;
import org.meander.api.query.Scenario;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.engine.results.PresentationKeys;

/** What a job's {@code --set} does to a saved case. Anything that would need a new build is refused. */
final class Overrides {
    private static final String SOURCE = "source";
    private static final String WELLS = "wells";
    private static final String METHOD = "method";
    private static final String BOUNDARY = "boundary";
    private static final String OUTPUT = "output";

    private final Session session;
    private final Setting saved;
    private final Setting root;
    private final ParameterChanges parameters;
    private final List<SideRule> changedSides = new ArrayList<>();

    Overrides(Session session, Setting saved, Grid grid) {
        this.session = session;
        this.saved = saved;
        root = SideRule.completed(saved, session.override(saved), grid);
        List<String> free = new ArrayList<>(List.of(SOURCE, WELLS, BOUNDARY, METHOD, OUTPUT, ParameterChanges.SECTION));
        free.addAll(PresentationKeys.SECTIONS);
        requireSame(saved, root, free);
        requireSame(saved.get(OUTPUT), root.get(OUTPUT), PresentationKeys.OUTPUT);
        PresentationKeys.check(root);
        parameters = new ParameterChanges(saved, root);
        findChangedSides(grid);
        requireSame(saved.get(METHOD), root.get(METHOD), solverKeys());
        for (String well : keys(saved.get(WELLS), root.get(WELLS))) {
            Setting now = root.get(WELLS).get(well);
            if (!saved.get(WELLS).get(well).present()) {
                Set<String> known = saved.get(WELLS).entries().keySet();
                throw now.error("the model has no such well, and a query cannot add one; "
                        + (known.isEmpty() ? "it was built with none" : "it has " + String.join(", ", known)));
            }
            WellKey.requireSameControls(saved, root, well);
        }
    }

    /** The case with the overrides. */
    Setting root() {
        return root;
    }

    /** Whether the source, the rates, the boundary data and the parameters are still the case's own. */
    boolean keepLoads() {
        return same(saved.get(SOURCE), root.get(SOURCE))
                && same(saved.get(WELLS), root.get(WELLS))
                && changedSides.isEmpty()
                && keepParameters();
    }

    boolean keepParameters() {
        return parameters.isEmpty();
    }

    boolean changeSolver() {
        return !same(saved.get(METHOD).get(Kind.SOLVER.key()), root.get(METHOD).get(Kind.SOLVER.key()));
    }

    Scenario applyTo(Model model) {
        Scenario scenario = same(saved.get(SOURCE), root.get(SOURCE)) ? model.scenario() : withSource(model);
        for (WellKey key : WellKey.of(saved)) {
            if (!same(key.in(saved), key.in(root))) {
                scenario = withDatum(scenario, key, model.mesh());
            }
        }

        for (SideRule rule : changedSides) {
            Scenario before = scenario;
            String text = rule.data().present() ? parameters.textOf(rule.data()) : "0";
            scenario = located(rule.data(), () -> before.withBoundary(rule.side(), text));
        }
        return parameters.applyTo(scenario);
    }

    private Scenario withDatum(Scenario scenario, WellKey key, Mesh mesh) {
        Setting datum = key.in(root);
        if (!datum.isMapping()) {
            String text = parameters.textOf(datum);
            return located(datum, () -> key.change(scenario, text));
        }
        parameters.requireFixedIn(datum);
        Catalog catalog = session.catalog();
        SpaceTimeFunction table = catalog.call(catalog.first(Kind.PROBLEMS), reader -> reader.datum(datum, mesh));
        return located(datum, () -> key.change(scenario, time -> table.at(0, 0, 0, time)));
    }

    private void findChangedSides(Grid grid) {
        root.get(BOUNDARY)
                .allowOnly(
                        Stream.concat(Stream.of("all"), Side.of(grid).stream().map(Side::key))
                                .toList());
        for (Side side : Side.of(grid)) {
            SideRule before = SideRule.of(saved, side);
            SideRule now = SideRule.of(root, side);
            now.requireKindOf(before);
            if (!same(before.data(), now.data())) {
                changedSides.add(now);
            }
        }
    }

    private Scenario withSource(Model model) {
        Setting source = root.get(SOURCE);
        if (!source.isMapping()) {
            String text = source.present() ? parameters.textOf(source) : "0";
            return located(source, () -> model.scenario().withSource(text));
        }
        parameters.requireFixedIn(source);
        Catalog catalog = session.catalog();
        double[] density = catalog.call(
                catalog.first(Kind.FIELDS),
                fields -> fields.read(source, model.mesh().grid(), 0, session));
        return model.scenario().withSource(new SteadySource(density));
    }

    private static Scenario located(Setting setting, Supplier<Scenario> change) {
        try {
            return change.get();
        } catch (InputException e) {
            throw setting.error(String.valueOf(e.getMessage()));
        }
    }

    private List<String> solverKeys() {
        Catalog catalog = session.catalog();
        List<String> keys = new ArrayList<>(List.of(Kind.SOLVER.key(), Kind.KERNEL.key()));
        catalog.run(
                catalog.choose(Kind.SOLVER, root.get(METHOD)),
                solver -> solver.options().forEach(option -> keys.add(option.key())));
        return keys;
    }

    private static void requireSame(Setting before, Setting after, List<String> free) {
        for (String key : keys(before, after)) {
            if (free.stream().noneMatch(key::equalsIgnoreCase) && !same(before.get(key), after.get(key))) {
                throw after.get(key)
                        .error(
                                "a query can change source, wells.NAME.rate, wells.NAME.value, parameters.NAME.value, the data of the boundary, method.solver and"
                                        + " method.kernel only;"
                                        + " for anything else build a new model");
            }
        }
    }

    private static Set<String> keys(Setting before, Setting after) {
        Set<String> keys = new LinkedHashSet<>(before.entries().keySet());
        keys.addAll(after.entries().keySet());
        return keys;
    }

    private static boolean same(Setting before, Setting after) {
        return before.toJson().equals(after.toJson());
    }

    /** A source that a file gives. */
    private static final class SteadySource implements Source {
        private final double[] density;

        SteadySource(double[] density) {
            this.density = density;
        }

        @Override
        public double[] density(int step) {
            return density.clone();
        }

        @Override
        public Optional<List<Term>> terms() {
            Shape shape = new Shape(SOURCE, SparseMatrix.of(Matrix.of(density, 1, density.length)));
            return Optional.of(List.of(new Term(shape, (x, y, z, t) -> 1)));
        }
    }
}
