package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Data files and tables in whole runs, where the libraries that read them must be found. */
@Tag("long")
class DataFilesIT {
    /** Two beds in series, of 1 in the south and 100 in the north, take this share of a steady drop in the first. */
    static final double BETWEEN_THE_BEDS = 100.0 / 101;

    private static final Path FORMATS = Meander.ROOT.resolve("bundles/input/src/test/resources/formats");
    private static final String SOUTH = "1 1 1 1 1\n".repeat(2);
    private static final String NORTH = "100 100 100 100 100\n".repeat(2);
    private static final String CLOSED = """
            domain: {size: [1, 1], cells: [10, 10], blocks: [2, 2]}
            time: {end: 1, steps: 4, slabs: 2}
            conductivity: {background: 1}
            boundary: {all: {flux: 0}}
            wells: {w: {at: [0.25, 0.25], rate: {file: rates.csv, column: w}}}
            probes: {middle: [0.5, 0.5]}
            """;

    @TempDir
    Path folder;

    private Meander meander;

    @BeforeEach
    void writeCase() {
        meander = Meander.in(folder);
        meander.write("closed.yaml", CLOSED);
        meander.write("rates.csv", "time,w\n0,3\n0.1,0\n0.61,50\n0.62,(1)\n");
    }

    /** The two beds from a file of each library: the MAT File Library, jHDF and ImageIO. */
    static List<String> bedsThroughLibraries() {
        return Stream.of(
                        "v7.mat', keyword: mask, values: {0: 1, 1: 100}",
                        "v73.mat', keyword: mask, values: {0: 1, 1: 100}",
                        "bits.png', values: {0: 1, 255: 100}",
                        "bits.tif', values: {0: 1, 255: 100}")
                .map(keys -> beds("'" + FORMATS + "/" + keys))
                .toList();
    }

    private static String beds(String file) {
        return """
                domain: {size: [5, 4], cells: [5, 4], blocks: [1, 1]}
                time: {end: 1, steps: 2, slabs: 1}
                conductivity: {background: {file: FILE}}
                capacity: 1e-9
                boundary: {all: {flux: 0}, ymin: {value: 0}, ymax: {value: 1}}
                probes: {middle: [2, 2]}
                """.replace("FILE", file);
    }

    @Test
    void everyFormatGivesTheSameBedsInTheShell() throws IOException {
        meander.write("k.asc", "ncols 5\nnrows 4\nxllcorner 0\nyllcorner 0\ncellsize 1\n" + NORTH + SOUTH);
        meander.write("k.ref", NORTH + SOUTH);
        meander.write("k.out", "Beds\n2\nphi\nk\n" + "0.2 1\n".repeat(10) + "0.3 100\n".repeat(10));
        List<String> cases = new ArrayList<>(bedsThroughLibraries());
        Stream.of("k.asc", "k.ref, format: modflow", "k.out, column: k").forEach(file -> cases.add(beds(file)));
        try (Running shell = meander.with("MEANDER_ETC", Files.createDirectory(folder.resolve("etc")))
                .with("MEANDER_DEPLOY", Files.createDirectory(folder.resolve("deploy")))
                .start("shell")) {
            for (int each = 0; each < cases.size(); each++) {
                meander.write(each + ".yaml", cases.get(each));
                shell.send("run " + each + ".yaml --fine --out r" + each);
            }
            Outcome outcome = shell.finish().succeeded();
            for (int each = 0; each < cases.size(); each++) {
                assertThat(outcome.summary("r" + each).at("/probes/middle").asDouble())
                        .as(cases.get(each))
                        .isCloseTo(BETWEEN_THE_BEDS, within(1e-9));
            }
        }
    }

