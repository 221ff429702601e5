package org.meander.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** This checkout against the release, which is built from the repository's history. */
record ReleaseRows(Bench bench, Table table) {
    private static final String RELEASE = "7783cf3640a12d63d38476a16512d611dbd47ae9";

    void measure() throws IOException {
        Path release = checkOut().resolve("meander");
        bench.text(Map.of(), release, "--version");
        compare(release, "Build, experiment-2, `layers: 2`", "build", "experiment-2", "--set", "method.layers=2");
        for (String name : List.of("experiment-2", "large-2d", "channels-3d")) {
            compare(release, "Fine solve, " + name, "fine", name, "--fine");
            List<Object> words = List.of("run", bench.example(name), "--fine");
            table.compare(
                    "Its whole process, " + name + ", against the release",
                    bench.pair(
                            () -> bench.meanderOnce(Map.of(), words.toArray()).wallSeconds(),
                            () -> bench.launch(release, Map.of(), words).wallSeconds()));
        }
    }

    private Path checkOut() throws IOException {
        Path archive = bench.file("release.tar");
        Path folder = Files.createDirectories(bench.file("release"));
        bench.text(Map.of(), "git", "-C", bench.source("."), "archive", "--output", archive, RELEASE);
        bench.text(Map.of(), "tar", "-xf", archive, "-C", folder);
        return folder;
    }

    private void compare(Path release, String work, String stage, String example, String... options)
            throws IOException {
        List<Object> theirs = new ArrayList<>(List.of("run", bench.example(example)));
        theirs.addAll(List.of(options));
        List<Object> ours = new ArrayList<>(theirs);
        if (!theirs.contains("--fine")) {
            ours.add("--unchecked");
        }
        table.compare(
                work + ", against the release",
                bench.pair(
                        () -> bench.meanderOnce(Map.of(), ours.toArray()).number("/seconds/" + stage),
                        () -> bench.launch(release, Map.of(), theirs).number("/seconds/" + stage)));
    }
}
