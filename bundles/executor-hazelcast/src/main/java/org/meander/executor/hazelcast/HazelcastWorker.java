package org.meander.executor.hazelcast;

import java.nio.file.Path;
import java.util.List;
import org.meander.api.Progress;
import org.meander.api.SolveException;
import org.meander.api.patch.PatchWorker;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Runs a worker for {@code meander worker}, and tells the user what it does. */
@Component
public final class HazelcastWorker implements PatchWorker {
    private static final long TICK_MILLIS = 100;
    private static final int TICKS_BETWEEN_COUNTS = 100;

    /** A member counts as not running while it restarts to merge into another cluster, which takes less than this. */
    private static final int TICKS_TO_RESTART = 600;

    private final BundleContext context;
    private volatile boolean stopped;

    @Activate
    public HazelcastWorker(BundleContext context) {
        this.context = context;
    }

    @Deactivate
    void deactivate() {
        stopped = true;
    }

    @Override
    public void serve(String listen, List<String> members, int threads, Progress progress) {
        serve(listen, members, threads, Secret.NONE, progress);
    }

    @Override
    public void serve(String listen, List<String> members, int threads, Path secretFile, Progress progress) {
        serve(listen, members, threads, Secret.read(secretFile), progress);
    }

    private void serve(String listen, List<String> members, int threads, Secret secret, Progress progress) {
        Endpoint address = Endpoint.parse(listen, 0);
        List<Endpoint> others =
                members.stream().map(member -> Endpoint.parse(member, 1)).toList();
        try (Inventory inventory = Inventory.of(context);
                Worker worker = new Worker(address, others, threads, secret, inventory)) {
            worker.exposure().ifPresent(progress::warn);
            progress.note("Worker listening on " + worker.address() + ", threads: " + threads);
            watch(worker, progress);
            progress.note("Worker stopping, tasks solved: " + worker.solved());
        }
    }

    /** Returns when the thread is interrupted, with the flag cleared so that Hazelcast can close. */
    private void watch(Worker worker, Progress progress) {
        int size = 0;
        long solved = 0;
        int sinceCount = TICKS_BETWEEN_COUNTS;
        int down = 0;
        while (pause()) {
            down = worker.running() ? 0 : down + 1;
            if (stopped || down > TICKS_TO_RESTART) {
                throw new SolveException(
                        stopped ? "the cluster bundle was stopped" : "Hazelcast has shut this worker down");
            }
            if (down == 0 && worker.clusterSize() != size) {
                size = worker.clusterSize();
                progress.note("Workers in the cluster: " + size);
            }
            if (worker.solved() != solved && ++sinceCount > TICKS_BETWEEN_COUNTS) {
                solved = worker.solved();
                sinceCount = 0;
                progress.note("Tasks solved: " + solved);
            }
        }
    }

    private static boolean pause() {
        try {
            Thread.sleep(TICK_MILLIS);
            return true;
        } catch (InterruptedException e) {
            return false;
        }
    }
}
