package org.meander.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.Progress;
import org.meander.api.input.Expression;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Timeline;
import org.meander.testkit.SampleProblem;

class FuzzTest {
    @TempDir
    Path folder;

    private Path save(byte[] bytes) throws IOException {
        // Overwriting a file makes some file systems flush it, which is slow.
        Files.deleteIfExists(folder.resolve("data"));
        return Files.write(folder.resolve("data"), bytes);
    }

    private void field(String sample, String keys, Grid grid) throws IOException {
        Mutations.survive(sample, bytes -> {
            save(bytes);
            assertThat(Arrays.stream(Cases.field(folder, keys, grid, Progress.NONE)))
                    .hasSize(grid.cells().size())
                    .allMatch(Double::isFinite);
        });
    }

    @Test
    void cases() throws IOException {
        Problem sample = SampleProblem.PLANAR.create();
        String text = """
                source: "x*y*sin(t)"
                initial: 1
                boundary:
                  all: &a {flux: 0}
                  xmin: {<<: *a}
                  ymax: {transfer: max(1, t), ambient: 20}
                wells: {a: {at: [0.2, 0.2], rate: 1+t}}
                probes: {b: [0.5, 0.5]}
                output:
                  times:
                    - 0.5
                """;
        Mutations.survive(text, bytes -> {
            Setting root = new YamlCaseReader().read(save(bytes));
            assertThat(Cases.parse(root.toJson())).isEqualTo(root);
            new CaseProblemReader().read(root, sample.mesh(), sample.medium(), Progress.NONE);
        });
    }

    @Test
    void assignments() throws IOException {
        Setting root = Cases.parse("a: {b: [1, {c: 2}]}");
        Mutations.survive("a.b.2.c=[1, {d: x*t}]", bytes -> {
            String[] parts = (new String(bytes, StandardCharsets.UTF_8) + "=").split("=", -1);
            assertThat(root.with(parts[0], parts[1]).toJson()).startsWith("{");
        });
    }

    @Test
    void expressions() throws IOException {
        YamlCaseReader reader = new YamlCaseReader();
        Mutations.survive("if(0<x<=1 and t>2, -1.5e3*(x+t)^2, min(y,z)/pi)*t", bytes -> {
            Expression expression = reader.expression(new String(bytes, StandardCharsets.UTF_8));
            assertThat(reader.expression(expression.text()).variesInSpace()).isEqualTo(expression.variesInSpace());
            expression
                    .separate()
                    .ifPresent(terms ->
                            assertThat(terms).noneMatch(term -> term.shape().variesInTime()));
        });
    }

    @Test
    void grdecl() throws IOException {
        field(GrdeclFieldTest.DECK, "keyword: PERMZ", Cases.grid(2, 1, 2));
        field("PERMX\n2*1 3 4 /\n", "", Cases.grid(2, 1, 2));
    }

    @Test
    void npy() throws IOException {
        field(
                new String(Cases.npy(">f4", true, "(2, 2, 3)", new byte[48]), StandardCharsets.ISO_8859_1),
                "layer: 2",
                Cases.grid(3, 2, 0));
    }

    @Test
    void tablesOfNumbers() throws IOException {
        field("Title\n1,5;2;\"3\"\n\n4;5e6;6\n", "", Cases.grid(3, 2, 0));
        field("1,5\n2,5\n3,5\n4,5\n", "layer: 1", Cases.grid(2, 2, 0));
        field("id,k\n1,1.5\n2,2\n", "column: k", Cases.grid(2, 1, 0));
    }

    @Test
    void mapsAndArraysOfOtherPrograms() throws IOException {
        Grid grid = Cases.grid(3, 2, 0);
        field("ncols 3\nnrows 2\nxllcenter 1\ncellsize 2\nNODATA_value -1\n1,5 2 3\n4 5 6\n", "", grid);
        field("Title\n2 3 1 1\na\nb\n1 2\n3 4.5\n5 6\n", "column: b", Cases.grid(3, 1, 0));
        field("CONSTANT 2\nINTERNAL 2 (2F4.1)\n1. 2.\n3.\n4.-5.\n6.\n", "layer: 2", grid);
    }

    @Test
    void tablesOverTime() throws IOException {
        Setting root = new YamlCaseReader().parse("rate: {file: data, interpolation: linear}", "case.yaml", folder);
        Mutations.survive("Title\ntime;rate;remark\n0;1,5;on\n0,5;(2)\nTotal;3\n", bytes -> {
            save(bytes);
            assertThat(TimeTable.read(root.get("rate"))
                            .on(new Timeline(1, 3, 1))
                            .at(0, 0, 0, 0.5))
                    .isFinite();
        });
    }

    @Test
    void tablesOfScenarios() throws IOException {
        Mutations.survive(
                "Title\nname;source\n\"a\"\"b\";0,5*x\nc;1,5\n", bytes -> new YamlCaseReader().table(save(bytes)));
    }
}