    /** Two holes leave a neck of one cell, which passes a flow of 1 under a drop of 1. */
    @Test
    void cellsWithoutConductivityAreHolesAndOtherFieldsMayNotMakeThem() {
        String header = "ncols 3\nnrows 3\nNODATA_value -9\n";
        meander.write("k.asc", header + "1e9 1e9 1e9\n-9 1 -9\n1e9 1e9 1e9\n");
        meander.write("c.asc", header + "1 1 1\n-9 1 -9\n1 1 1\n");
        meander.write("r.asc", header + "0 0 -9\n-9 0 -9\n0 0 0\n");
        meander.write("neck.yaml", """
                domain: {size: [3, 3], cells: [3, 3]}
                time: {end: 1, steps: 1}
                conductivity: {background: {file: k.asc}}
                capacity: {file: c.asc, scale: 1e-9}
                boundary: {all: {flux: 0}, ymin: {value: 0}, ymax: {value: 1}}
                method: {discretisation: two-point}
                """);
        JsonNode summary = meander.run("run", "neck.yaml", "--fine", "--out", "r")
                .succeeded()
                .summary("r");
        assertThat(summary.at("/balance/sides/ymin").asDouble()).isCloseTo(-1, within(1e-6));
        assertThat(summary.at("/notes").toString()).contains("inactive: 2 of 9");
        meander.run("run", "neck.yaml", "--fine", "--set", "reaction={file: r.asc}")
                .refused("reaction", "no data in cell (3, 3)");
    }

    @Test
    void aSingleCommandReadsHdf5WithoutALogOfItsLibrary() {
        meander.write("beds.yaml", bedsThroughLibraries().get(1));
        Outcome outcome = meander.run("run", "beds.yaml", "--out", "r").succeeded();
        assertThat(outcome.summary("r").at("/probes/middle").asDouble()).isCloseTo(BETWEEN_THE_BEDS, within(1e-7));
        assertThat(outcome.err()).doesNotContain("SLF4J", "jhdf", "WARNING");
    }

    @Test
    void aTableGivesItsExactTotalWhereAnExpressionIsWarnedOf() {
        JsonNode table = fine("boundary.xmin={flux: {file: rates.csv, scale: 2}}");
        double total = 0.1 * 3 + 0.01 * 50 - 0.38;
        assertThat(table.at("/balance/sources").asDouble()).isCloseTo(total, within(1e-12));
        assertThat(table.at("/balance/sides/xmin").asDouble()).isCloseTo(2 * total, within(1e-12));
        assertThat(table.at("/warnings")).isEmpty();
        JsonNode sampled = fine("wells.w.rate=if(t > 0.61 and t < 0.62, 50, 0)", "source=exp(-(x-0.5)^2/0.01^2)");
        assertThat(sampled.at("/warnings").toString()).contains("time.steps", "domain.cells");
    }

    @Test
    void aClosedDomainOfTinyCapacityKeepsItsMean() {
        JsonNode summary = fine("wells=null", "capacity=1e-12", "initial=50+4*y", "conductivity.background=2+y");
        assertThat(summary.at("/probes/middle").asDouble()).isCloseTo(52, within(1e-8));
    }

    private JsonNode fine(String... settings) {
        List<String> line = new ArrayList<>(List.of("run", "closed.yaml", "--fine", "--out", "r"));
        Stream.of(settings).forEach(setting -> line.addAll(List.of("--set", setting)));
        return meander.run(line.toArray()).succeeded().summary("r");
    }

    @Test
    void aModelTakesTablesAsSpreadsheetsSaveThemAndSeesThatOneChanged() {
        meander.run("build", "closed.yaml", "--model", "m").succeeded();
        meander.write("clean.csv", "name,wells.w.rate\nown,\na,1\nb,-0.25\n");
        meander.write("saved.csv", "name,Remarks,wells.w.rate\nown,,\na,as in May,1\nb,,-0.25\nTotal,,0.75\n");
        meander.write("brackets.csv", "name,wells.w.rate\nb,(0.25)\n");
        meander.run("query", "m", "--scenarios", "clean.csv", "--out", "clean").succeeded();
        assertThat(meander.run("query", "m", "--scenarios", "saved.csv", "--out", "saved")
                        .succeeded()
                        .err())
                .contains("saved.csv:5 is a row of totals");
        assertThat(folder.resolve("saved/scenarios.csv"))
                .hasSameTextualContentAs(folder.resolve("clean/scenarios.csv"));
        meander.run("query", "m", "--scenarios", "brackets.csv", "--out", "b").refused(":2:", "brackets is negative");

        meander.write("rates.csv", "time,w\n0,7\n");
        meander.run("query", "m", "--check", "1", "--out", "c").refused("data files have changed");
        double reused = meander.run("run", "closed.yaml", "--model", "m", "--out", "again")
                .succeeded()
                .summary("again")
                .at("/probes/middle")
                .asDouble();
        assertThat(reused).isCloseTo(fine().at("/probes/middle").asDouble(), within(1e-3));
    }
}
