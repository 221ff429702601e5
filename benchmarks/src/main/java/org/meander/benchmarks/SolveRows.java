package org.meander.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.meander.benchmarks.Bench.Run;
import org.meander.support.input.Wording;

/** Fine solves and builds against the peers' fine solves. */
record SolveRows(Bench bench, Peers peers, Table table) {
    private static final double AGREEMENT = 1e-7;

    void fine() throws IOException {
        for (String name : List.of("large-2d", "channels-3d")) {
            Path file = bench.example(name);
            compareFine(name + ", against SuperLU", file, () -> peers.superLu(file));
            compareFine(name + ", against CHOLMOD", file, () -> peers.cholmod(file));
        }
        Path cube = bench.example("channels-3d");
        table.compare(
                "Fine solve in a warm process, channels-3d, against CHOLMOD",
                bench.pair(
                        () -> bench.warmRun(cube, "--fine").number("/seconds/fine"),
                        () -> peers.cholmod(cube).number(Peers.SECONDS)));
    }

    private void compareFine(String work, Path file, Bench.Trial<Run> peer) throws IOException {
        Run[] ours = new Run[1];
        Bench.Pair seconds = bench.pair(
                () -> {
                    ours[0] = bench.meanderOnce(Map.of(), "run", file, "--fine");
                    return ours[0].number("/seconds/fine");
                },
                () -> Peers.secondsIfAgreeing(work, ours[0], peer.run(), AGREEMENT));
        table.compare("Fine solve, " + work, seconds);
    }

    void builds() throws IOException {
        Path small = bench.example("experiment-2");
        Path large = bench.example("large-2d");
        Path cube = bench.example("channels-3d");
        Map<String, String> smallHeap = Map.of("MEANDER_HEAP", "4g");
        compareBuild("experiment-2, `layers: all`", small, Map.of(), "all");
        compareBuild("experiment-2, `layers: 2`", small, Map.of(), "2");
        compareBuild("large-2d, `layers: 2`, 4 GiB heap", large, smallHeap, "2");
        Run checked = bench.meanderOnce(smallHeap, "run", large, "--set", "method.layers=2", "--reference");
        table.add(
                "errors",
                List.of("Build", "L2 error, %"),
                List.of("large-2d, `layers: 2`", checked.number("/errors/l2_percent")));
        compareBuild("channels-3d, `layers: all`", cube, Map.of(), "all");
    }

    /** The whole job of a default run, whose basis is local. Its error is measured in a run of its own. */
    void timeToAccuracy() throws IOException {
        Path file = bench.example("large-2d");
        double percent = bench.meanderOnce(Map.of(), "run", file).number("/errors/l2_percent");
        table.compare(
                "Default run of large-2d to " + Wording.number(percent, 2) + " % in L2, against SuperLU",
                bench.pair(
                        () -> bench.meanderOnce(Map.of(), "run", file, "--unchecked")
                                .number("/seconds/total"),
                        () -> peers.superLu(file).number(Peers.SECONDS)));
    }

    private void compareBuild(String work, Path file, Map<String, String> environment, String layers)
            throws IOException {
        Bench.Pair seconds = bench.pair(
                () -> bench.meanderOnce(environment, "run", file, "--unchecked", "--set", "method.layers=" + layers)
                        .number("/seconds/build"),
                () -> peers.superLuOnce(file).number(Peers.SECONDS));
        table.compare("Build, " + work + ", against SuperLU", seconds);
    }
}
