package org.meander.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.meander.api.InputException;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.patch.PatchSolver;
import org.meander.api.result.Result;
import org.meander.api.run.BasisChoice;
import org.meander.api.run.Inventory;
import org.meander.api.run.Job;
import org.meander.api.run.Meander;
import org.meander.api.run.StudyRow;
import org.meander.engine.cache.StageCache;
import org.meander.engine.commands.Basis;
import org.meander.engine.commands.Check;
import org.meander.engine.commands.FineRun;
import org.meander.engine.commands.ModelRun;
import org.meander.engine.commands.RowSolver;
import org.meander.engine.commands.Run;
import org.meander.engine.commands.Services;
import org.meander.engine.commands.Study;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Offer;
import org.meander.engine.providers.ProviderFailure;
import org.meander.engine.providers.Registry;
import org.meander.support.input.Wording;
import org.meander.support.threads.ThreadWorkers;

/** Holds the providers, the configuration and the cache, and runs jobs with them. */
public final class Engine implements Meander {
    private final Registry registry = new Registry();
    private final StageCache cache = new StageCache();
    private volatile Configuration configuration = new Configuration(Map.of(), false);

    public void register(Offer<?> offer) {
        registry.add(offer);
    }

    /** Later jobs no longer see the provider, and what it computed is forgotten. Running jobs go on with it. */
    public void withdraw(Offer<?> offer) {
        registry.remove(offer);
        cache.drop(offer);
    }

    /** Takes effect with the next job. */
    public void configure(Configuration changed) {
        configuration = changed;
    }

    @Override
    public Result run(Job job, Mode mode) {
        if (mode == Mode.FINE) {
            return inSession(job, FineRun::execute);
        }
        Optional<Path> model = job.model();
        return inSession(
                job,
                session ->
                        model.isPresent() ? ModelRun.execute(session, mode, model.get()) : Run.execute(session, mode));
    }

    @Override
    public Result check(Job job) {
        return inSession(job, Check::execute);
    }

    @Override
    public void study(Job job, List<Map<String, String>> variants, Consumer<StudyRow> rows) {
        inSession(job, session -> Study.execute(session, variants, rows));
    }

    @Override
    public Result basis(Job job, BasisChoice choice) {
        return inSession(job, session -> Basis.execute(session, choice));
    }

    @Override
    public Inventory services() {
        return Services.execute(registry.snapshot(configuration.values()));
    }

    /** Solves the rows of other processes' studies. A row names its providers, so the configured defaults play no part. */
    public PatchSolver rowSolver() {
        return new RowSolver(() -> registry.snapshot(Map.of()));
    }

    /** Gives some work the providers and threads of a job, and turns its failures into those that callers expect. */
    <R> R inSession(Job job, Function<Session, R> work) {
        Configuration current = configuration;
        cache.resize(current.cacheBytes());
        try (ThreadWorkers workers = new ThreadWorkers(job.threads().orElseGet(current::threads))) {
            return work.apply(
                    new Session(job, registry.snapshot(current.values()), workers, cache, !current.oneShot()));
        } catch (ProviderFailure | InputException | SolveException failure) {
            // An interrupted read or wait fails in many ways, all of which mean the same.
            Workers.SERIAL.checkCancelled();
            throw failure instanceof ProviderFailure
                    ? new SolveException(String.valueOf(failure.getMessage()), failure)
                    : failure;
        } catch (OutOfMemoryError e) {
            cache.shrinkTo(0);
            throw new SolveException(
                    "out of memory in a heap of "
                            + Wording.bytes((double) Runtime.getRuntime().maxMemory())
                            + "; set MEANDER_HEAP higher, or use fewer cells, layers or threads, or --unchecked",
                    e);
        }
    }
}
