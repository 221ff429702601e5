package org.meander.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.input.Setting;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.testkit.SampleProblem;

class TimeTableTest {
    private static final Timeline HALVES = new Timeline(1, 2, 1);

    @TempDir
    Path folder;

    /** The means of the steps, which must be the same at a step's middle and at its end. */
    private double[] means(byte[] table, String keys, Timeline time) throws IOException {
        Files.write(folder.resolve("rates.csv"), table);
        Setting root = new YamlCaseReader().parse("rate: {file: rates.csv, " + keys + "}", "case.yaml", folder);
        SpaceTimeFunction rate = TimeTable.read(root.get("rate")).on(time);
        double[] means = IntStream.range(0, time.steps())
                .mapToDouble(step -> rate.at(0, 0, 0, time.middleOf(step)))
                .toArray();
        assertThat(IntStream.range(0, time.steps())
                        .mapToDouble(step -> rate.at(0, 0, 0, time.endOf(step)))
                        .toArray())
                .containsExactly(means);
        return means;
    }

    private double[] means(String table, String keys, Timeline time) throws IOException {
        return means(table.getBytes(Charset.forName("windows-1252")), keys, time);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,well\n0,2.5\n0.3,-0.25\n0.75,4\n",
                "time,well\n0,2.5\n0.3,(0.25)\n0.75,4\nTotal,6.25\n",
                "Rates of May\nZeit;Well;Bemerkung\nd;m³/d;\n0;2,5;geöffnet\n0,3;(0,25);\n0,75;4;läuft; voll\n",
                "time,remark,well\n-1,\"on, at last\",2.5\n0.3,,-0.25\n0.75,,4,checked\n",
                ",day,well\n0,0,2.5\n1,0.3,-0.25\n2,0.75,4\n",
                "well,Time (d)\n2.5,0\n-0.25,0.3\n4,0.75\n6.25,Total\n",
                "```csv\ntime,well\n0,2.5\n0.3,-0.25\n0.75,4\n```\n",
                "# days\ntime   well\n 0     2.5\n 0.3  -0.25\n 0.75  4\n",
                "time\twell\n0\t2.5\n0.3\t2.5\n0.3\t-0.25\n0.75\t4\n7\t1\n"
            })
    void aStepGetsItsMeanHoweverTheTableWasSaved(String table) throws IOException {
        double[] expected = {(0.3 * 2.5 - 0.2 * 0.25) / 0.5, (4 - 0.25) / 2};
        assertThat(means(table, "column: well", HALVES)).containsExactly(expected, within(1e-14));
        assertThat(means(table, "", HALVES)).containsExactly(expected, within(1e-14));
    }

    @Test
    void aColumnGoesByItsNameBeforeItsNumber() throws IOException {
        assertThat(means("time,3,2\n0,10,20\n", "column: 2", HALVES)).containsExactly(20, 20);
        assertThat(means("0,10,20\n", "column: 2, scale: -2", HALVES)).containsExactly(-20, -20);
    }

    @Test
    void aSideWithNothingAfterItsColonIsRefusedButOneRemovedIsNot() {
        Mesh mesh = SampleProblem.PLANAR.create().mesh();
        Setting blank = Cases.parse("boundary:\n  all: {flux: 0}\n  xmin:\n");
        assertThatThrownBy(() -> Boundaries.read(blank.get("boundary"), mesh))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 3", "xmin", "nothing follows the colon");
        Setting removed = Cases.parse("boundary: {ymin: {flux: 0}}").with("boundary.xmin", "null");
        assertThat(Boundaries.read(removed.get("boundary"), mesh)).hasSize(4);
    }

    @Test
    void theFirstColumnKeepsTheTimesUnlessAnotherIsClearlyThem() throws IOException {
        assertThat(means("Zeit,T\n0,10\n", "", HALVES)).containsExactly(10, 10);
        assertThat(means(",T,q\n0,10,3\n", "column: q", HALVES)).containsExactly(3, 3);
        assertThat(means("days,q,time\n0,3,24\n", "column: q", HALVES)).containsExactly(3, 3);
    }

    @Test
    void unequalStepsGetTheirOwnMeans() throws IOException {
        Timeline time = Timeline.of(new double[] {0.1, 0.4, 1.5}, 1);
        assertThat(means("0,2\n0.3,0\n1,6\n", "", time)).containsExactly(new double[] {2, 1, 4}, within(1e-14));
        assertThat(means("0,0\n2,2\n", "interpolation: linear", time))
                .containsExactly(new double[] {0.05, 0.3, 1.25}, within(1e-14));
    }

    @Test
    void aRowAtTheEndOfAStepLeavesNothingInItsNeighbour() throws IOException {
        assertThat(means("0,0\n0.3,1e9\n0.4,0\n", "", new Timeline(0.5, 5, 1))).containsExactly(0, 0, 0, 1e9, 0);
    }

    @Test
    void theStepsAddUpToTheIntegralOfAnyTable() throws IOException {
        Random random = new Random(5);
        for (int trial = 0; trial < 60; trial++) {
            boolean linear = trial % 2 == 0;
            StringBuilder table = new StringBuilder("time,rate\n0,1\n");
            double time = 0;
            double value = 1;
            double integral = 0;
            for (int row = random.nextInt(30); row >= 0; row--) {
                double length = Math.exp(2 * random.nextGaussian());
                double next = random.nextGaussian();
                integral += length * (linear ? (value + next) / 2 : value);
                time += length;
                value = next;
                table.append(time + "," + value + "\n");
            }
            Timeline steps = new Timeline(time + 1, 1 + random.nextInt(40), 1);
            double total = 0;
            for (double mean : means(table.toString(), linear ? "interpolation: linear" : "", steps)) {
                total += mean * steps.end() / steps.steps();
            }
            assertThat(total).isCloseTo(integral + value, within(1e-13 * steps.end()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,a\\n1,2                 |           | starts at time 1
            t,a\\n0,2\\n2,1\\n1,3     |           | line 4: the time 1 is before
            t,a\\n0,2\\n1,3\\n,5      |           | line 4: the last row has no time; if it is a row of totals
            t,a\\n2024-01-01,2        |           | is a date
            t,a,b\\n0,2,1\\n1,,3      | column: a | line 3: the value in column 2 is missing
            t,a\\n0,2\\n0,5,3         |           | line 3: this row has numbers past
            t,a\\n0,2 l/s             |           | '2 l/s' is no value
            t,a\\n0,nan               |           | 'nan' is no value
            t,a\\n0,1                 | column: 1 | holds the times
            t,a,b\\n0,1,2             |           | pick one with column: a
            t,a,A\\n0,1,2             | column: a | 2 columns of this name
            t,north\\n0,1             | column: nrth | did you mean 'north'
            t,süd\\n0,1               | column: süd | unknown encoding
            a\\n0\\n1                 |           | has one column
            t,a                       |           | no rows of numbers
            """)
    void refusesWhatItWouldHaveToGuess(String table, String keys, String message) {
        assertThatThrownBy(() -> means(table.translateEscapes(), keys == null ? "" : keys, HALVES))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
