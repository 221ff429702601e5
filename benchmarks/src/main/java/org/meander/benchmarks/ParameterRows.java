package org.meander.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.meander.benchmarks.Bench.Run;

/** The build of a model with five parameters, and its queries at new values, against a fine solve. */
record ParameterRows(Bench bench, Table table) {
    private static final int SCENARIOS = 5000;
    private static final int CHANNELS = 4;

    /** Enough fine solves for their mean time to be that of compiled code. */
    private static final int CHECKS = 20;

    void measure() throws IOException {
        Path file = bench.benchmarkCase("five-parameters");
        Path model = bench.file("model");
        double alone = bench.meander(Map.of(), "run", file, "--fine").number("/seconds/fine");
        Run build = bench.meander(Map.of(), "build", file, "--unchecked", "--model", model);
        double seconds = build.number("/seconds/build") + build.number("/seconds/save");
        Run query = bench.meander(Map.of(), "query", model, "--scenarios", scenarios(), "--check", CHECKS);
        double each = query.number("/seconds/per_scenario");
        for (boolean fresh : new boolean[] {true, false}) {
            double fine = fresh ? alone : query.number("/seconds/fine");
            table.add(
                    "parameters",
                    List.of(
                            "experiment-2 with five parameters, against a fine solve",
                            "Fine, s",
                            "Build, s",
                            "In fine solves",
                            "Query, ms",
                            "Times as fast",
                            "Worst error of " + CHECKS + " queries, %"),
                    List.of(
                            fresh ? "in a new process" : "in a row of " + CHECKS,
                            fine,
                            seconds,
                            seconds / fine,
                            1e3 * each,
                            fine / each,
                            Math.max(query.number("/errors/change_percent"), query.number("/errors/probe_percent"))));
        }
    }

    /** Each row has new values of all parameters, and a new schedule. */
    private Path scenarios() throws IOException {
        Random random = new Random(11);
        StringJoiner heading = new StringJoiner(",").add("source").add("parameters.rock.value");
        for (int channel = 1; channel <= CHANNELS; channel++) {
            heading.add("parameters.k" + channel + ".value");
        }
        List<String> lines = new ArrayList<>(List.of(heading.toString()));
        for (int scenario = 0; scenario < SCENARIOS; scenario++) {
            StringJoiner row = new StringJoiner(",")
                    .add("x*y*sin(" + random.nextDouble(1, 9) + "*t)")
                    .add(Double.toString(0.3 * Math.pow(10, random.nextDouble())));
            random.doubles(CHANNELS, 1, 5).forEach(exponent -> row.add(Double.toString(Math.pow(10, exponent))));
            lines.add(row.toString());
        }
        return Files.write(bench.file("scenarios.csv"), lines);
    }
}
