package org.meander.basis.blended;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Timeline;
import org.meander.basis.blended.patch.PatchLayout;
import org.meander.kit.algebra.Vectors;
import org.meander.testkit.TrialSolution;

class PatchSharingTest {
    private static final String UNIFORM = """
            domain: {size: [1, 1], cells: [36, 36], blocks: [12, 12]}
            time: {end: 0.1, steps: 10, slabs: 5}
            conductivity: {background: 1}
            source: x*y
            method: {layers: 1}
            """;

    @Test
    void aUniformMediumHasNineKindsOfPatchAndIsSolvedOnlyAtFirst() {
        assertThat(Cases.solve(Cases.parse(UNIFORM)).tasks()).hasSize(9).doesNotHaveDuplicates();
    }

    @Test
    void sharingDoesNotChangeTheAnswer() {
        Setting moving = Cases.parse(
                UNIFORM, "conductivity.channels=[{value: 100, box: [[0.2, 0.7], [0.3, 0.33]], velocity: [0, 2]}]");
        TrialSolution shared = Cases.solve(moving);
        TrialSolution apart = Cases.solve(moving.with("capacity", "1+1e-12*(x+13*y)"));

        assertThat(shared.tasks().size()).isLessThan(apart.tasks().size() / 2);
        assertThat(shared.distance(apart)).isLessThan(1e-8);
    }

    /** The channel moves by a block in two slabs, or in four, and after that meets only patches that it has met before. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aPatchThatComesBackIsNotSolvedAgain(int stepsPerMove) {
        Setting moving = Cases.parse(
                UNIFORM,
                "domain={size: [12, 3], cells: [48, 12], blocks: [12, 3]}",
                "time={end: 20, steps: 20, slabs: 10}",
                "conductivity.channels=[{value: 100, box: [[3, 3.25], [1, 2]], move: {by: [0.25, 0], every: "
                        + stepsPerMove + "}}]");
        TrialSolution shared = Cases.solve(moving);
        assertThat(shared.tasks()).doesNotHaveDuplicates();
        assertThat(shared.tasks())
                .hasSameSizeAs(Cases.solve(moving.with("time", "{end: 12, steps: 12, slabs: 6}"))
                        .tasks());
        assertThat(shared.distance(Cases.solve(moving.with("capacity", "1+1e-12*(x+13*y)"))))
                .isLessThan(1e-8);
    }

    @ParameterizedTest
    @CsvSource({"1, 5, 4, 3, true", "2, 7, 4, 1, true", "3, 9, 8, 7, true", "1, 5, 4, 3, false", "2, 7, 4, 6, false"})
    void theHatsSumToOne(int layers, int nx, int ny, int nz, boolean sharing) {
        Grid grid = new Grid(3, new Lattice(2 * nx, 3 * ny, 2 * nz), 1, 1, 1);
        Mesh mesh = new Mesh(grid, new Lattice(nx, ny, nz), new Timeline(1, 1, 1));
        PatchLayout layout = new PatchLayout(mesh, layers, sharing);

        for (int block = 0; block < mesh.blocks().size(); block++) {
            double[] sum = new double[3 * 4 * 3];
            for (PatchLayout.Share share : layout.shares(block)) {
                Vectors.add(1, layout.hat(share, block), sum);
                int[] support = layout.supportNodes(share.patch())
                        .indicesIn(grid.part(mesh.cellsOf(layout.blocks(share.patch())))
                                .nodes());
                int[] ofPatch = grid.nodesOf(mesh.cellsOf(layout.blocks(share.patch())));
                int[] ofBlock = grid.nodesOf(mesh.cellsOf(block));
                int[] rows = layout.rows(share.patch(), block);
                for (int node = 0; node < rows.length; node++) {
                    if (layout.hat(share, block)[node] != 0) {
                        assertThat(ofPatch[support[rows[node]]]).isEqualTo(ofBlock[node]);
                    }
                }
            }
            assertThat(sum).containsExactly(Vectors.filled(sum.length, 1), within(1e-14));
        }
    }

    @ParameterizedTest
    @CsvSource({"experiment-2, all", "channels-3d, all", "large-2d, 2"})
    void autoTakesOnePatchOnSmallCoarseGrids(String name, String layers) {
        Setting root = Cases.example(name);
        assertThat(Cases.trial(root).plan().choices()).containsEntry("layers", layers);
    }

    @Test
    void autoTakesLocalPatchesForAModelThatOneWouldMakeLarge() {
        Setting root = Cases.example("experiment-2", "output.times=[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8]");
        assertThat(Cases.trial(root).plan().choices()).containsEntry("layers", "2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "1.5", "many"})
    void badLayersAreRefused(String layers) {
        Setting method = Cases.parse(UNIFORM, "method.layers=" + layers).get("method");

        assertThatThrownBy(() -> new BlendedBasis().validate(method))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("method.layers")
                .hasMessageContaining("all or auto");
    }
}
