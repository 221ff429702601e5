package org.meander.engine.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.input.Setting;
import org.meander.api.model.BuiltModel;
import org.meander.api.model.ModelOutline;
import org.meander.api.model.ModelStore;
import org.meander.api.model.Queries;
import org.meander.api.problem.Problem;
import org.meander.engine.Multiscale;
import org.meander.engine.Outcome;
import org.meander.engine.Session;
import org.meander.engine.Setup;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;

/** Solves a case while keeping what queries need, and saves that. */
final class ModelBuild {
    private static final String STAGE = "saving the model";

    private ModelBuild() {}

    /** With {@code errors} the solution is compared with the fine one. */
    static Outcome save(Setup setup, Path file, boolean errors) {
        Session session = setup.session();
        Catalog catalog = session.catalog();
        ModelStore store = catalog.first(Kind.STORE).get();
        store.checkTarget(file);
        ModelOutline.Sources sources =
                catalog.call(catalog.first(Kind.QUERIES), queries -> queries.sources(setup.problem(), setup.root()));
        Map<String, String> labels = new LinkedHashMap<>(new Fingerprint(setup).labels());

        Outcome outcome = Multiscale.solve(setup, new Multiscale.Wants(sources.shapes(), true, errors));

        double started = session.seconds();
        session.update(STAGE, 0, 2);
        labels.put(BuildSummary.LABEL, BuildSummary.text(outcome.result().summary()));
        BuiltModel model = assemble(outcome, sources, labels);
        session.update(STAGE, 1, 2);
        long bytes = write(store, model, outcome.coefficients(), file, session.workers());
        session.update(STAGE, 2, 2);
        outcome.summary().put("seconds", "save", session.seconds() - started);
        outcome.summary().put("model", "action", "saved");
        outcome.summary().put("model", "file", file.toString());
        outcome.summary().put("model", "bytes", bytes);
        return outcome;
    }

    private static BuiltModel assemble(Outcome outcome, ModelOutline.Sources sources, Map<String, String> labels) {
        Setup setup = outcome.setup();
        Problem problem = setup.problem();
        Catalog catalog = setup.session().catalog();
        ModelOutline outline = new ModelOutline(
                setup.session().title(),
                portable(setup.root()).toJson(),
                labels,
                problem.mesh(),
                problem.probes(),
                sources,
                problem.outputSteps());
        Map<Integer, Matrix> conductivity = new HashMap<>();
        for (int step : outline.fieldSteps()) {
            conductivity.put(
                    step, Matrix.column(problem.medium().conductivity(step).values()));
        }
        Queries.Means means = new Queries.Means(
                catalog.first(Kind.CASES).get(),
                setup.selection().offer(Kind.SOLVER).get(),
                setup.method(),
                setup.tools().kernel(),
                setup.tools().workers());
        return catalog.call(
                catalog.first(Kind.QUERIES),
                queries -> queries.assemble(outline, outcome.slabs(), conductivity, means));
    }

    /** Where the patches were solved is no part of a model, which others may be given. */
    private static Setting portable(Setting root) {
        Setting portable = root;
        for (String key : List.of(Kind.EXECUTOR.key(), "cluster")) {
            portable = root.get("method").get(key).present() ? portable.with("method." + key, "null") : portable;
        }
        return portable;
    }

    private static long write(ModelStore store, BuiltModel model, Matrix solution, Path file, Workers workers) {
        try {
            store.save(model, solution, file, workers);
            return Files.size(file);
        } catch (IOException e) {
            throw new SolveException(
                    "cannot save the model as " + file + ": " + e + "; an earlier model there is unchanged", e);
        }
    }
}
