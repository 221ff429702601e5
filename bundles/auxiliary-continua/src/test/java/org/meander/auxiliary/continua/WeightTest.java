package org.meander.auxiliary.continua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meander.api.Workers;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.method.Tools;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Problem;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.scheme.euler.ImplicitEuler;
import org.meander.testkit.MapSetting;
import org.meander.testkit.PlainKernel;
import org.meander.testkit.Problems;

class WeightTest {
    private static final Timeline TWO_STEPS = new Timeline(2, 2, 1);

    /** The hats' squared gradients sum to {@code 2 (2/3)^(d−1) d / H²} in the mean over a block. */
    @ParameterizedTest
    @CsvSource({"2, kappa-bilinear", "3, kappa-bilinear", "2, kappa-multiscale", "3, kappa-multiscale"})
    void hasTheMeanOfTheHatsInAUniformMedium(int dimension, String name) {
        Problem problem = Problems.of(Problems.mesh(dimension, 6, 2, TWO_STEPS), (x, y, z, t) -> 5, Problems.XYT);

        assertThat(Arrays.stream(weights(problem, name)).average().orElseThrow())
                .isCloseTo(5 * 2 * Math.pow(2.0 / 3, dimension - 1) * dimension * 4, withinPercentage(1e-10));
    }

    /** On the unit square {@code Σ |∇χ|² = 2 (x² + (1 − x)² + y² + (1 − y)²)}, and the mean of x² is {@code x² + h²/12}. */
    @Test
    void theBilinearWeightFollowsTheChannelFromStepToStep() {
        Problem problem = moving();
        Grid grid = problem.mesh().grid();
        double[] weights = weights(problem, "kappa-bilinear");

        for (int site = 0; site < weights.length; site++) {
            double x = grid.centre(site % 64, 0);
            double y = grid.centre(site % 64, 1);
            double hats = 2 * (x * x + (1 - x) * (1 - x) + y * y + (1 - y) * (1 - y) + 4.0 / 64 / 12);
            double kappa = problem.medium().conductivity(site / 64).values()[site % 64];
            assertThat(weights[site]).isCloseTo(kappa * hats, withinPercentage(1e-10));
        }
    }

    /** Harmonic functions are flat in an inclusion, so their energy stays bounded while the hats' grows with κ. */
    @Test
    void theMultiscaleWeightDoesNotGrowWithTheContrastOfAnInclusion() {
        double[] bilinear = weights(moving(), "kappa-bilinear");
        double[] multiscale = weights(moving(), "kappa-multiscale");

        assertThat(Arrays.stream(bilinear).sum() / bilinear.length).isGreaterThan(1e4);
        assertThat(Arrays.stream(multiscale).sum() / multiscale.length).isBetween(8.0 / 3, 6.0);
        assertThat(Arrays.stream(multiscale).min().orElseThrow()).isPositive().isLessThan(1e-4);
    }

    @Test
    void noneIsOne() {
        assertThat(weights(moving(), "none")).containsOnly(1);
    }

    private static Problem moving() {
        SpaceTimeFunction inclusion =
                (x, y, z, t) -> Math.abs(x - 0.5) < 0.25 && (int) (8 * y) == 3 + (int) t ? 1e6 : 1;
        return Problems.of(Problems.mesh(2, 8, 1, TWO_STEPS), inclusion, Problems.XYT);
    }

    private static double[] weights(Problem problem, String name) {
        Tools tools = new Tools(new ImplicitEuler(), new PlainKernel(), Workers.SERIAL);
        AuxiliaryBlock block = new ContinuaSpace()
                .prepare(problem, MapSetting.of(Map.of("weight", name)), tools)
                .slab(0)
                .blocks()
                .get(0);
        return IntStream.range(0, block.functions().columns())
                .mapToDouble(block::weight)
                .toArray();
    }
}
