package org.meander.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meander.benchmarks.Bench.Run;

/** The estimates of {@code check} against what the runs then take. No constant of an estimate was fitted to these cases. */
record EstimateRows(Bench bench, Table table) {
    private static final String FINE = "--fine";

    void measure() throws IOException {
        Path plate = bench.benchmarkCase("plate");
        Path aquifer = bench.benchmarkCase("aquifer-3d");
        for (String layers : List.of("auto", "2", "all")) {
            compare(plate, layers);
        }
        compare(aquifer, "auto");
        Path casting = bench.benchmarkCase("casting-3d");
        compare(casting, "auto");
        compare(casting, FINE, "domain.cells=[120, 60, 60]");
        compare(plate, FINE, "domain.cells=[720, 480]");
        compare(aquifer, FINE);
        compare(aquifer, FINE, "domain.cells=[160, 120, 48]");
    }

    /** The method is {@link #FINE} or a number of layers. */
    private void compare(Path file, String method, String... settings) throws IOException {
        boolean fine = method.equals(FINE);
        List<Object> words =
                new ArrayList<>(List.of("check", file, "--set", "method.layers=" + (fine ? "auto" : method)));
        List.of(settings).forEach(setting -> words.addAll(List.of("--set", setting)));
        Run check = bench.meanderOnce(Map.of(), words.toArray());
        words.set(0, "run");
        words.add(fine ? FINE : "--unchecked");
        Run run = bench.meander(Map.of(), words.toArray());
        String stage = fine ? "fine" : "build";
        table.add(
                "estimates",
                List.of("Case", "Cells", "Method", "Estimate, s", "Took, s", "Estimate, MiB", "Live heap, MiB"),
                List.of(
                        String.valueOf(file.getFileName()).replace(".yaml", ""),
                        check.json()
                                .at("/size/cells")
                                .toString()
                                .replace(",", " × ")
                                .replaceAll("[\\[\\]]", ""),
                        "`" + (fine ? FINE : "layers: " + method) + "`",
                        check.number("/estimate/" + stage + "_seconds"),
                        run.number("/seconds/" + stage) + (fine ? 0 : run.number("/seconds/query")),
                        check.number("/estimate/" + stage + "_bytes") / (1 << 20),
                        bench.liveHeap(words.toArray())));
    }
}
