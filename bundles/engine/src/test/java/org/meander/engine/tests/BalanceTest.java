package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meander.engine.tests.Bench.number;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.result.Result;
import org.meander.api.run.Meander.Mode;

class BalanceTest {
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    /** u = 1 + x + 2y is steady for κ = 3, so 3 flows along −x and 6 along −y, on a box of 2 x 1 for a time of 1. */
    @ParameterizedTest
    @CsvSource({"implicit-euler, 6", "space-time-q1, 6", "space-time-q1, 8"})
    void everyKindOfSideCarriesTheExactFlow(String scheme, int steps) {
        Result result = bench.run(
                Mode.FINE,
                "method.scheme=" + scheme,
                "time.steps=" + steps,
                "domain.size=[2, 1]",
                "conductivity={background: 3}",
                "source=0",
                "initial=1+x+2*y",
                "boundary={xmin: {value: 1+2*y}, xmax: {value: 3+2*y}, ymin: {flux: -6}, ymax: {transfer: 2, ambient: 6+x}}");
        assertThat(number(result, "balance.sides.xmin")).isCloseTo(-3, within(1e-6));
        assertThat(number(result, "balance.sides.xmax")).isCloseTo(3, within(1e-6));
        assertThat(number(result, "balance.sides.ymin")).isCloseTo(-12, within(1e-6));
        assertThat(number(result, "balance.sides.ymax")).isCloseTo(12, within(1e-6));
        assertThat(number(result, "balance.storage")).isCloseTo(0, within(1e-6));
    }

    /** u = x t solves u_t − Δu = x, so t enters at x = 1 and leaves at x = 0. */
    @Test
    void theSchemeThatIsLinearInTimeGivesAFlowThatGrows() {
        Result result = bench.run(
                Mode.FINE,
                "method.scheme=space-time-q1",
                "time.steps=8",
                "conductivity={background: 1}",
                "source=x",
                "boundary={all: {flux: 0}, xmin: {value: 0}, xmax: {value: t}}");
        // The source is taken at the cells' centres, and is constant on the last step of a slab.
        assertThat(number(result, "balance.sides.xmax")).isCloseTo(0.5, within(2e-3));
        assertThat(number(result, "balance.sides.xmin")).isCloseTo(-0.5, within(2e-3));
        assertThat(number(result, "balance.storage")).isCloseTo(0.5, within(2e-3));
    }

    @ParameterizedTest
    @CsvSource({"implicit-euler, 22, 1e-12", "space-time-q1, 6, 1e-6", "space-time-q1, 8, 1e-6"})
    void aFineSolutionIn3dLeavesNoResidual(String scheme, int steps, double tolerance) {
        Result result = bench.run(
                Mode.FINE,
                "method.scheme=" + scheme,
                "time.steps=" + steps,
                "domain={size: [1, 2, 1], cells: [4, 6, 2], blocks: [2, 2, 1]}",
                "conductivity={background: 1+x*t+z}",
                "capacity=2+y",
                "initial=x*z",
                "probes=null",
                "wells={w: {at: [0.01, 0.01, 0.01], rate: 2*t}}",
                "boundary={all: {value: sin(3*t)+y}, xmax: {flux: t*y}, ymax: {transfer: 1+t+x, ambient: 4*z-t}}");
        // ∫∫ x y t = 1/2, and the well gives 1.
        assertThat(number(result, "balance.sources")).isCloseTo(1.5, within(1e-12));
        assertThat(number(result, "balance.sides.xmax")).isCloseTo(1, within(1e-12));
        assertThat(number(result, "balance.relative_residual")).isLessThan(tolerance);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "all"})
    void aClosedMultiscaleSolutionStoresWhatIsPutIn(String layers) {
        Result result = bench.run("method.layers=" + layers, "boundary={all: {flux: 0}}", "initial=5");
        assertThat(number(result, "balance.storage")).isCloseTo(0.125, within(1e-7));
        assertThat(number(result, "balance.relative_residual")).isLessThan(1e-6);
    }

    @Test
    void theResidualShowsTheErrorOfAPoorBasis() {
        double poor = number(bench.run("method.layers=1"), "balance.relative_residual");
        double good = number(bench.run("method.layers=all", "method.space-degree=1"), "balance.relative_residual");
        assertThat(poor).isGreaterThan(1e-4).isGreaterThan(10 * good);
    }
}
