package org.meander.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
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
    /** How often a job is started, if the updates of its providers keep failing it. */
    private static final int ATTEMPTS = 10;

    private final Registry registry;
    private final StageCache cache = new StageCache();
    private volatile Configuration configuration = new Configuration(Map.of(), false);

    public Engine() {
        this(() -> {});
    }

    /** Takes what registers the providers that are started only when a job misses one. */
    public Engine(Runnable reserve) {
        registry = new Registry(reserve);
    }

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
        AtomicBoolean fresh = new AtomicBoolean(true);
        Consumer<StudyRow> listener = rows.andThen(row -> fresh.set(false));
        inSession(job, session -> Study.execute(session, variants, listener), fresh::get);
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
        return inSession(job, work, () -> true);
    }

    /** Work that an update has taken a provider from starts again, so that it never mixes two versions. */
    private <R> R inSession(Job job, Function<Session, R> work, BooleanSupplier repeatable) {
        for (int attempt = 1; ; attempt++) {
            try {
                return attempt(job, work);
            } catch (SolveException e) {
                boolean updated = e.getCause() instanceof ProviderFailure failure && failure.updated();
                if (!updated || attempt == ATTEMPTS || !repeatable.getAsBoolean()) {
                    throw e;
                }
                job.progress().note("The job starts again: " + e.getMessage() + ".");
            }
        }
    }

    private <R> R attempt(Job job, Function<Session, R> work) {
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
