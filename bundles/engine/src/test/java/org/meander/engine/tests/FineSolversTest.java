package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.meander.engine.tests.Bench.at;
import static org.meander.engine.tests.Bench.number;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.GridSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.StencilRows;
import org.meander.api.result.Result;
import org.meander.api.run.Meander;
import org.meander.engine.providers.Kind;

final class FineSolversTest {
    private static final String SOLVER = "services.fine-solver";
    private static final String CUBE = "domain={size: [1, 1, 0.1], cells: [9, 6, 12], blocks: [3, 3, 3]};"
            + "conductivity={background: 'exp(3*sin(40*x*y+90*z))'};probes={centre: [0.5, 0.5, 0.05]};";

    private static final String WELLS = "initial=200;wells={"
            + "a: {from: [0.15, 0.25, 0], to: [0.15, 0.25, 0.1], radius: 1e-3, rate: 2},"
            + "b: {from: [0.8, 0.4, 0.01], to: [0.6, 0.9, 0.09], radius: 1e-3, value: 199}};";
    private static final String ROCK = """
            domain={widths: [{count: 20, width: 2, growth: 1.2}, {count: 24, width: 10}, {count: 30, width: 0.3}],
                    active: 'hypot(x-150, y-100) > 40'};
            time={step-sizes: [{count: 3, size: 0.1, growth: 4}]};capacity=1e-3;initial=2e4;source=0;reaction=1e-9;
            conductivity={background: 'exp(4*sin(x/9+7*z)*cos(y/13))'};probes={centre: [50, 50, 4]};
            wells={in: {from: [1, 15, 0], to: [1, 15, 9], radius: 0.01, rate: 50},
                   out: {from: [300, 205, 1], to: [250, 205, 8], radius: 0.01, value: 19990}};""";

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time.steps=6",
                "domain.cells=[300, 60];capacity=1+x*y;boundary={all: {value: x+t}}",
                "initial=2e7;boundary={all: {value: 2e7}};source=1e4*x",
                "boundary={all: {flux: 0}};capacity=1e-6;source=x-0.5",
                "boundary={all: {flux: 0}};capacity=1e-12;source=x-0.5",
                "method.scheme=space-time-q1",
                CUBE + "boundary={all: {value: x+z*t}}",
                CUBE + "boundary={all: {flux: 0}};initial=x",
                CUBE + WELLS + "method.discretisation=two-point;boundary={all: {flux: 0}}",
                CUBE + WELLS + "boundary={all: {flux: 0}, xmin: {value: 200}}",
                CUBE + "boundary={all: {value: x+z*t}};method.discretisation=two-point",
                "conductivity={background: 'if(sin(31*x)*sin(17*y) > 0.5, 1e8, 1)'};domain.cells=[60, 60]",
                ROCK + "boundary={all: {flux: 0}};method.discretisation=two-point",
                ROCK + "boundary={all: {value: 2e4+x/100}};method.discretisation=q1"
            })
    void multigridAgreesWithCholesky(String changes) {
        Result direct = fine(changes, "cholesky");
        Result iterated = fine(changes, "multigrid");
        double range = number(direct, "final.max") - number(direct, "final.min");
        for (String key : List.of("final.max", "final.min", "probes.centre")) {
            assertThat(number(iterated, key)).as(key).isCloseTo(number(direct, key), within(1e-7 * range));
        }
        assertThat(at(direct, "iterations")).isNull();
        assertThat(at(iterated, SOLVER)).isEqualTo("multigrid");
        assertThat(number(iterated, "iterations.most")).isPositive().isLessThan(number(iterated, "iterations.total"));
    }

    @Test
    void manyWellsAtGivenRatesCostMultigridNoSolveEach() {
        String wells = IntStream.range(0, 18)
                .mapToObj(well -> "w" + well + ": {connections: [{cell: [" + (1 + well % 9) + ", "
                        + (2 + 3 * (well / 9)) + ", 1], to: [" + (1 + well % 9) + ", " + (2 + 3 * (well / 9))
                        + ", 12], index: 0.01}], rate: " + (well - 8) + "}")
                .collect(Collectors.joining(", ", "wells={", "}"));
        String rock = CUBE + "time={step-sizes: [0.1, 0.2]};method.discretisation=two-point;";
        Result iterated = fine(rock + wells, "multigrid");
        assertThat(number(iterated, "wells.w0.value"))
                .isCloseTo(number(fine(rock + wells, "cholesky"), "wells.w0.value"), within(1e-6));
        assertThat(number(iterated, "iterations.total")).isLessThanOrEqualTo(2 * number(iterated, "iterations.most"));
    }

    @Test
    void aSmallCaseGetsCholeskyUnlessAnotherIsConfigured() {
        assertThat(at(bench.run(Meander.Mode.FINE), SOLVER)).isEqualTo("cholesky");
        bench.configure("fine-solver", "multigrid");
        assertThat(at(bench.run(Meander.Mode.FINE), SOLVER)).isEqualTo("multigrid");
    }

    @Test
    void theErrorCheckUsesTheChosenSolver() {
        Result direct = bench.run();
        Result iterated = new Bench(folderOf(bench)).run("method.fine-solver=multigrid");
        assertThat(at(iterated, SOLVER)).isEqualTo("multigrid");
        assertThat(number(iterated, "iterations.total")).isPositive();
        assertThat(number(iterated, "errors.l2_percent")).isCloseTo(number(direct, "errors.l2_percent"), within(1e-6));
    }

    @Test
    void autoTakesTheFastestThatFitsAndItsFailureFailsTheJob() {
        bench.offer(Kind.FINE_SOLVER, "huge", new Failing(new GridSolver.Cost(0, 1e15)));
        assertThat(at(bench.run(Meander.Mode.FINE), SOLVER)).isEqualTo("cholesky");
        bench.offer(Kind.FINE_SOLVER, "quick", new Failing(new GridSolver.Cost(0, 1)));
        assertThatThrownBy(() -> bench.run(Meander.Mode.FINE)).hasMessageContaining("did not converge");
    }

    @Test
    void warnsOfASolutionThatDoesNotBalance() {
        assertThat(FineCases.warnings(bench.run(Meander.Mode.FINE), "balance")).isEmpty();
        bench.offer(Kind.FINE_SOLVER, "careless", new Careless());
        assertThat(FineCases.warnings(fine("time.steps=6", "careless"), "does not balance"))
                .hasSize(1);
    }

    /** Takes each right side for its solution. */
    private record Careless() implements GridSolver {
        @Override
        public Cost cost(Workload work, Kernel kernel, int threads) {
            return new Cost(1, 1);
        }

        @Override
        public Kernel.Factor factor(
                StencilRows matrix, Kernel.Factor previous, Kernel kernel, Workers workers, IntConsumer iterations) {
            return (sides, threads) -> {};
        }
    }

    private Result fine(String changes, String solver) {
        return bench.run(
                Meander.Mode.FINE,
                Stream.concat(Stream.of(changes.split(";\\s*", -1)), Stream.of("method.fine-solver=" + solver))
                        .toArray(String[]::new));
    }

    private static Path folderOf(Bench bench) {
        return bench.job().file().getParent();
    }

    private record Failing(Cost estimate) implements GridSolver {
        @Override
        public Cost cost(Workload work, Kernel kernel, int threads) {
            return estimate;
        }

        @Override
        public Kernel.Factor factor(
                StencilRows matrix, Kernel.Factor previous, Kernel kernel, Workers workers, IntConsumer iterations) {
            throw new SolveException("it did not converge");
        }
    }
}
