package org.meander.auxiliary.continua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.Workers;
import org.meander.api.input.Setting;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.method.AuxiliarySpace;
import org.meander.api.method.Tools;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Point;
import org.meander.api.problem.Problem;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Well;
import org.meander.input.CaseFieldReader;
import org.meander.input.CaseProblemReader;
import org.meander.input.YamlCaseReader;
import org.meander.medium.ChannelsModel;
import org.meander.mesh.TensorMeshBuilder;
import org.meander.scheme.euler.ImplicitEuler;
import org.meander.testkit.MapSetting;
import org.meander.testkit.PlainKernel;
import org.meander.testkit.Problems;

class ContinuaSpaceTest {
    private static final Tools TOOLS = new Tools(new ImplicitEuler(), new PlainKernel(), Workers.SERIAL);
    /** One block of 8 × 8 cells, and one slab of four steps. */
    private static final Mesh BLOCK = Problems.mesh(2, 8, 1, new Timeline(4, 4, 1));

    private static final Setting INDICATORS = MapSetting.of(Map.of("time-degree", 0));

    /** Whether cell (i, j) is in a channel during step k. */
    private interface Channels {
        boolean at(int i, int j, int k);
    }

    @ParameterizedTest
    @CsvSource({
        "experiment-1, 0, 0, 660",
        "experiment-2, 0, 0, 1172",
        "experiment-1, 1, 0, 1320",
        "experiment-1, 1, 1, 2600",
        "experiment-2, 1, 0, 2344",
        "experiment-2, 1, 1, 4344"
    })
    void countsTheFunctionsOfThePublishedExperiments(String name, int timeDegree, int spaceDegree, int count) {
        Setting root =
                new YamlCaseReader().read(Path.of(System.getProperty("meander.root"), "examples", name + ".yaml"));
        Mesh mesh = new TensorMeshBuilder().build(root);
        Medium medium = new ChannelsModel().build(root, mesh, new CaseFieldReader(), Progress.NONE);
        Problem problem = new CaseProblemReader().read(root, mesh, medium, Progress.NONE);
        Setting method = MapSetting.of(Map.of("time-degree", timeDegree, "space-degree", spaceDegree));
        AuxiliarySpace.Slabs slabs = new ContinuaSpace().prepare(problem, method, TOOLS);

        assertThat(IntStream.range(0, 10).map(slab -> slabs.slab(slab).size()).sum())
                .isEqualTo(count);
    }

    @Test
    void cellsThatTouchAtACornerAreOneContinuum() {
        assertThat(block(channels((i, j, k) -> i == j), INDICATORS).size()).isEqualTo(2);
        assertThat(block(channels((i, j, k) -> i == j && i != 4), INDICATORS).size())
                .isEqualTo(3);
    }

    @Test
    void manySpecksJoinTheMatrixUnlessTheThresholdIsGiven() {
        Problem speckled = channels((i, j, k) -> j == 7 || (i % 2 == 0 && j % 3 == 0 && j < 5));

        assertThat(block(speckled, INDICATORS).size()).isEqualTo(2);
        assertThat(block(speckled, MapSetting.of(Map.of("time-degree", 0, "threshold", 10)))
                        .size())
                .isEqualTo(10);
        assertThat(block(channels((i, j, k) -> j == 0 && i % 2 == 0), INDICATORS)
                        .size())
                .isEqualTo(5);
        assertThat(block(channels((i, j, k) -> j == 2 * k && i % 4 == 0), INDICATORS)
                        .size())
                .isEqualTo(9);
    }

    @Test
    void aChannelThatMovesByOneCellStaysOneContinuum() {
        assertThat(block(channels((i, j, k) -> j == k), INDICATORS).size()).isEqualTo(2);
        assertThat(block(channels((i, j, k) -> j == 2 * k), INDICATORS).size()).isEqualTo(5);
    }

    @Test
    void aChannelThatClosesAndOpensAgainIsTwoContinua() {
        assertThat(block(channels((i, j, k) -> j == 3 && k != 1), INDICATORS).size())
                .isEqualTo(3);
    }

