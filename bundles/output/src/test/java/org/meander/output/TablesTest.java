package org.meander.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Point;
import org.meander.api.problem.Probe;
import org.meander.api.problem.Timeline;
import org.meander.api.result.Result;
import org.meander.testkit.SampleResults;

/** Runs under a locale with decimal commas. */
class TablesTest {
    private static final Result RESULT = SampleResults.on(new Grid(2, new Lattice(4, 2, 1), 0.25, 0.5, 1));

    private final Locale locale = Locale.getDefault();

    @TempDir
    Path folder;

    @BeforeEach
    void useDecimalCommas() {
        Locale.setDefault(Locale.GERMANY);
    }

    @AfterEach
    void restoreTheLocale() {
        Locale.setDefault(locale);
    }

    @Test
    void aJsonParserReadsTheSummaryInOrder() throws IOException {
        new SummaryOutput().write(RESULT, folder);
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
        assertThat(summary.fieldNames())
                .toIterable()
                .containsExactlyElementsOf(RESULT.summary().keySet());
        assertThat(summary.get("probes").get("<b>&\"").doubleValue()).isEqualTo(0.25);
        assertThat(summary.at("/size/fine").isIntegralNumber()).isTrue();
        assertThat(summary.at("/services/basis").textValue()).isEqualTo("blended");
    }

    @Test
    void probesHaveARowForEachStepAndLoseNoDigit() throws IOException {
        new ProbesOutput().write(RESULT, folder);
        List<String> lines = Files.readAllLines(folder.resolve("probes.csv"));
        assertThat(lines).hasSize(101);
        assertThat(lines.get(0))
                .isEqualTo("time,\"<b>&\"\"\",'=1+1,\"κ, centre\","
                        + "\"<b>&\"\" (reference)\",'=1+1 (reference),\"κ, centre (reference)\"");
        double[] row = Arrays.stream(lines.get(7).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(row).hasSize(7);
        assertThat(row[0]).isEqualTo(0.07);
        assertThat(row[3]).isEqualTo(SampleResults.solution(1, 0.5, 0, SampleResults.TIME.endOf(6)));
        assertThat(row[6]).isEqualTo(row[3] - SampleResults.error(1));
    }

    @Test
    void aProbeNamedTimeLeavesThatHeadingToTheTimesOfUnequalSteps() throws IOException {
        Mesh mesh = new Mesh(RESULT.mesh().grid(), new Lattice(1, 1, 1), Timeline.of(new double[] {0.1, 0.2}, 1));
        List<Result.History> probes = Stream.of("time", "time (probe)", "Time")
                .map(name -> new Result.History(
                        new Probe(name, new Point(0, 0, 0)), Matrix.column(new double[] {7, name.length()}), null))
                .toList();

        new ProbesOutput().write(new Result("", "{}", mesh, Map.of(), List.of(), probes, List.of()), folder);

        assertThat(Files.readAllLines(folder.resolve("probes.csv")))
                .containsExactly("time,time (probe) (probe),time (probe),Time", "0.1,7.0,7.0,7.0", "0.3,4.0,12.0,4.0");
    }

    @Test
    void wellsHaveAValueAndARateForEachStep() throws IOException {
        new WellsOutput().write(RESULT, folder);

        assertThat(Files.readAllLines(folder.resolve("wells.csv")))
                .hasSize(101)
                .startsWith("time,'-<i>.value,'-<i>.rate,'-<i>.value (reference),'-<i>.rate (reference)")
                .contains("0.5,1.5,2.0,1.625,2.0")
                .endsWith("1.0,3.0,0.0,3.125,0.0");
    }
}
