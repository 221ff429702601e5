package org.meander.medium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meander.api.ContentKey;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.input.Setting;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Medium;
import org.meander.input.CaseFieldReader;
import org.meander.input.YamlCaseReader;
import org.meander.mesh.TensorMeshBuilder;

class ChannelsModelTest {
    private static final String FRAME = """
            domain: {size: [1, 1], cells: [10, 10], blocks: [1, 1]}
            time: {end: 1, steps: 10, slabs: 1}
            conductivity:\s""";

    private final List<String> notes = new ArrayList<>();

    private static Setting parse(String conductivity) {
        return new YamlCaseReader().parse(FRAME + conductivity, "case.yaml", Path.of(""));
    }

    private Medium build(Setting root) {
        return new ChannelsModel()
                .build(root, new TensorMeshBuilder().build(root), new CaseFieldReader(), new Progress() {
                    @Override
                    public void note(String message) {
                        notes.add(message);
                    }
                });
    }

    private Medium channels(String channels) {
        return build(parse("{background: 1, channels: [" + channels + "]}"));
    }

    /** The cells above the background. On 10 x 10 cells the digits of a cell's number are its row and column. */
    private static int[] covered(Medium medium, int step) {
        double[] values = medium.conductivity(step).values();
        return IntStream.range(0, values.length)
                .filter(cell -> values[cell] > 1)
                .toArray();
    }

    @Test
    void aBoxHoldsCentresFromItsLowEndToBeforeItsHighEnd() {
        assertThat(covered(channels("{value: 9, box: [[0.15, 0.35], [0.7, 0.8]]}"), 0))
                .containsExactly(71, 72);
    }

    @Test
    void movesAreCountedFromTheStartAndCutOffAtTheBoundary() {
        Medium medium = channels(
                "{value: 9, box: [[0.7, 0.9], [0, 0.1]], move: {by: [0.1, 0.1], every: 0.2}, during: [0.3, 0.9]}");
        assertThat(covered(medium, 2)).isEmpty();
        assertThat(covered(medium, 4)).containsExactly(7, 8);
        assertThat(covered(medium, 5)).containsExactly(18, 19);
        assertThat(covered(medium, 8)).containsExactly(29);
        assertThat(covered(medium, 9)).isEmpty();
        assertThat(medium.conductivity(3)).isSameAs(medium.conductivity(4));
    }

    @Test
    void aChannelThatMovesACellEachStepKeepsItsWidthThoughEveryEdgeIsATie() {
        Medium medium = channels("{value: 9, box: [[0, 0.1], [0, 0.1]], velocity: [1, 0], during: [0, .inf]}");
        for (int step = 0; step < 10; step++) {
            assertThat(covered(medium, step)).containsExactly(step);
        }
    }

    @Test
    void aPathCoversWhatIsWithinHalfItsWidth() {
        assertThat(covered(channels("{value: 9, path: [[0.15, 0.15], [0.35, 0.35], [0.55, 0.35]], width: 0.1}"), 0))
                .containsExactly(11, 22, 33, 34, 35);
        assertThat(covered(channels("{value: 9, path: [[0.1, 0.5], [0.4, 0.5]], width: 0.1}"), 0))
                .containsExactly(41, 42, 43);
        assertThat(notes).isEmpty();
    }

    @Test
    void aTubeHasTheVolumeOfACylinderWithRoundEnds() {
        Setting root = parse(
                        "{background: 1, channels: [{value: 9, path: [[0.3, 0.2, 0.3], [0.5, 0.6, 0.7]], width: 0.3}]}")
                .with("domain", "{size: [1, 1, 1], cells: [40, 50, 60], blocks: [1, 1, 1]}");
        assertThat(covered(build(root), 0).length / 120_000.0)
                .isCloseTo(Math.PI * 0.15 * 0.15 * (0.6 + 0.2), withinPercentage(1));
    }

    @Test
    void laterChannelsCoverEarlierOnesAndAnisotropyScalesAll() {
        Conductivity conductivity = build(parse("""
                {background: [1, 2], anisotropy: [1, 0.5], channels: [
                  {value: 10, box: [[0, 0.2], [0, 1]]}, {value: 400*t, box: [[0, 0.1], [0, 1]]}]}
                """)).conductivity(2);
        assertThat(conductivity.along(0)).startsWith(100, 10, 1);
        assertThat(conductivity.along(1)).startsWith(50, 5, 1);
    }

    @Test
    void anExpressionInTimeIsSampledAtCentresAndMidTimes() {
        Medium medium = build(parse("{background: x + min(t, 0.5)}"));
        assertThat(medium.conductivity(2).values()[3]).isCloseTo(0.35 + 0.25, within(1e-15));
        assertThat(medium.conductivity(9)).isSameAs(medium.conductivity(5));
        assertThat(medium.conductivity(0).along(1))
                .isSameAs(medium.conductivity(0).along(0));
    }