    @Test
    void channelsThatMeetDuringOneStepAreOneContinuum() {
        Problem bridged = channels((i, j, k) -> j == 1 || j == 6 || (i == 0 && k == 3));

        assertThat(block(bridged, INDICATORS).size()).isEqualTo(2);
    }

    @Test
    void cellsThatTouchAtACornerIn3dAreOneContinuum() {
        Mesh cube = Problems.mesh(3, 4, 1, new Timeline(1, 1, 1));
        Problem diagonal = Problems.of(cube, (x, y, z, t) -> x == y && y == z ? 100 : 1, Problems.XYT);

        assertThat(block(diagonal, INDICATORS).size()).isEqualTo(2);
    }

    @Test
    void leavesOutTimeOnAContinuumOfOneStep() {
        assertThat(block(channels((i, j, k) -> j == 3 && k == 2), MapSetting.EMPTY)
                        .size())
                .isEqualTo(3);
    }

    @Test
    void leavesOutCoordinatesThatDependOnOtherFunctions() {
        Setting linear = MapSetting.of(Map.of("space-degree", 1));
        int ofChannels = 2 * 2;

        // The matrix is a column, so it has 1, t and y; or a column that moves, on which x is a multiple of t.
        assertThat(block(channels((i, j, k) -> i != 3), linear).size()).isEqualTo(ofChannels + 3);
        assertThat(block(channels((i, j, k) -> i != 2 + k), linear).size()).isEqualTo(2 + 3);
    }

    @Test
    void aWellsCellIsAContinuumOfItsOwnEvenInAChannel() {
        Point at = new Point(0.05, 0.45, 0);
        Problem problem = Problems.withWells(channels((i, j, k) -> j == 3), List.of(new Well("w", at, Problems.XYT)));
        AuxiliaryBlock block = block(problem, INDICATORS);
        int cell = BLOCK.grid().cellAt(at);

        assertThat(block.size()).isEqualTo(3);
        assertThat(IntStream.range(0, 4 * 64).filter(site -> block.continuum(site) == block.continuum(cell)))
                .containsExactly(cell, cell + 64, cell + 128, cell + 192);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 9.869e-16, 1, 1e20})
    void partsTwoNoisyPopulationsInAnyUnit(double unit) {
        SpaceTimeFunction noisy = (x, y, z, t) -> unit * Math.exp(Math.sin(97 * x + 61 * y)) * (y > 0.75 ? 300 : 1);

        assertThat(ChannelThreshold.of(Problems.of(BLOCK, noisy, Problems.XYT)) / unit)
                .isBetween(Math.E, 300 / Math.E);
    }

    @Test
    void theThresholdScalesWithTheUnit() {
        SpaceTimeFunction smooth = (x, y, z, t) -> Math.exp(7 * x * y + t);
        double plain = ChannelThreshold.of(Problems.of(BLOCK, smooth, Problems.XYT));
        double scaled = ChannelThreshold.of(Problems.of(BLOCK, (x, y, z, t) -> 1e-15 * smooth.at(x, y, z, t), smooth));

        assertThat(scaled).isCloseTo(1e-15 * plain, withinPercentage(1e-9));
    }

    @Test
    void aMediumOfLowContrastHasNoChannelsUnlessAThresholdIsGiven() {
        Problem mild = Problems.of(BLOCK, (x, y, z, t) -> x > 0.5 ? 1.5 : 1, Problems.XYT);

        assertThat(block(mild, INDICATORS).size()).isEqualTo(1);
        assertThat(block(mild, INDICATORS.with("threshold", "1.2")).size()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"threshold, 0", "time-degree, 2", "space-degree, -1", "weight, kappa"})
    void refusesBadOptions(String key, String value) {
        assertThatThrownBy(() -> new ContinuaSpace().validate(MapSetting.EMPTY.with(key, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(key);
    }

    private static Problem channels(Channels channels) {
        return Problems.of(
                BLOCK, (x, y, z, t) -> channels.at((int) (8 * x), (int) (8 * y), (int) t) ? 1000 : 1, Problems.XYT);
    }

    private static AuxiliaryBlock block(Problem problem, Setting method) {
        return new ContinuaSpace()
                .prepare(problem, method, TOOLS)
                .slab(0)
                .blocks()
                .get(0);
    }
}
