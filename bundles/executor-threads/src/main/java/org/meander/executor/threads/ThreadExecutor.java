package org.meander.executor.threads;

import java.util.Map;
import org.meander.api.Progress;
import org.meander.api.Provider;
import org.meander.api.input.Setting;
import org.meander.api.method.Tools;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.patch.PatchTask;
import org.osgi.service.component.annotations.Component;

/** Runs tasks on the job's own threads. A task's data exist only while it runs, so memory grows with the threads. */
@Component(property = {Provider.NAME + "=threads", "service.ranking:Integer=100"})
public final class ThreadExecutor implements PatchExecutor {
    @Override
    public Session open(Setting method, Tools tools, Map<String, String> providers, Progress progress) {
        return (tasks, results) -> tools.workers().forEach(tasks.size(), index -> {
            PatchTask task = tasks.get(index);
            results.accept(index, task.local().solve(task.data().get(), tools));
        });
    }
}
