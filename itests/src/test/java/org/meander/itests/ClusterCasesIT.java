package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Geometry, wellbores and data files give the same numbers on a worker as in the job's own process. */
@Tag("long")
class ClusterCasesIT {
    /** It has graded cells, a hole, unequal blocks and steps, a reaction, and wells that change their control. */
    private static final String CASE = """
            parameters: {k: {value: 2}}
            domain:
              widths: [{count: 17, width: 6, growth: 1.06}, {count: 14, width: 10}, [1, 4, 2]]
              origin: [1000, -70, 0]
              blocks: [4, 4, 1]
              active: (x - 1080)^2 + y^2 > 400
            time: {step-sizes: {count: 8, size: 0.2, growth: 1.3}, slabs: 2}
            conductivity: {background: k*exp(sin(x/9) + cos(y/13) + z/4)}
            capacity: 1e-3
            reaction: 1e-4
            initial: 200
            boundary: {all: {flux: 0}, xmin: {value: 201}, ymax: {transfer: 0.01, ambient: 199}}
            wells:
              in:
                from: [1020, -45, 0]
                to: [1020, -45, 7]
                radius: 0.1
                skin: 1
                controls: [{from: 0, rate: 50}, {from: 0.798, value: 205}]
              out: {from: [1150, -35, 3], to: [1110, 55, 6], radius: 0.1, rate: -30}
            probes: {p: [1040, 30, 3]}
            method: {layers: 1}
            """;

    private static Meander meander;
    private static Running worker;
    private static String address;

    @BeforeAll
    static void startWorker(@TempDir Path folder, @TempDir Path elsewhere) {
        meander = Meander.in(folder);
        meander.write("case.yaml", CASE);
        worker = Meander.in(elsewhere).start("worker", "--listen", "127.0.0.1:0");
        address = worker.await("listening on 127\\.0\\.0\\.1:\\d+(?=,)").replaceFirst("(?s).* ", "");
    }

    @AfterAll
    static void stopWorker() {
        worker.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method.discretisation=q1",
                "method.discretisation=two-point",
                "method={discretisation: two-point, layers: all}",
                "method={discretisation: two-point, layers: 1, auxiliary: spectral, corrections: 3}"
            })
    void patchesGiveTheSameProbesAndWells(String method) {
        meander.run("run", "case.yaml", "--set", method, "--out", "here").succeeded();
        Outcome there = meander.run("run", "case.yaml", "--set", method, "--out", "there", "--cluster", address);

        assertThat(there.succeeded().err()).containsPattern("The cluster solved \\d+ patches");
        assertThat(there.summary("there").at("/wells/out/value").asDouble()).isStrictlyBetween(0.0, 200.0);
        assertSameTables();
    }

    @ParameterizedTest
    @ValueSource(strings = {"q1", "two-point"})
    void samplesGiveTheSameModel(String discretisation) {
        meander.write(
                "ranged.yaml",
                CASE.replace("{value: 2}", "{value: 2, range: [1, 4]}")
                        .replace("{layers: 1}", "{discretisation: " + discretisation + "}\nmodel: {sources: listed}"));
        meander.run("build", "ranged.yaml", "--model", "here.model", "--out", "built")
                .succeeded();
        Outcome there =
                meander.run("build", "ranged.yaml", "--model", "there.model", "--out", "built", "--cluster", address);

        assertThat(there.succeeded().err()).containsPattern("The cluster solved \\d+ samples");
        for (String place : List.of("here", "there")) {
            meander.run("query", place + ".model", "--set", "parameters.k.value=3", "--out", place)
                    .succeeded();
        }
        assertSameTables();
    }

    @Test
    void rowsWithGeometryAndWellsAreTheSame() throws IOException {
        assertSameRows("case.yaml");
    }

    @Test
    void rowsReadFilesThroughEveryLibrary() throws IOException {
        for (String beds : DataFilesIT.bedsThroughLibraries()) {
            meander.write("beds.yaml", beds);
            assertSameRows("beds.yaml");
        }
    }

    private static void assertSameTables() {
        for (String table : List.of("probes.csv", "wells.csv")) {
            assertThat(meander.folder().resolve("there").resolve(table))
                    .hasSameBinaryContentAs(meander.folder().resolve("here").resolve(table));
        }
    }

    private static void assertSameRows(String file) throws IOException {
        String vary = "method.discretisation=q1,two-point";
        JsonNode here = rows(meander.run("study", file, "--vary", vary, "--json", "--out", "study"));
        Outcome outcome = meander.run("study", file, "--vary", vary, "--json", "--out", "study", "--cluster", address);
        JsonNode there = rows(outcome);

        assertThat(outcome.err()).contains("The cluster solved 2 rows");
        for (int row = 0; row < 2; row++) {
            assertThat(there.get(row).at("/summary/probes")).isNotEmpty();
            for (String part : List.of("probes", "wells", "errors", "balance")) {
                assertThat(there.get(row).at("/summary/" + part))
                        .as(part)
                        .isEqualTo(here.get(row).at("/summary/" + part));
            }
        }
    }

    private static JsonNode rows(Outcome study) throws IOException {
        return new ObjectMapper().readTree(study.succeeded().out()).get("rows");
    }
}
