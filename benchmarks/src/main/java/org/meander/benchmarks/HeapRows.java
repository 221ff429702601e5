package org.meander.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.meander.benchmarks.Bench.Run;

/** Large builds in heaps that do not hold their bases. A build that does not fit fails the group. */
record HeapRows(Bench bench, Table table) {
    void measure() throws IOException {
        run("large-2d", bench.example("large-2d"), 2);
        run("random-2d", bench.benchmarkCase("random-2d"), 2);
        run("large-3d", bench.benchmarkCase("large-3d"), 6);
        run("rough-3d", bench.benchmarkCase("rough-3d"), 6);
        Run model = bench.meanderOnce(
                heap(6), "build", bench.benchmarkCase("four-wells-3d"), "--model", bench.file("model"));
        add("Listed model of four-wells-3d", 6, model);
    }

    private void run(String name, Path file, int gibibytes) throws IOException {
        add("Default run of " + name, gibibytes, bench.meanderOnce(heap(gibibytes), "run", file));
    }

    private void add(String work, int gibibytes, Run run) throws IOException {
        table.add(
                "heaps",
                List.of("Work", "Heap, GiB", "Whole job, s", "Its fine solve, s", "L2 error, %"),
                List.of(
                        work,
                        gibibytes,
                        run.number("/seconds/total"),
                        run.number("/seconds/fine"),
                        run.number("/errors/l2_percent")));
    }

    private static Map<String, String> heap(int gibibytes) {
        return Map.of("MEANDER_HEAP", gibibytes + "g");
    }
}
