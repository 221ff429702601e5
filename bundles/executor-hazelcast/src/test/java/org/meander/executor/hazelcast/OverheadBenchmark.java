package org.meander.executor.hazelcast;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.meander.api.Progress;
import org.meander.api.patch.Parcel;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.patch.PatchSolver;
import org.meander.api.patch.PatchTask;

/**
 * Prints what the cluster adds to a task: the time of tasks that compute nothing, on one worker over loopback. Both ends
 * are in this process, so the processor time is their sum. Its name keeps it out of the ordinary tests.
 */
class OverheadBenchmark {
    /** Kilobytes sent and returned, and the number of tasks. */
    private static final int[][] LOADS = {{1, 1, 5000}, {837, 3618, 300}, {47_000, 118_000, 8}};

    /** Returns as many reals as the task's one integer says. */
    private static final PatchSolver IDLE = (data, tools) ->
            new Parcel(List.of(), List.of(new double[data.integers().get(0)[0]]));

    @Test
    void measure() {
        try (Worker worker = new Worker(
                        Endpoint.parse("0", 0), List.of(), 1, Secret.NONE, ClusterTest.inventory(IDLE, "1"));
                PatchExecutor.Session session = ClusterTest.session(new Roster(
                        List.of(worker.address()),
                        ClusterTest.NO_WAIT,
                        ClusterTest.inventory(IDLE, "1"),
                        Progress.NONE))) {
            System.out.println("kB sent  kB returned  ms elapsed  ms of processor");
            for (int[] load : LOADS) {
                run(session, load);
                long start = System.nanoTime();
                Duration before = processorTime();
                run(session, load);
                System.out.printf(
                        Locale.ROOT,
                        "%7d  %11d  %10.2f  %15.2f%n",
                        load[0],
                        load[1],
                        (System.nanoTime() - start) / 1e6 / load[2],
                        processorTime().minus(before).toNanos() / 1e6 / load[2]);
            }
        }
    }

    private static void run(PatchExecutor.Session session, int[] load) {
        int realsPerKilobyte = 1000 / Double.BYTES;
        Parcel data = new Parcel(
                List.of(new int[] {load[1] * realsPerKilobyte}), List.of(new double[load[0] * realsPerKilobyte]));
        PatchTask task = new PatchTask(ClusterTest.NAME, IDLE, data.key(), () -> data);
        AtomicLong returned = new AtomicLong();
        session.solve(Collections.nCopies(load[2], task), (index, result) -> returned.addAndGet(result.bytes()));
        assertThat(returned).hasValue(1000L * load[1] * load[2]);
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
