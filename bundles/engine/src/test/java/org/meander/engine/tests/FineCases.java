package org.meander.engine.tests;

import java.nio.file.Path;
import java.util.List;
import org.meander.api.result.Result;
import org.meander.api.run.Job;
import org.meander.api.run.Meander;

/** Variants of a plain unit square, with overrides written as {@code KEY=VALUE; KEY=VALUE}. */
final class FineCases {
    static final String CUBE = "domain={size: [1, 1, 1], cells: [6, 6, 6], blocks: [2, 2, 2]}; ";

    private static final String SQUARE = """
            domain: {size: [1, 1], cells: [20, 20], blocks: [2, 2]}
            time: {end: 1, steps: 10, slabs: 2}
            conductivity: {background: 1}
            boundary: {all: {flux: 0}}
            """;

    final Bench bench;

    FineCases(Path folder) {
        bench = new Bench(folder);
    }

    Job job(String overrides) {
        return ModelCases.set(Job.of(bench.write("square.yaml", SQUARE)), overrides);
    }

    Result fine(String overrides) {
        return bench.engine.run(job(overrides), Meander.Mode.FINE);
    }

    /** The warnings of a result that hold some words. */
    static List<String> warnings(Result result, String about) {
        return Bench.at(result, "warnings") instanceof List<?> all
                ? all.stream()
                        .map(String::valueOf)
                        .filter(text -> text.contains(about))
                        .toList()
                : List.of();
    }
}
