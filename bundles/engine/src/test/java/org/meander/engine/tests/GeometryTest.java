package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.meander.engine.tests.Bench.number;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.meander.api.result.Result;
import org.meander.api.run.Meander;

/** Graded, mapped and masked domains, tensors, reactions and unequal steps, against solutions that are known. */
class GeometryTest {
    private static final String BOTH_ENDS = "boundary={all: {flux: 0}, xmin: {value: 1}, xmax: {value: 0}}; ";

    /** A domain with all that the multiscale method must take at once. */
    static final String AWKWARD = """
            domain={widths: [{count: 23, width: 0.02, growth: 1.06}, {count: 19, width: 0.05}], origin: [10, -1],
                    blocks: [5, 4], active: '(x-10.45)^2+(y+0.5)^2 > 0.04'};
            time={step-sizes: {count: 8, size: 0.01, growth: 1.3}, slabs: 2};
            conductivity={background: 'exp(2*sin(9*x)*cos(7*y))'}; reaction=0.5; initial=100; source=40*(x-10);
            boundary={all: {flux: 0}, xmin: {value: 101}, ymax: {transfer: 3, ambient: 99}};
            probes={p: [10.8, -0.8]}""";

    private FineCases cases;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        cases = new FineCases(folder);
    }

    @Test
    void convergesInSecondOrderWithAFullTensorOnADistortedGrid() {
        double coarse = manufacturedError(12);
        double fine = manufacturedError(24);

        assertThat(Math.log(coarse / fine) / Math.log(2)).isBetween(1.9, 2.1);
    }

    private double manufacturedError(int cells) {
        Result result = cases.fine("domain={size: [1, 1], cells: [" + cells + ", " + cells + "], map: "
                + "['x+0.08*sin(2*pi*x)*sin(2*pi*y)', 'y+0.06*sin(pi*x)*sin(2*pi*y)']}; time={end: 1, steps: 1}; capacity=0;"
                + "conductivity={background: {xx: 3, yy: 1, xy: 1}}; boundary={all: {value: 0}};"
                + "source=pi^2*(4*sin(pi*x)*sin(pi*y)-2*cos(pi*x)*cos(pi*y))");
        Grid grid = result.mesh().grid();
        Matrix values = result.snapshots().get(0).solution();
        return Math.sqrt(IntStream.range(0, values.rows())
                        .mapToDouble(node -> values.get(node, 0)
                                - Math.sin(Math.PI * grid.corner(node, 0)) * Math.sin(Math.PI * grid.corner(node, 1)))
                        .map(error -> error * error)
                        .sum())
                / cells;
    }

    @ParameterizedTest
    @ValueSource(strings = {"q1", "two-point"})
    void passesTheFlowOfLayersInSeriesOnGradedCells(String discretisation) {
        Result result =
                cases.fine(BOTH_ENDS + "domain={widths: [[1, 2, 4, 1], [0.5, 2.5]], origin: [100, 7]}; capacity=0;"
                        + "conductivity={background: '1+9*(x>103)'}; method.discretisation=" + discretisation);

        assertThat(number(result, "balance.sides.xmin")).isCloseTo(3 / (3 + 5 / 10.0), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"q1", "two-point"})
    void solvesRoundAHoleAsOnTheSmallerDomain(String discretisation) {
        String common = BOTH_ENDS + "source=x*y; probes={p: [0.32, 0.47]}; method.discretisation=" + discretisation;
        Result masked = cases.fine(common + "; domain.active=y<0.5; conductivity.background=1/(0.5-y+abs(0.5-y))");
        Result small =
                cases.fine(common + "; domain={size: [1, 0.5], cells: [20, 10]}; conductivity.background=1/(1-2*y)");

        for (String key :
                List.of("probes.p", "final.min", "final.max", "balance.storage", "size.fine", "conductivity.mean")) {
            assertThat(number(masked, key)).as(key).isCloseTo(number(small, key), within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"q1", "two-point"})
    void decaysByTheReactionOverUnequalSteps(String discretisation) {
        Result result = cases.fine("time={step-sizes: [0.1, 0.4, 2]}; reaction=3; capacity=2; initial=5;"
                + "method.discretisation=" + discretisation);

        assertThat(number(result, "final.max")).isCloseTo(5 / 1.15 / 1.6 / 4, within(1e-10));
        assertThat(number(result, "balance.relative_residual")).isLessThan(1e-9);
    }

    @Test
    void twoPointNeverOvershootsWhereQ1Does() {
        String sudden = BOTH_ENDS + "time={end: 1e-5, steps: 2}; method.discretisation=";

        assertThat(number(cases.fine(sudden + "q1"), "final.min")).isLessThan(-0.05);
        assertThat(number(cases.fine(sudden + "two-point"), "final.min")).isGreaterThanOrEqualTo(-1e-15);
    }

    @Test
    void twoPointWarnsOfCellsThatLean() {
        String leaning = BOTH_ENDS + "method.discretisation=two-point; domain.map=";

        assertThat(FineCases.warnings(cases.fine(leaning + "[x+0.5*y, y]"), "400 of 400 cells lean"))
                .hasSize(1);
        assertThat(FineCases.warnings(cases.fine(leaning + "[0.6*x+0.8*y, 0.6*y-0.8*x]"), "lean"))
                .isEmpty();
    }

    @Test
    void multipliesTheFlowThroughAFace() {
        Result result = cases.fine(BOTH_ENDS + "capacity=0; method.discretisation=two-point;"
                + "conductivity.multipliers={x: '1-0.99*(abs(x-0.475)<0.01)'}");

        assertThat(number(result, "balance.sides.xmin")).isCloseTo(1 / (0.95 + 0.05 / 0.01), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"q1", "two-point"})
    void keepsPartsThatAreCutOffApart(String discretisation) {
        Result result = cases.fine("conductivity.background=abs(x-0.5)>0.1; source=x<0.3; time={end: 100, steps: 10};"
                + "probes={far: [0.9, 0.5]}; method.discretisation=" + discretisation
                + "; domain.active=abs(x-0.5)>0.05");

        assertThat(number(result, "probes.far")).isCloseTo(0, within(1e-9));
        assertThat(number(result, "balance.storage")).isCloseTo(30, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            capacity=0 | nothing sets its level
            domain.active=0 | no cell is active
            domain.active=x<0.5; probes={p: [0.9, 0.9]} | which is inactive
            conductivity.background={xx: 1, yy: 1, xy: 2} | cell
            conductivity.background={xx: 2, yy: 1, xy: 1}; method.discretisation=two-point | cannot take a full tensor
            conductivity.multipliers={x: 0.5} | set method.discretisation to two-point
            reaction=1; method.scheme=space-time-q1 | set method.scheme to implicit-euler
            reaction=-1 | not negative
            domain.map=['x+2*sin(6*x)', y] | cell
            """)
    void refusesByTheCause(String overrides, String cause) {
        assertThatThrownBy(() -> cases.fine(overrides))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method={} | 2
            method={discretisation: two-point} | 2
            method={layers: 2} | 2
            method={layers: all, discretisation: two-point} | 2
            method={layers: 1, corrections: 12, coefficients: step} | 1e-3
            method={layers: 1, corrections: 12, discretisation: two-point} | 1e-3
            """)
    void approachesTheFineSolutionOnAnAwkwardDomain(String method, double percent) {
        Result result = cases.bench.engine.run(cases.job(AWKWARD + ";" + method), Meander.Mode.MULTISCALE);

        assertThat(number(result, "errors.change_percent")).isLessThan(percent);
    }

    @Test
    void choosesBlocksAndSlabs() {
        Result result = cases.bench.engine.run(
                cases.job(BOTH_ENDS + "domain={size: [1, 1], cells: [31, 24]}; time={end: 1, steps: 14}"),
                Meander.Mode.MULTISCALE);

        assertThat(result.mesh().blocks()).isEqualTo(new Lattice(3, 3, 1));
        assertThat(number(result, "errors.change_percent")).isLessThan(2);
    }

    @Test
    void reusesNoMediumOfAnotherMask() {
        String job = "source=1; domain.active=x<";

        assertThat(number(cases.fine(job + "0.5"), "balance.storage")).isCloseTo(0.5, within(1e-9));
        assertThat(number(cases.fine(job + "0.8"), "balance.storage")).isCloseTo(0.8, within(1e-9));
    }
}
