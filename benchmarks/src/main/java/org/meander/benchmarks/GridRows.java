package org.meander.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.meander.benchmarks.Bench.Run;
import org.meander.fine.multigrid.SmootherRate;

/** The fine solver on large grids in 3D. */
record GridRows(Bench bench, Peers peers, Table table) {
    private static final String SECONDS = "/seconds/fine";

    /** hypre stops at a residual of 1e-9, which leaves more than that in the solution of rough rock. */
    private static final double AGREEMENT = 1e-5;

    void measure() throws IOException {
        for (String name : List.of("large-3d", "rough-3d")) {
            Path file = bench.benchmarkCase(name);
            // The threshold with which hypre is fastest on the case.
            double threshold = name.equals("rough-3d") ? 0.5 : 0.25;
            Run[] ours = new Run[1];
            Bench.Figure serial = () -> {
                ours[0] = bench.meanderOnce(Map.of(), "run", file, "--fine", "--threads", 1);
                return ours[0].number(SECONDS);
            };
            table.compare(
                    "Fine solve on one thread, " + name + ", against hypre",
                    bench.pair(
                            serial,
                            () -> Peers.secondsIfAgreeing(name, ours[0], peers.hypre(file, threshold), AGREEMENT)));
            table.compare(
                    "Fine solve on one thread, " + name + ", against two",
                    bench.pair(
                            serial,
                            () -> bench.meanderOnce(Map.of(), "run", file, "--fine")
                                    .number(SECONDS)));
            table.compare(
                    "The same in a warm process, " + name,
                    bench.pair(
                            () -> bench.warmRun(file, "--fine", "--threads", 1).number(SECONDS),
                            () -> bench.warmRun(file, "--fine").number(SECONDS)));
        }
        table.compare("Fine solve on one thread, 128³ cells, against two", perValue(128, 1), perValue(128, 2), "ns");
        table.compare("Fine solve of 200³ cells in a 6 GiB heap, against 64³", perValue(200, 2), perValue(64, 2), "ns");
        SmootherRate rate = SmootherRate.measure(160, 30);
        table.compare("The smoother, against the bandwidth of memory", rate.smoother(), rate.memory(), "GB/s");
        table.compare(
                "The smoother on a grid that the caches hold, against the same",
                SmootherRate.measure(32, 3000).smoother(),
                rate.memory(),
                "GB/s");
    }

    /** The time for each unknown and step of large-3d on other cells. */
    private double perValue(int side, int threads) throws IOException {
        Run run = bench.meander(
                Map.of("MEANDER_HEAP", "6g"),
                "run",
                bench.benchmarkCase("large-3d"),
                "--fine",
                "--threads",
                threads,
                "--set",
                "domain.cells=" + List.of(side, side, side),
                "--set",
                "output.times=[0.2]");
        return 1e9 * run.number(SECONDS) / run.number("/size/fine");
    }
}
