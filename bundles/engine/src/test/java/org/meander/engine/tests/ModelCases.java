package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meander.engine.tests.Bench.number;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;
import org.meander.api.result.Result;
import org.meander.api.result.WellHistory;
import org.meander.api.run.Job;
import org.meander.api.run.Meander;
import org.meander.api.run.ModelJobs.Extra;
import org.meander.engine.ModelService;
import org.meander.kit.algebra.Vectors;

/** Models of the cases of {@link FineCases}, and their comparison with runs. */
final class ModelCases {
    private static final String SQUARE = """
            domain: {size: [1, 1], cells: [12, 12], blocks: [2, 2]}
            time: {end: 1, steps: 10, slabs: 2}
            conductivity: {background: 1}
            boundary: {all: {flux: 0}}
            """;

    final Bench bench;
    final ModelService service;
    final Path file;

    ModelCases(Path folder) {
        ModelBench models = new ModelBench(folder);
        bench = models.bench;
        service = models.service;
        file = models.file;
    }

    Job job(String overrides) {
        return set(Job.of(bench.write("square.yaml", SQUARE)), overrides);
    }

    Job queryJob(String overrides) {
        return set(Job.of(file), overrides);
    }

    Result build(String overrides) {
        return service.build(job(overrides).model(file));
    }

    /** With its fields. */
    Result query(String overrides, Extra... extras) {
        return service.query(queryJob(overrides), null, EnumSet.of(Extra.FIELDS, extras));
    }

    Result fine(String overrides) {
        return bench.engine.run(job(overrides), Meander.Mode.FINE);
    }

    Result run(String overrides) {
        return bench.engine.run(job(overrides).unchecked(), Meander.Mode.MULTISCALE);
    }

    /** Asserts that probes and wells at each step, and fields in the root mean square, differ by less than a share of their spread. */
    static void assertNear(Result actual, Result expected, double tolerance) {
        assertThat(actual.snapshots()).isNotEmpty().hasSameSizeAs(expected.snapshots());
        double spread = expected.snapshots().stream()
                .mapToDouble(snapshot -> spread(snapshot.solution()))
                .max()
                .orElseThrow();
        for (int i = 0; i < expected.snapshots().size(); i++) {
            double[] error = actual.snapshots().get(i).solution().copy().data();
            Vectors.add(-1, expected.snapshots().get(i).solution().copy().data(), error);
            assertThat(Vectors.norm(error) / Math.sqrt(error.length))
                    .as("field")
                    .isLessThan(tolerance * spread);
        }
        assertThat(actual.probes()).hasSameSizeAs(expected.probes());
        for (int i = 0; i < expected.probes().size(); i++) {
            assertNear(
                    "probe",
                    actual.probes().get(i).values(),
                    expected.probes().get(i).values(),
                    tolerance * spread);
        }
        assertThat(actual.wells()).hasSameSizeAs(expected.wells());
        double rates = expected.wells().stream()
                .mapToDouble(well -> spread(well.rates()))
                .max()
                .orElse(0);
        for (int i = 0; i < expected.wells().size(); i++) {
            WellHistory well = expected.wells().get(i);
            assertThat(actual.wells().get(i).initial()).isEqualTo(well.initial());
            assertNear(well.name() + ".value", actual.wells().get(i).values(), well.values(), tolerance * spread);
            assertNear(well.name() + ".rate", actual.wells().get(i).rates(), well.rates(), tolerance * rates);
        }
    }

    static void assertSameBalance(Result actual, Result expected) {
        List<String> keys = List.of("storage", "sources", "sides.xmin", "sides.xmax", "sides.ymin", "sides.ymax");
        double size = keys.stream()
                .mapToDouble(key -> Math.abs(number(expected, "balance." + key)))
                .sum();
        for (String key : keys) {
            assertThat(number(actual, "balance." + key))
                    .as(key)
                    .isCloseTo(number(expected, "balance." + key), within(1e-5 * size));
        }
    }

    private static void assertNear(String what, Matrix actual, Matrix expected, double allowed) {
        double error = IntStream.range(0, expected.rows())
                .mapToDouble(row -> Math.abs(actual.get(row, 0) - expected.get(row, 0)))
                .max()
                .orElseThrow();
        assertThat(error).as(what).isLessThan(allowed);
    }

    private static double spread(Matrix column) {
        double[] values = column.copy().data();
        return Arrays.stream(values).max().orElseThrow()
                - Arrays.stream(values).min().orElseThrow();
    }

    static Job set(Job job, String overrides) {
        Job changed = job.threads(1);
        for (String override : overrides.split(";", -1)) {
            String[] parts = override.trim().split("=", 2);
            changed = override.isBlank() ? changed : changed.set(parts[0], parts[1]);
        }
        return changed;
    }
}
