package org.meander.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.result.Presentation;
import org.meander.api.result.Result;
import org.meander.testkit.SampleResults;

class NpyOutputTest {
    @TempDir
    Path folder;

    @Test
    void numpyFindsTimeFirstAndXLastAndNaNInAHole() throws Exception {
        Grid grid = SampleResults.sheared(new Lattice(5, 4, 3)).with(Placement.CELLS);
        new NpyOutput().write(SampleResults.on(grid), folder);

        List<Map<String, double[]>> read = Python.read(
                "numpy",
                Stream.of("u", "times", "flux", "x")
                        .map(name -> folder.resolve("solution-" + name + ".npy"))
                        .toList());

        assertThat(read.stream().map(array -> array.get("shape")))
                .containsExactly(
                        new double[] {3, 3, 4, 5}, new double[] {3}, new double[] {3, 3, 4, 5, 3}, new double[] {4, 5, 6
                        });
        int cell = grid.cells().index(4, 1, 2);
        double[] u = read.get(0).get("values");
        assertThat(u[60 + cell])
                .isEqualTo(
                        SampleResults.solution(grid.centre(cell, 0), grid.centre(cell, 1), grid.centre(cell, 2), 0.5));
        assertThat(IntStream.range(0, u.length)).allMatch(i -> Double.isNaN(u[i]) != grid.active(i % 60));
        assertThat(read.get(1).get("values")).containsExactly(0.07, 0.5, 1);
        assertThat(read.get(2).get("values")[3 * (60 + cell) + 1]).isCloseTo(-5, within(1e-12));
        assertThat(read.get(3).get("values")[17]).isEqualTo(grid.corner(17, 0));
    }

    @Test
    void nothingIsWrittenUnlessItIsAskedFor() throws IOException {
        Result result = SampleResults.on(new Grid(2, new Lattice(2, 2, 1), 1, 1, 1));

        new NpyOutput().write(result.withPresentation(Presentation.PLAIN), folder);

        assertThat(folder).isEmptyDirectory();
    }
}
