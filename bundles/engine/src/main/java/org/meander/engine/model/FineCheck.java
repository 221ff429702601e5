package org.meander.engine.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.input.Setting;
import org.meander.api.model.BuiltModel;
import org.meander.api.model.ModelWell;
import org.meander.api.model.ParameterSpace;
import org.meander.api.query.Answer;
import org.meander.api.query.Part;
import org.meander.api.result.WellHistory;
import org.meander.api.run.Meander;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.engine.results.Summary;
import org.meander.engine.stages.problem.ProblemStage;
import org.meander.engine.stages.problem.Setup;
import org.meander.engine.stages.solve.AnswerCheck;
import org.meander.support.files.Json;
import org.meander.support.input.Wording;

/** Measures a saved model's answers against fine solves, for which it reads the case's data files again. */
final class FineCheck {
    /** The label of the case's folder, as a path from the model's. */
    static final String FOLDER = "folder";

    private final Session session;
    private final LoadedModel loaded;
    private final List<Map<String, Object>> checks = new ArrayList<>();
    private @Nullable AnswerCheck worst;
    private double seconds;

    /** Refuses data files that are missing, or are not those that the model was built from. */
    FineCheck(Session session, LoadedModel loaded) {
        this.session = session;
        this.loaded = loaded;
        Fingerprint found;
        try {
            found = new Fingerprint(setUp(loaded.root()));
        } catch (InputException e) {
            throw new InputException(
                    "--check reads the case's data again, from where the build found them: " + e.getMessage(), e);
        }
        if (!found.sameData(loaded.outline())) {
            throw new InputException(loaded.file() + ": --check needs the data that the model was built from, but the"
                    + " case's data files have changed; restore them, or build again");
        }
    }

    /** What is wrong with a measured error, if anything. */
    static Optional<String> warning(AnswerCheck check, Part part, BuiltModel built) {
        String error = "The error against the fine solution is " + Wording.number(check.percent(), 3) + " %";
        if (part == Part.MULTISCALE) {
            return Optional.of(error + ". List the source's shapes under model.shapes and build again, leave out"
                            + " --upscaled, or solve it with 'meander run --fine'.")
                    .filter(unused -> check.errors().large());
        }
        String key = ParameterSpace.rangedIn(check.fine().setup().root()).isEmpty()
                ? "model.tolerance"
                : "model.parameter-tolerance";
        return Optional.of(error + ", which is more than " + key + " allows. Inputs that cancel, or probes that hardly"
                        + " change, need a smaller tolerance, down to what rounding permits.")
                .filter(unused ->
                        check.percent() > 100 * built.listed().orElseThrow().tolerance());
    }

    /** Measures the answer for a case, and returns what is wrong with it, if anything. */
    Optional<String> measure(String name, Setting root, Answer answer) {
        AnswerCheck check =
                AnswerCheck.of(setUp(located(root)), answer, loaded.outline().fieldSteps());
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("name", name);
        entry.put("part", answer.part().key());
        entry.putAll(check.section());
        checks.add(entry);
        seconds += check.seconds();
        worst = worst == null || check.percent() > worst.percent() ? check : worst;
        return warning(check, answer.part(), loaded.built());
    }

    /** The fine history of each of the model's quantities in the worst check. */
    Map<String, double[]> fineHistories() {
        Map<String, double[]> histories = new LinkedHashMap<>();
        Objects.requireNonNull(worst)
                .fine()
                .recording()
                .histories()
                .forEach(history -> histories.put(
                        history.probe().name(), history.values().copy().data()));
        for (WellHistory well : worst.fine().recording().wells()) {
            histories.put(well.name() + ModelWell.VALUE, well.values().copy().data());
            histories.put(well.name() + ModelWell.RATE, well.rates().copy().data());
        }
        return histories;
    }

    /** Reports each check, and as the errors those of the worst. */
    void report(Summary summary) {
        summary.putSection("errors", Objects.requireNonNull(worst).section());
        summary.put("checks", List.copyOf(checks));
        summary.put("seconds", "fine", seconds / checks.size());
    }

    /** A data file that the query names lies beside the model, and the case's own lie beside the case. */
    private Setting located(Setting root) {
        Setting saved = loaded.root();
        Setting placed = located(root, "source", root.get("source"), saved.get("source"));
        for (WellKey key : WellKey.of(saved)) {
            placed = located(placed, key.key(), key.in(root), key.in(saved));
        }
        return placed;
    }

    private static Setting located(Setting root, String key, Setting datum, Setting saved) {
        return datum.isMapping() && !datum.toJson().equals(saved.toJson())
                ? root.with(key + ".file", Json.compact(datum.get("file").path().toString()))
                : root;
    }

    private Setup setUp(Setting root) {
        Path folder = loaded.file()
                .toAbsolutePath()
                .resolveSibling(loaded.outline().labels().getOrDefault(FOLDER, ""));
        Catalog catalog = session.catalog();
        Setting placed = catalog.call(
                catalog.first(Kind.CASES),
                reader -> reader.parse(root.toJson(), loaded.file().toString(), folder.normalize()));
        return ProblemStage.of(session, placed, Meander.Mode.FINE);
    }
}
