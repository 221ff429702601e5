package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.meander.engine.tests.Bench.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.InputException;
import org.meander.api.problem.Grid;
import org.meander.api.result.Plotter;
import org.meander.api.result.Result;
import org.meander.api.run.Meander;
import org.meander.api.run.StudyRow;
import org.meander.engine.Configuration;
import org.meander.engine.providers.Kind;

class StudyTest {
    private final List<StudyRow> rows = new ArrayList<>();
    private final List<Plotter.Curve> curves = new ArrayList<>();
    private Path out;
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        out = folder.resolve("out");
        bench = new Bench(folder);
        bench.engine.configure(new Configuration(Map.of(), true));
        bench.offer(Kind.PLOTTER, "", new Plotter() {
            @Override
            public void curves(String title, Axis x, Axis y, List<Curve> drawn, Path file) {
                curves.clear();
                curves.addAll(drawn);
            }

            @Override
            public void fields(Grid grid, List<Panel> panels, int columns, Path file) {
                throw new UnsupportedOperationException();
            }
        });
    }

    @Test
    void eachRowIsTheRunOfItsVariantAndTheFineSolutionIsComputedOnce() throws IOException {
        study(rows::add, "method.layers", "1", "all");
        Object error = at(bench.run(Meander.Mode.REFERENCE, "method.layers=all"), "errors.l2_percent");
        assertThat(at(rows.get(1).summary(), "errors.l2_percent")).isEqualTo(error);
        assertThat(rows)
                .map(row -> String.valueOf(row.summary().get("reused")).contains("fine"))
                .containsExactly(false, true);
        assertThat(csv()).hasSize(3).first().asString().startsWith("method.layers,energy_percent,l2_percent,auxiliary");
        assertThat(csv().get(2).split(",", -1)[2]).isEqualTo(error.toString());
        assertThat(curves).map(Plotter.Curve::name).containsExactly("energy", "L2");
        assertThat(curves.get(1).y().get(1)).isEqualTo(error);
    }

    @Test
    void aVariantWithAnotherProblemGetsItsOwnFineSolution() {
        study(rows::add, "conductivity.channels.1.value", "10", "1e4");
        Result alone = new Bench(out.getParent()).run(Meander.Mode.REFERENCE, "conductivity.channels.1.value=1e4");
        assertThat(rows.get(1).summary().get("errors")).isEqualTo(at(alone, "errors"));
    }

    @Test
    void anInterruptedStudyKeepsItsFinishedRows() throws IOException {
        Throwable thrown = catchThrowable(() -> study(
                row -> {
                    if (row.variant().containsValue("2")) {
                        Thread.currentThread().interrupt();
                    }
                },
                "method.layers",
                "1",
                "2",
                "all"));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isInstanceOf(CancellationException.class);
        assertThat(csv()).map(line -> line.substring(0, 2)).containsExactly("me", "1,", "2,");
    }

    @Test
    void aBadLastVariantIsRefusedBeforeTheFirstIsSolved() {
        assertThatThrownBy(() -> study(rows::add, "domain.blocks", "[2, 2]", "[500, 5]"))
                .isInstanceOf(InputException.class);
        assertThat(rows).isEmpty();
        assertThat(out).doesNotExist();
    }

    @Test
    void aRowThatFailsIsRecordedAndTheStudyGoesOn() throws IOException {
        bench.offer(
                Kind.SOLVER,
                "bad",
                (matrix, method, kernel, workers) -> (right, threads) -> right.set(0, 0, Double.NaN));
        study(rows::add, "method.solver", "bad", "direct");
        assertThat(rows.get(0).failure()).contains("test.bad", "NaN");
        assertThat(rows.get(1).failure()).isNull();
        assertThat(csv().get(1)).startsWith("bad,,").contains("test.bad");
    }

    private void study(Consumer<StudyRow> listener, String key, String... values) {
        bench.engine.study(
                bench.job().out(out),
                Stream.of(values).map(value -> Map.of(key, value)).toList(),
                listener);
    }

    private List<String> csv() throws IOException {
        return Files.readAllLines(out.resolve("study.csv"));
    }
}
