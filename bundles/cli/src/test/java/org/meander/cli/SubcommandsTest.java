package org.meander.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.SolveException;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Timeline;
import org.meander.api.result.Result;
import org.meander.api.run.Inventory;
import org.meander.api.run.Job;
import org.meander.api.run.ModelJobs.Extra;
import org.meander.api.run.StudyRow;

/** What single commands ask of their service, and what they make of its answer. */
class SubcommandsTest {
    private static final Path HERE = Path.of("work").toAbsolutePath();

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final List<Object> asked = new ArrayList<>();

    @Test
    void aStudyShowsItsFailedRowAndTheOthersAndThenFails() {
        int status = execute("study a.yaml --vary n=1,2", arguments -> {
            @SuppressWarnings("unchecked") // The third parameter of Meander.study.
            Consumer<StudyRow> rows = (Consumer<StudyRow>) arguments[2];
            rows.accept(new StudyRow(Map.of("n", "1"), Map.of(), "no room"));
            rows.accept(new StudyRow(Map.of("n", "2"), Map.of("errors", Map.of("l2_percent", 0.125)), null));
            return null;
        });

        assertThat(status).isEqualTo(1);
        assertThat(out.toString(UTF_8))
                .containsPattern("(?m)^1 +failed: no room$")
                .containsPattern("(?m)^2 .* 0\\.125")
                .contains("Results are in");
        assertThat(err.toString(UTF_8)).contains("1 of 2 rows failed; the first: no room");
    }

    @Test
    void aStudyPrintsItsRowsAsJsonAndStillFails() {
        int status = execute("study a.yaml --vary n=1,2 --json", arguments -> {
            @SuppressWarnings("unchecked") // The third parameter of Meander.study.
            Consumer<StudyRow> rows = (Consumer<StudyRow>) arguments[2];
            rows.accept(new StudyRow(Map.of("n", "1"), Map.of(), "full"));
            rows.accept(new StudyRow(Map.of("n", "2"), Map.of("size", 3), null));
            return null;
        });

        assertThat(status).isEqualTo(1);
        assertThat(out.toString(UTF_8)).isEqualToIgnoringWhitespace("""
                {"rows": [{"variant": {"n": "1"}, "failure": "full"}, {"variant": {"n": "2"}, "summary": {"size": 3}}]}
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run a", "check a", "build a --model b", "query a", "fit a --observations b", "basis a"})
    void jsonPrintsTheSummaryAndNothingElse(String command) {
        Mesh mesh = new Mesh(new Grid(2, new Lattice(2, 2, 1), 1, 1, 1), new Lattice(1, 1, 1), new Timeline(1, 1, 1));
        Result result =
                new Result("a", "{}", mesh, Map.of("probes", Map.of("süd", 0.1)), List.of(), List.of(), List.of());

        assertThat(execute(command + " --json", arguments -> result)).isZero();

        assertThat(out.toString(UTF_8)).isEqualTo("{\n  \"probes\": {\n    \"süd\": 0.1\n  }\n}\n");
    }

    @Test
    void aNewCaseNeverReplacesAFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("cases/wall.yaml");
        assertThat(execute("new HEAT --out " + file, this::note)).isZero();
        assertThat(file)
                .content(UTF_8)
                .startsWith("# yaml-language-server: $schema=meander.schema.json")
                .contains("conductivity:");
        assertThat(file.resolveSibling("meander.schema.json")).content(UTF_8).contains("Meander case");

        Files.writeString(file, "mine");

        assertThat(execute("new paper --out " + file, this::note)).isEqualTo(2);
        assertThat(file).hasContent("mine");
    }

    @Test
    void anUnknownKindOfCaseListsTheKinds() {
        assertThat(execute("new lake", this::note)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("lake", "heat, aquifer, reservoir, paper");
    }

    @Test
    void servicesSaysWhyAProviderCannotBeUsed() {
        Inventory.Item item = new Inventory.Item("kernel", "simd", "a.b 1.0", false, List.of(), "no vectors");

        assertThat(execute("services", arguments -> new Inventory(List.of(item), List.of())))
                .isZero();
        assertThat(out.toString(UTF_8)).containsPattern("simd +a.b 1.0\n +unavailable: no vectors");
    }

    @Test
    void aBuildResolvesItsModelAndItsFolder() {
        execute("build a.yaml --model a.model --out results", this::note);

        Job job = (Job) asked.get(0);
        assertThat(job.model()).contains(HERE.resolve("a.model"));
        assertThat(job.out()).contains(HERE.resolve("results"));
    }

    @Test
    void aQueryAsksForTheHistoriesOfItsTable() {
        execute("query a.model --scenarios rates.csv --histories", this::note);

        assertThat(asked).endsWith(HERE.resolve("rates.csv"), Set.of(Extra.HISTORIES), 0);
    }

    @Test
    void aWorkerNeedsAThread() {
        assertThat(execute("worker --threads 0", this::note)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("--threads 0: give a number from 1");
        assertThat(asked).isEmpty();
    }

    private Object note(Object[] arguments) {
        asked.addAll(Arrays.asList(arguments));
        throw new SolveException("no result");
    }

    private int execute(String line, Function<Object[], Object> answer) {
        Services services = new Services() {
            @Override
            public <T> Optional<T> find(Class<T> type) {
                return Optional.of(type.cast(Proxy.newProxyInstance(
                        type.getClassLoader(), new Class<?>[] {type}, (self, method, given) -> answer.apply(given))));
            }
        };
        return new Dispatcher(services, "9.9")
                .execute(
                        List.of(line.split(" ", -1)),
                        HERE,
                        new PrintStream(out, true, UTF_8),
                        new PrintStream(err, true, UTF_8),
                        false);
    }
}