    @Test
    void aSeriesHoldsOrInterpolates() {
        Setting root =
                parse("{background: {series: [{time: 0, field: 1}, {time: 0.2, field: 3}, {time: 0.4, field: 7}]}}");
        Medium held = build(root);
        Medium linear = build(root.with("conductivity.background.interpolation", "linear"));
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(step -> held.conductivity(step).values()[0])
                        .toArray())
                .containsExactly(1, 1, 3, 3, 7, 7);
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(step -> linear.conductivity(step).values()[0])
                        .toArray())
                .containsExactly(new double[] {1.5, 2.5, 4, 6, 7, 7}, within(1e-14));
    }

    @Test
    void theKeyFollowsTheCellsAndNotTheText() {
        ContentKey key = channels("{value: 9, box: [[0.1, 0.3], [0, 1]]}").key();
        assertThat(channels("{value: 3*3, box: [[0.11, 0.31], [0, 2]]}").key()).isEqualTo(key);
        assertThat(channels("{value: 9, box: [[0.1, 0.3], [0, 1]], during: [0, 0.9]}")
                        .key())
                .isNotEqualTo(key);
        assertThat(build(parse("{background: 1}").with("capacity", "2")).key())
                .isNotEqualTo(build(parse("{background: 1}")).key());
    }

    @Test
    void saysWhenAChannelIsMissedByTheGrid() {
        channels("{value: 9, box: [[0.1, 0.12], [0, 1]]}, {value: 9, path: [[0, 0], [1, 1]], width: 0.01}");
        assertThat(notes)
                .satisfiesExactly(
                        note -> assertThat(note).contains("Channel 1 has no effect"),
                        note -> assertThat(note).contains("Channel 2 is narrower than a cell"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            conductivity.background | 0.9-x                | cell (10, 1) at x = 0.95, y = 0.05 (the first of 10 such cells) is -0.05
            conductivity.background | 0.9-t                | t = 0.95
            conductivity.background | sqrt(-1)             | NaN
            conductivity.background | [1, 2, 3]            | each of the 2 axes, not 3
            conductivity.background | {series: [{time: 1, field: 1}]} | start the series at time 0
            conductivity.background | {series: [{time: 0, field: 1}, {time: 0, field: 1}]} | the times must increase
            conductivity.background | {series: []}         | at least one item
            conductivity.background | null                 | give a number, an expression or {file: PATH}
            conductivity            | null                 | give this section
            conductivity.channels   | 5                    | give a list here
            conductivity.channels   | [{value: 9, path: [[0, 0]], width: 1}] | at least two points
            conductivity.channels.1.box.2 | [0.5]          | range along y as [low, high]
            conductivity.channels.1.during | [1]           | give two times
            conductivity.anisotropy | [1, -1]              | not negative
            capacity                | -1                   | cell (1, 1)
            capacity                | 1+t                  | fixed in time
            conductivity.channels.1.value | -1             | it must be finite and not negative
            conductivity.channels.1.value | x              | may vary in t only
            conductivity.channels.1.box.1 | [0.5, 0.5]     | range along x is empty
            conductivity.channels.1.path  | [[0, 0], [1, 1]] | either a box, or a path
            conductivity.channels.1.width | 1              | only a path has a width
            conductivity.channels.1.during | [1, 0]        | interval is empty
            conductivity.channels.1.move.every | 0         | a positive time
            conductivity.channels.1.velocity | [1, 0]      | keep one of the two
            conductivity.channels.1.velocty | [1, 0]       | did you mean 'velocity'?
            """)
    void refusesWithTheCause(String key, String value, String message) {
        Setting root = parse(
                        "{background: 1, channels: [{value: 9, box: [[0, 1], [0, 1]], move: {by: [0, 0], every: 1}}]}")
                .with(key, value);
        assertThatThrownBy(() -> build(root)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void extremeNumbersEndInAMediumOrARefusal() {
        String sample =
                "{background: #, anisotropy: [#, 1], channels: [{value: #, box: [[-#, #], [0, 1]], move: {by: [#, 0], every: #}},"
                        + " {value: 2, path: [[#, 0], [0, #]], width: #, velocity: [0, -#], during: [-#, #]}]}";
        String[] extremes = {"0", "-1", "1e308", "1e-308", "1e99", "1e-99", "1e9"};
        Random random = new Random(7);
        int built = 0;
        for (int trial = 0; trial < 400; trial++) {
            String text = Pattern.compile("#")
                    .matcher(sample)
                    .replaceAll(hole -> random.nextInt(6) == 0 ? extremes[random.nextInt(extremes.length)] : "0.5");
            try {
                assertThat(Arrays.stream(build(parse(text)).conductivity(9).values()))
                        .as(text)
                        .allMatch(value -> value >= 0 && Double.isFinite(value));
                built++;
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("case.yaml, line 3: conductivity.");
            }
        }
        assertThat(built).isStrictlyBetween(40, 360);
    }
}
