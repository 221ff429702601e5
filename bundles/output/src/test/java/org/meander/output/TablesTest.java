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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Grid;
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
}
