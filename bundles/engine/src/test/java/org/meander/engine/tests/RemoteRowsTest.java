package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.patch.Parcel;
import org.meander.api.patch.PatchSolver;
import org.meander.api.run.Job;
import org.meander.api.run.StudyRow;
import org.meander.engine.providers.Kind;
import org.meander.engine.remote.Values;
import org.meander.solver.direct.DirectSolver;
import org.meander.solver.gmres.GmresSolver;

/** The rows of a study as tasks, with a second engine as the worker. */
class RemoteRowsTest {
    private static final String FIELD = "conductivity.background={file: rock.grdecl, keyword: PERMX}";

    private Path folder;
    private Bench job;
    private Bench worker;
    private Elsewhere elsewhere;
    private UnaryOperator<Parcel> onTheWay = data -> data;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        job = new Bench(folder);
        worker = new Bench(folder);
        elsewhere = new Elsewhere(
                Map.of("study-row", (data, tools) -> worker.engine.rowSolver().solve(onTheWay.apply(data), tools)));
        job.offer(Kind.EXECUTOR, "elsewhere", elsewhere);
        job.write("rock.grdecl", "INCLUDE\n'" + folder.resolve("values.inc") + "' /\n");
        job.write("values.inc", "PERMX\n70*1 74*3 /\n");
    }

    @Test
    void aWorkerWithoutTheFilesGivesTheSameRowsInTheirOrder() {
        List<StudyRow> inPlace = study(job.job(FIELD), "1", "all");
        onTheWay = data -> {
            assertThat(folder.resolve("rock.grdecl").toFile().delete()).isEqualTo(elsewhere.solved() == 0);
            job.write("values.inc", "PERMX\n144*9 /\n");
            return data;
        };
        assertSame(study(remote(), "1", "all"), inPlace);
        assertThat(elsewhere.solved()).isEqualTo(2);
    }

    @Test
    void aWorkerReadsNoFileThatWasNotSent() {
        onTheWay = data -> {
            Map<String, Object> task = Values.unpack(data);
            Map<String, Object> files = Values.mapping(task.get("files"));
            assertThat(files.remove(folder.resolve("values.inc").toString())).isNotNull();
            task.put("files", files);
            return Values.pack(task);
        };
        assertThatThrownBy(() -> study(remote(), "1", "all"))
                .isInstanceOf(PatchSolver.Declined.class)
                .hasMessageContaining("values.inc does not exist");
    }

    @Test
    void aWorkerThatWouldUseAnotherProviderDeclines() {
        worker.offer(Kind.SOLVER, "newer", 10, new DirectSolver());
        assertThatThrownBy(() -> study(remote(), "1", "all"))
                .isInstanceOf(PatchSolver.Declined.class)
                .hasMessageContaining("the coarse solver 'direct'");
    }

    @Test
    void theJobsConfigurationChoosesTheProviders() {
        for (Bench bench : List.of(job, worker)) {
            bench.offer(Kind.SOLVER, "gmres", new GmresSolver());
        }
        job.configure("solver", "gmres");
        assertThat(study(remote(), "1", "all"))
                .map(row -> Bench.at(row.summary(), "services.solver"))
                .containsOnly("gmres");
    }

    @Test
    void aCheckpointKeepsRowsUntilAnIncludedFileChanges() {
        Path saved = folder.resolve("saved");
        List<StudyRow> inPlace = study(job.job(FIELD).checkpoint(saved), "1");
        List<StudyRow> rows = study(remote().checkpoint(saved), "1", "all");
        assertThat(elsewhere.solved()).isEqualTo(1);
        assertThat(rows.get(0).summary()).isEqualTo(inPlace.get(0).summary());

        job.write("values.inc", "PERMX\n144*9 /\n");
        assertSame(study(remote().checkpoint(saved), "1", "all"), study(job.job(FIELD), "1", "all"));
        assertThat(elsewhere.solved()).isEqualTo(3);
    }

    @Test
    void aRowThatFailedIsTriedAgain() {
        for (Bench bench : List.of(job, worker)) {
            bench.offer(
                    Kind.SOLVER,
                    "bad",
                    (matrix, method, kernel, workers) -> (right, threads) -> right.set(0, 0, Double.NaN));
        }
        for (int attempt = 1; attempt <= 2; attempt++) {
            List<StudyRow> rows = new ArrayList<>();
            job.engine.study(
                    remote().set("method.layers", "all").checkpoint(folder.resolve("saved")),
                    List.of(Map.of("method.solver", "bad"), Map.of("method.solver", "direct")),
                    rows::add);
            assertThat(rows.get(0).failure()).contains("test.bad");
            assertThat(rows.get(1).failure()).isNull();
            assertThat(elsewhere.solved()).isEqualTo(1 + attempt);
        }
    }

    private Job remote() {
        return job.job(FIELD, "method.executor=elsewhere");
    }

    private List<StudyRow> study(Job study, String... layers) {
        List<StudyRow> rows = new ArrayList<>();
        job.engine.study(
                study,
                Stream.of(layers).map(value -> Map.of("method.layers", value)).toList(),
                rows::add);
        return rows;
    }

    private static void assertSame(List<StudyRow> actual, List<StudyRow> expected) {
        assertThat(actual)
                .map(StudyRow::variant)
                .isEqualTo(expected.stream().map(StudyRow::variant).toList());
        for (int row = 0; row < expected.size(); row++) {
            for (String section : List.of("probes", "errors", "size", "method", "balance")) {
                assertThat(actual.get(row).summary().get(section))
                        .isNotNull()
                        .isEqualTo(expected.get(row).summary().get(section));
            }
        }
    }
}
