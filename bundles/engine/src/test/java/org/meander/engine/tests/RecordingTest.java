package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meander.engine.tests.Bench.number;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.api.problem.Probe;
import org.meander.api.problem.Side;
import org.meander.api.result.Account;
import org.meander.api.result.Result;
import org.meander.api.run.Meander;
import org.meander.engine.providers.Kind;
import org.meander.testkit.Matrices;

/** What a result holds for its pictures and files: the flux, the start of its curves, its wells and the balance over time. */
class RecordingTest {

    private static final String STEADY = "capacity=0; time={step-sizes: [0.1, 2], slabs: 1}; ";

    private FineCases cases;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        cases = new FineCases(folder);
    }

    @Test
    void aLinearSolutionHasItsExactFluxWithATensorOnDistortedCells() {
        Result result = cases.fine(STEADY + "domain={size: [1, 1], cells: [7, 5], map: ['3-x+0.1*x*y', 'y+0.2*x*x']};"
                + "conductivity={background: {xx: 3, yy: 1, xy: 0.5}}; boundary={all: {value: 2*x-5*y}}");
        assertFlux(result, new Point(-3.5, 4, 0));
    }

    /** u = x + 2y + 3z, with each kind of condition on some side. */
    @ParameterizedTest
    @ValueSource(strings = {"q1", "two-point"})
    void theFluxOnGradedCellsIsExactUpToEveryKindOfSide(String discretisation) {
        Result result = cases.fine(STEADY + "method.discretisation=" + discretisation
                + "; domain={widths: [[1, 2, 4], [0.5, 2.5], [3, 1, 1, 2]], origin: [100, 7, -2]};"
                + "conductivity={background: [2, 3, 5]}; boundary={all: {value: x+2*y+3*z}, xmin: {flux: -2},"
                + "zmax: {flux: 15}, ymax: {transfer: 2, ambient: x+2*y+3*z+3}}");
        assertFlux(result, new Point(-2, -6, -15));
    }

    @Test
    void theFluxOfCellsTurnsWithTheGrid() {
        Result result = cases.fine(STEADY + "method.discretisation=two-point; boundary={all: {value: 2*x-5*y}};"
                + "domain={widths: [[1, 2, 4], [0.5, 2.5]], map: ['0.6*x+0.8*y', '0.8*x-0.6*y']}");
        assertFlux(result, new Point(-2, 5, 0));
    }

    @Test
    void theFluxOfCellsHonoursBarriersAndHoles() {
        Result result = cases.fine(STEADY + "method.discretisation=two-point; domain.active=y<0.5;"
                + "boundary={all: {flux: 0}, xmin: {value: 1}, xmax: {value: 0}};"
                + "conductivity={background: '1+9*(x>0.75)', multipliers: {x: '1-0.99*(abs(x-0.475)<0.01)'}}");
        assertFlux(result, new Point(1 / (0.7 + 0.05 / 0.01 + 0.025), 0, 0));
    }

    @Test
    void aQueryHasTheFluxIfItsModelHoldsAllOfTheConductivity(@TempDir Path folder) {
        ModelBench models = new ModelBench(folder);
        models.build("model.sources=listed");
        Matrix queried =
                models.query("wells.injector.rate=t").snapshots().get(0).flux().get();
        Matrix fine =
                models.fine("wells.injector.rate=t").snapshots().get(0).flux().get();
        assertThat(Matrices.relativeError(queried, fine)).isLessThan(1e-4);

        models.build("model.sources=listed", "conductivity.anisotropy=[1, 2]");
        assertThat(models.query().snapshots().get(0).flux()).isNull();

        models.build(
                "model={sources: listed, parameter-tolerance: 5}",
                "conductivity={background: [1, k]}",
                "parameters.k={value: 1, range: [1, 1.5]}");
        assertThat(models.query("parameters.k.value=1.5").snapshots().get(0).flux())
                .isNull();
    }

    private static void assertFlux(Result result, Point exact) {
        Grid grid = result.mesh().grid();
        Matrix flux = result.snapshots().get(0).flux().get();
        for (int cell = 0; cell < grid.cells().size(); cell++) {
            for (int axis = 0; axis < grid.dimension(); axis++) {
                if (grid.active(cell)) {
                    assertThat(flux.get(cell, axis)).isCloseTo(exact.coordinate(axis), within(1e-8));
                } else {
                    assertThat(flux.get(cell, axis)).isNaN();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"q1", "two-point"})
    void theBalanceAfterAStepIsThatOfARunThatEndsThere(String discretisation) {
        String awkward = GeometryTest.AWKWARD + "; wells={w: {at: [10.1, -0.9], radius: 0.001, value: 90}};"
                + "method.discretisation=" + discretisation + "; time={step-sizes: {size: 0.01, growth: 1.3}}"
                + "; time.step-sizes.count=";
        List<Account> accounts = cases.fine(awkward + 13).balance();
        assertThat(accounts).hasSize(13);
        for (int steps : List.of(3, 10)) {
            Result shorter = cases.fine(awkward + steps);
            Account account = accounts.get(steps - 1);
            assertThat(account.storage()).isCloseTo(number(shorter, "balance.storage"), within(1e-9));
            assertThat(account.sources()).isCloseTo(number(shorter, "balance.sources"), within(1e-9));
            for (Side side : Side.of(shorter.mesh().grid())) {
                assertThat(account.flows().get(side))
                        .isCloseTo(number(shorter, "balance.sides." + side.key()), within(1e-9));
            }
            assertThat(account.residual()).isCloseTo(0, within(1e-9));
        }
    }

    @Test
    void aSchemeThatTiesStepsTogetherBalancesAfterEachSlab() {
        Result result = cases.fine("method.scheme=space-time-q1; source=1; boundary.xmin={value: 0}");
        assertThat(result.balance()).extracting(Account::step).containsExactly(4, 9);
        assertThat(result.balance().get(0).sources()).isCloseTo(0.5, within(1e-12));
        assertThat(result.balance().get(0).residual()).isCloseTo(0, within(1e-6));
    }

    @Test
    void anOutputThatKnowsNoHolesIsSkippedWithAWarning(@TempDir Path out) {
        cases.bench.offer(Kind.OUTPUT, "old", (result, folder) -> Files.writeString(folder.resolve("old.txt"), ""));

        Result result = cases.bench.engine.run(cases.job("domain.active=x<0.5").out(out), Meander.Mode.FINE);

        assertThat(FineCases.warnings(result, "The output old"))
                .singleElement()
                .asString()
                .contains("inactive cells");
        assertThat(out.resolve("old.txt")).doesNotExist();
        cases.bench.engine.run(cases.job("source=1").out(out), Meander.Mode.FINE);
        assertThat(out.resolve("old.txt")).exists();
    }

    @Test
    void aMultiscaleResultHasItsWellsAndTheStartOfItsCurves() {
        Result result = cases.bench.engine.run(
                cases.job(
                        "initial=3+x; probes={p: [0.25, 0.5]}; wells={w: {at: [0.7, 0.2], rate: 2}}; method.layers=all"),
                Meander.Mode.MULTISCALE);
        assertThat(result.probes().get(0).initial().orElseThrow()).isCloseTo(3.25, within(1e-12));
        assertThat(result.pointWells()).containsExactly(new Probe("w", new Point(0.7, 0.2, 0)));
        assertThat(result.balance().get(2).sources()).isCloseTo(0.6, within(1e-12));
    }
}
