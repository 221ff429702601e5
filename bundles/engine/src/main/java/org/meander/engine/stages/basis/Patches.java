package org.meander.engine.stages.basis;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.Provider;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.patch.PatchTask;
import org.meander.engine.checkpoint.CheckpointSession;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.engine.stages.problem.Setup;

/** The executor's session for one build. A plan gets it unopened, so that planning alone joins no cluster. */
public final class Patches implements PatchExecutor.Session {
    private final Setup setup;
    private final Kind<? extends Provider> author;
    private volatile PatchExecutor.@Nullable Session opened;

    Patches(Setup setup) {
        this(setup, Kind.BASIS);
    }

    /** For the tasks that the chosen provider of a kind makes. */
    public Patches(Setup setup, Kind<? extends Provider> author) {
        this.setup = setup;
        this.author = author;
    }

    /** Whether the user asked for workers or for a checkpoint, so that it is worth making tasks of any independent work. */
    public static boolean askedFor(Setup setup) {
        return remote(setup) || setup.session().job().checkpoint().isPresent();
    }

    /** Whether tasks run in other processes. */
    public static boolean remote(Setup setup) {
        return !setup.session().catalog().all(Kind.EXECUTOR).isEmpty()
                && setup.call(Kind.EXECUTOR, PatchExecutor::remote);
    }

    public void open() {
        Session job = setup.session();
        opened = job.job()
                .checkpoint()
                .<PatchExecutor.Session>map(
                        folder -> new CheckpointSession(folder, versions(), job.workers(), job, this::openExecutor))
                .orElseGet(this::openExecutor);
    }

    private PatchExecutor.Session openExecutor() {
        return setup.call(
                Kind.EXECUTOR,
                executor -> executor.open(
                        setup.method(), setup.tools(), setup.selection().names(), setup.session()));
    }

    /** The providers that a patch's result depends on, each with its bundle's version. */
    private ContentKey versions() {
        ContentKey.Builder key = ContentKey.of("providers");
        for (Kind<? extends Provider> kind : List.of(author, Kind.SCHEME, Kind.KERNEL)) {
            Offer<?> offer = setup.selection().offer(kind);
            key.add(offer.name()).add(offer.bundle());
        }
        return key.build();
    }

    @Override
    public void solve(List<PatchTask> tasks, PatchExecutor.Results results) {
        PatchExecutor.Session session = opened;
        if (session == null) {
            throw new IllegalStateException("patches can be solved only during the build");
        }
        Set<Integer> answered = ConcurrentHashMap.newKeySet();
        setup.run(
                Kind.EXECUTOR,
                unused -> session.solve(tasks, (task, result) -> {
                    if (task < 0 || task >= tasks.size() || !answered.add(task)) {
                        throw setup.failure(
                                Kind.EXECUTOR, "gave a result for task " + task + " that nobody was waiting for");
                    }
                    results.accept(task, result);
                }));
        if (answered.size() < tasks.size()) {
            throw setup.failure(Kind.EXECUTOR, "gave " + answered.size() + " results for " + tasks.size() + " tasks");
        }
    }

    @Override
    public void close() {
        PatchExecutor.Session session = opened;
        opened = null;
        if (session != null) {
            setup.run(Kind.EXECUTOR, unused -> session.close());
        }
    }
}
