package org.meander.engine;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.patch.PatchTask;
import org.meander.engine.providers.Kind;

/** The executor's session for one build. A plan gets it unopened, so that planning alone joins no cluster. */
final class Patches implements PatchExecutor.Session {
    private final Setup setup;
    private volatile PatchExecutor.@Nullable Session opened;

    Patches(Setup setup) {
        this.setup = setup;
    }

    void open() {
        opened = setup.call(
                Kind.EXECUTOR,
                executor -> executor.open(
                        setup.method(), setup.tools(), setup.selection().names(), setup.session()));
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
