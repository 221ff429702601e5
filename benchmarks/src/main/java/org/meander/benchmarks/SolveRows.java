package org.meander.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.meander.benchmarks.Bench.Run;
import org.meander.benchmarks.Table.Target;

/** Fine solves and builds against the peers' fine solves. */
record SolveRows(Bench bench, Peers peers, Table table) {
    private static final double AGREEMENT = 1e-7;

    void fine() throws IOException {
        for (String name : List.of("large-2d", "channels-3d")) {
            Path file = bench.example(name);
            Run ours = bench.meander(Map.of(), "run", file, "--fine");
            compareFine(name + ", against SuperLU", ours, peers.superLu(file), 1.0 / 8);
            compareFine(name + ", against CHOLMOD", ours, peers.cholmod(file), 1);
        }
    }

    private void compareFine(String work, Run ours, Run peer, double bound) throws IOException {
        double expected = peer.number("/final/max");
        double actual = ours.number("/final/max");
        if (!(Math.abs(actual / expected - 1) <= AGREEMENT)) {
            throw new IOException(work + ": the final maxima differ, " + actual + " and " + expected);
        }
        table.compare(
                "Fine solve, " + work,
                ours.number("/seconds/fine"),
                peer.number(Peers.SECONDS),
                "s",
                Target.atMost(bound));
    }

    void builds() throws IOException {
        Path small = bench.example("experiment-2");
        Path large = bench.example("large-2d");
        Path cube = bench.example("channels-3d");
        compareBuild("experiment-2, defaults", small, bench.meander(Map.of(), "run", small), 1.5);
        compareBuild(
                "experiment-2, `layers: 2`, 2 GiB heap",
                small,
                bench.meander(Map.of("MEANDER_HEAP", "2g"), "run", small, "--set", "method.layers=2"),
                4);
        Run built = bench.meander(Map.of("MEANDER_HEAP", "4g"), "run", large, "--set", "method.layers=2");
        compareBuild("large-2d, `layers: 2`, 4 GiB heap", large, built, 1);
        // The fine solver does not fit that heap beside the build.
        Run checked =
                bench.meander(Map.of("MEANDER_HEAP", "6g"), "run", large, "--set", "method.layers=2", "--reference");
        table.compare("L2 error of that build", checked.number("/errors/l2_percent"), 1, "%", Target.atMost(1));
        compareBuild("channels-3d, defaults", cube, bench.meander(Map.of(), "run", cube), 1);
    }

    private void compareBuild(String work, Path file, Run ours, double bound) throws IOException {
        double peer = peers.superLu(file).number(Peers.SECONDS);
        table.compare(
                "Build, " + work + ", against SuperLU", ours.number("/seconds/build"), peer, "s", Target.atMost(bound));
    }
}
