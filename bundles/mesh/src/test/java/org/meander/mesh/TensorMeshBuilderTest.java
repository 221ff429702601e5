package org.meander.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meander.api.InputException;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Timeline;
import org.meander.input.YamlCaseReader;

class TensorMeshBuilderTest {
    private static final Setting CASE = new YamlCaseReader().parse("""
            domain: {size: [2, 1], cells: [100, 20], blocks: [10, 4]}
            time: {end: 3, steps: 12, slabs: 4}
            """, "case.yaml", Path.of(""));

    @Test
    void buildsGridsInTwoAndThreeDimensions() {
        Timeline time = new Timeline(3, 12, 4);
        assertThat(new TensorMeshBuilder().build(CASE))
                .isEqualTo(new Mesh(new Grid(2, new Lattice(100, 20, 1), 0.02, 0.05, 1), new Lattice(10, 4, 1), time));
        assertThat(new TensorMeshBuilder()
                        .build(CASE.with("domain", "{size: [1, 2, 3], cells: [2, 8, 6], blocks: [1, 2, 3]}")))
                .isEqualTo(new Mesh(new Grid(3, new Lattice(2, 8, 6), 0.5, 0.25, 0.5), new Lattice(1, 2, 3), time));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            domain.blocks | [10, 30]       | 30 blocks are more than the 20 cells along y; use 20
            time.slabs    | 5              | 5 slabs do not divide the 12 steps; use 4 or 6
            domain.cells  | [100, 20, 5]   | each of the 2 axes, not 3
            domain.cells  | [1e6, 1e6]     | 1e12 cells, and the limit is 134217728
            domain.cells  | [10000, 10000] | MEANDER_HEAP=18g
            domain.size   | [1]            | two or three lengths
            domain.size   | [1, 0]         | give a positive number
            time.end      | 1e300          | use other units
            time.steps    | 1e9            | from 1 to 1000000
            time          | null           | time is missing
            """)
    void refusesWithARemedy(String key, String value, String message) {
        assertThatThrownBy(() -> new TensorMeshBuilder().build(CASE.with(key, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
