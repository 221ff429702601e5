package org.meander.engine.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.meander.api.Option;
import org.meander.api.Provider;
import org.meander.api.input.Setting;
import org.meander.api.model.ModelOutline;
import org.meander.api.problem.Point;
import org.meander.api.problem.Probe;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Source;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Wellbore;
import org.meander.engine.cache.StageKey;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Selection;
import org.meander.engine.stages.problem.Setup;

/**
 * What a model depends on, by content: fields count by their values, wherever their files lie. The kernel, the executor
 * and the threads change a result by rounding at most, and do not count.
 */
final class Fingerprint {
    private static final String PREFIX = "key.";
    private static final String SOURCE = "source";
    private static final String RATES = "rates";
    private static final String TABLES = "tables";
    private static final String WELLBORES = "wellbores";
    private static final String METHOD = "method";
    private static final List<String> FIXED = List.of("medium", METHOD, "boundary", "initial");

    private final Setup setup;
    private final Problem problem;
    private final Map<String, String> labels = new LinkedHashMap<>();

    Fingerprint(Setup setup) {
        this.setup = setup;
        problem = setup.problem();
        add("medium", key -> key.content().add(problem.medium().key()));
        add(METHOD, this::addMethod);
        add("boundary", key -> key.reading(setup.root().get("boundary")));
        add("initial", key -> key.content().add(problem.initial().copy().data()));
        add(SOURCE, this::addSource);
        add(RATES, key -> key.reading(setup.root().get("wells")));
        if (!problem.wellbores().isEmpty()) {
            add(WELLBORES, key -> problem.wellbores().forEach(well -> addWellbore(well, key)));
        }
        List<Setting> tables = new ArrayList<>();
        findTables(setup.root().get("boundary"), tables);
        findTables(setup.root().get("wells"), tables);
        if (!tables.isEmpty()) {
            add(TABLES, key -> tables.forEach(table -> key.contentOf(table.path())));
        }
    }

    /** The keys, to be saved with a model. */
    Map<String, String> labels() {
        return labels;
    }

    /** Why a model cannot answer the case whatever its source is, if it cannot. */
    Optional<String> obstacle(ModelOutline model) {
        if (!model.mesh().equals(problem.mesh())) {
            return Optional.of("the grid or the time steps have changed");
        }
        if (problem.wellbores().isEmpty() ? !model.sources().wellbores().isEmpty() : !same(WELLBORES, model)) {
            return Optional.of("a well with a radius has changed in more than its rates and values");
        }
        for (String part : FIXED) {
            if (!same(part, model)) {
                return Optional.of("the " + (part.equals("initial") ? "initial state" : part) + " has changed");
            }
        }
        List<Probe> wells = problem.wells().stream()
                .map(well -> new Probe(well.name(), well.at()))
                .toList();
        if (wells.size() != model.sources().wells().size()
                || !model.sources().wells().containsAll(wells)) {
            return Optional.of("a well has been added, removed or moved");
        }
        List<Point> points = model.probes().stream().map(Probe::at).toList();
        if (!problem.probes().stream().map(Probe::at).allMatch(points::contains)) {
            return Optional.of("a probe has been added or moved");
        }
        if (!model.fieldSteps().containsAll(problem.outputSteps())) {
            return Optional.of("an output time has been added");
        }
        if (setup.method().get(Selection.TOLERANCE).present() && !sameLoads(model)) {
            return Optional.of("its tolerance was met for another source or other rates");
        }
        return Optional.empty();
    }

    /** Whether all that data files can give is what the model was built with. */
    boolean sameData(ModelOutline model) {
        return same("medium", model)
                && same("initial", model)
                && same(SOURCE, model)
                && (!labels.containsKey(PREFIX + TABLES) || same(TABLES, model));
    }

    boolean sameSource(ModelOutline model) {
        return same(SOURCE, model);
    }

    /** Whether the source and the rates are those that the model was built with. */
    boolean sameLoads(ModelOutline model) {
        return same(SOURCE, model) && same(RATES, model);
    }

    private boolean same(String part, ModelOutline model) {
        String saved = model.labels().get(PREFIX + part);
        return saved != null && saved.equals(labels.get(PREFIX + part));
    }

    private void add(String part, Consumer<StageKey.Builder> content) {
        StageKey.Builder key = new StageKey.Builder(part);
        content.accept(key);
        labels.put(PREFIX + part, key.build().content().hex());
    }

    /** An option that is given its default counts as one that is left out. */
    private void addMethod(StageKey.Builder key) {
        key.reading(setup.method().get(Selection.TOLERANCE));
        for (Kind<? extends Provider> kind : List.of(Kind.AUXILIARY, Kind.BASIS, Kind.SCHEME, Kind.SOLVER)) {
            key.content().add(setup.selection().offer(kind).name());
            for (Option option : setup.selection().options(kind)) {
                Setting given = setup.method().get(option.key());
                boolean scalar = !given.isList() && !given.isMapping();
                if (given.present() && !(scalar && given.text().equalsIgnoreCase(option.fallback()))) {
                    key.reading(given).content().add(option.key());
                }
            }
        }
    }

    /** Its indices are a part of the discretised medium. */
    private void addWellbore(Wellbore well, StageKey.Builder key) {
        Timeline time = problem.mesh().time();
        key.content().add(well.name()).add(well.cells()).add(new double[] {well.offset()});
        for (int step = 0; step < time.steps(); step++) {
            Wellbore.Control control = well.control(time, step);
            key.content().add(control.mode().name()).add(new double[] {
                control.values().low(),
                control.values().high(),
                control.rates().low(),
                control.rates().high()
            });
        }
    }

    private static void findTables(Setting setting, List<Setting> files) {
        if (setting.isList()) {
            setting.items().forEach(item -> findTables(item, files));
        } else if (setting.isMapping()) {
            Setting file = setting.get("file");
            if (file.present() && !file.isMapping()) {
                files.add(file);
            }
            setting.entries().values().forEach(entry -> findTables(entry, files));
        }
    }

    private void addSource(StageKey.Builder key) {
        Setting source = setup.root().get(SOURCE);
        if (source.isMapping()) {
            for (Source.Term term : problem.source().terms().orElseThrow()) {
                key.content().add(term.shape().density().toDense().data());
            }
        } else if (source.present()) {
            key.content().add(source.expression().text());
        }
    }
}
