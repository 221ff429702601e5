package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meander.engine.tests.Bench.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.result.Result;
import org.meander.api.run.Job;
import org.meander.engine.providers.Kind;
import org.meander.reduction.parametric.SampleSolver;

/** The samples of a model with parameters, as tasks. */
class RemoteSamplesTest {
    /** It has two epochs, a base, inputs on the sides, and a source that is no sum of inputs. */
    private static final String[] CASE = {
        "domain={size: [1, 1], cells: [6, 6], blocks: [3, 3]}",
        "parameters={k: {value: 100, range: [10, 1e3]}, h: {value: 1, range: [0, 5]}}",
        "conductivity.channels=[{value: k, box: [[0.1, 0.9], [0.34, 0.5]], move: {by: [0, 0.167], every: 0.5}}]",
        "initial=1+x",
        "boundary={xmin: {value: 1+t*y}, xmax: {transfer: h, ambient: 2}, all: {flux: 0}}",
        "source=sin(5*x*t)",
        "model={sources: listed}"
    };

    @TempDir
    Path folder;

    @Test
    void workersAndCheckpointsGiveTheModelThatIsBuiltInPlace() throws IOException {
        ModelBench models = new ModelBench(folder);
        Result inPlace = models.build(CASE);
        double[] answer = answer(models);
        Elsewhere elsewhere = new Elsewhere(Map.of("parametric-sample", new SampleSolver()));
        models.bench.offer(Kind.EXECUTOR, "elsewhere", elsewhere);
        Job job = models.job(CASE)
                .set("method.executor", "elsewhere")
                .model(models.file)
                .checkpoint(folder.resolve("saved"));

        assertThat(at(models.service.build(job), "reduction")).isEqualTo(at(inPlace, "reduction"));
        assertThat(answer(models)).containsExactly(answer);
        int solved = elsewhere.solved();
        assertThat(solved).isGreaterThan((Integer) at(inPlace, "reduction.samples"));

        try (Stream<Path> saved = Files.list(folder.resolve("saved"))) {
            Files.delete(saved.findFirst().orElseThrow());
        }
        Result resumed = models.service.build(job);
        assertThat(resumed.notes()).anyMatch(note -> note.contains((solved - 1) + " samples reused, 1 solved"));
        assertThat(elsewhere.solved()).isEqualTo(solved + 1);
        assertThat(answer(models)).containsExactly(answer);
    }

    private static double[] answer(ModelBench models) {
        return models.query("parameters.k.value=700")
                .probes()
                .get(0)
                .values()
                .copy()
                .data();
    }
}
