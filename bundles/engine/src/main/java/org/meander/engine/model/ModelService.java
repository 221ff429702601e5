package org.meander.engine.model;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.Workers;
import org.meander.api.query.Model;
import org.meander.api.query.Models;
import org.meander.api.result.Result;
import org.meander.api.run.Job;
import org.meander.api.run.Meander;
import org.meander.api.run.ModelJobs;
import org.meander.engine.Engine;
import org.meander.engine.Results;
import org.meander.engine.Setup;
import org.meander.engine.providers.Kind;

/** Builds, queries and opens models with an engine's providers. */
public final class ModelService implements ModelJobs, Models {
    private final Engine engine;

    public ModelService(Engine engine) {
        this.engine = engine;
    }

    @Override
    public Result build(Job job) {
        Path file = job.model().orElseThrow(() -> new InputException("a build needs the name of its model file"));
        return engine.inSession(job, session -> {
            Setup setup = Setup.of(session, session.readCase(), Meander.Mode.MULTISCALE);
            Result result = ModelBuild.save(setup, file, false).result();
            Results.write(session, result, folder -> {});
            return result;
        });
    }

    @Override
    public Result query(Job job, @Nullable Path scenarios, Set<Extra> extras) {
        return engine.inSession(job, session -> {
            try (LoadedModel loaded = new LoadedModel(session, job.file())) {
                return session.catalog().call(session.catalog().first(Kind.QUERIES), unused -> {
                    Query query = new Query(session, loaded, extras);
                    return scenarios == null ? query.single() : new Batch(session, query, scenarios).solve();
                });
            }
        });
    }

    /** The model keeps the providers that it was opened with, and outlives this job, whose threads it cannot use. */
    @Override
    public Model open(Path file) {
        return engine.inSession(Job.of(file).threads(1), session -> {
            LoadedModel loaded = new LoadedModel(session, file);
            try {
                return loaded.bind(loaded.root().get("method"), Workers.SERIAL).model();
            } catch (RuntimeException e) {
                loaded.close();
                throw e;
            }
        });
    }
}
