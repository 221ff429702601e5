package org.meander.engine.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.meander.api.InputException;
import org.meander.api.problem.Point;
import org.meander.api.problem.Well;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.api.query.Scenario;
import org.meander.api.result.Result;
import org.meander.api.run.Meander;
import org.meander.engine.Multiscale;
import org.meander.engine.Outcome;
import org.meander.engine.Results;
import org.meander.engine.Session;
import org.meander.engine.Setup;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Selection;

/**
 * A run with a model file. It gives what a run without one would: the model is reused only if it answers the case exactly.
 * A model that does not is left as it is, since it may have taken hours to build.
 */
public final class ModelRun {
    private final Setup setup;
    private final Session session;
    private final Path file;
    private final boolean errors;

    private ModelRun(Setup setup, Path file, boolean errors) {
        this.setup = setup;
        this.file = file;
        this.errors = errors;
        session = setup.session();
    }

    /** Solves the case, and writes the results if the job has a folder. */
    public static Result run(Setup setup, Path file, Meander.Mode mode) {
        if (mode == Meander.Mode.FINE) {
            throw new InputException("--fine solves on the fine grid alone and uses no model; leave out --model");
        }
        Result result = new ModelRun(setup, file, mode == Meander.Mode.REFERENCE).solve();
        Results.write(setup.session(), result, folder -> {});
        return result;
    }

    private Result solve() {
        if (!Files.exists(file)) {
            session.note("There is no model " + file + " yet, so it is built and saved.");
            return ModelBuild.save(setup, file, errors).result();
        }
        String reason;
        try (LoadedModel loaded = new LoadedModel(session, file)) {
            Fingerprint fingerprint = new Fingerprint(setup);
            Optional<String> obstacle = fingerprint.obstacle(loaded.outline());
            if (obstacle.isPresent()) {
                reason = obstacle.get();
            } else if (errors) {
                reason = "--reference needs the basis at every step, which a saved model does not hold";
            } else {
                Optional<Result> result = session.catalog()
                        .call(session.catalog().first(Kind.QUERIES), unused -> reuse(loaded, fingerprint));
                if (result.isPresent()) {
                    return result.get();
                }
                reason = "the source is not made of the model's shapes";
            }
        }
        return rebuild(reason);
    }

    /** Empty if the source would have to be projected. */
    private Optional<Result> reuse(LoadedModel loaded, Fingerprint fingerprint) {
        LoadedModel.Bound bound = loaded.bind(setup.method(), session.workers());
        double started = session.seconds();
        Scenario scenario = scenario(bound.model(), fingerprint.sameSource(loaded.outline()));
        if (scenario.projected()) {
            return Optional.empty();
        }
        session.note("The model " + file + " is reused.");
        boolean own = fingerprint.sameLoads(loaded.outline());
        if (!own) {
            session.note("There is no balance: a saved model holds the fields at the output times only.");
        }
        Answer answer = bound.model().solve(scenario);
        AnswerResult result = new AnswerResult(session, bound, own);
        result.put("seconds", "build", 0.0);
        result.took(session.seconds() - started, 1);
        if (!setup.method().get(Selection.TOLERANCE).present()) {
            result.remove("errors");
        }
        result.addProbes(answer, setup.problem().probes());
        result.addFields(answer, setup.problem().outputSteps());
        return Optional.of(result.finish(session.title(), setup.root().toJson()));
    }

    private Scenario scenario(Model model, boolean sameSource) {
        Scenario scenario = sameSource
                ? model.scenario()
                : model.scenario().withSource(setup.problem().source());
        for (Well well : setup.problem().wells()) {
            Point at = well.at();
            scenario = scenario.withRate(well.name(), time -> well.rate().at(at.x(), at.y(), at.z(), time));
        }
        return scenario;
    }

    private Result rebuild(String reason) {
        session.note("The model is rebuilt for this run, because " + reason + ". " + file
                + " is left as it is; 'meander build' replaces it.");
        Outcome outcome = Multiscale.solve(setup, new Multiscale.Wants(List.of(), false, errors));
        outcome.summary().put("model", "action", "rebuilt");
        outcome.summary().put("model", "file", file.toString());
        outcome.summary().put("model", "reason", reason);
        return outcome.result();
    }
}
