package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meander.engine.tests.Bench.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.result.Result;
import org.meander.api.run.ModelJobs.Extra;

/** Models on graded, mapped and masked grids with unequal steps, against runs of the same cases. */
class ModelGeometryTest {
    private static final String AWKWARD = """
            domain={widths: [{count: 13, width: 0.04, growth: 1.1}, {count: 11, width: 0.09}], origin: [10, -1],
              blocks: [4, 3], active: '(x-10.45)^2+(y+0.5)^2 > 0.04'};
            time={step-sizes: {count: 6, size: 0.01, growth: 1.5}, slabs: 2};
            conductivity={background: 'exp(2*sin(9*x)*cos(7*y))'}; initial=100; source=40*(x-10);
            boundary={all: {flux: 0}, xmin: {value: 101+y}, xmax: {flux: y}, ymax: {transfer: 3, ambient: 99}};
            wells={w: {at: [10.2, -0.2], rate: 1}}; probes={p: [10.8, -0.8], q: [10.1, -0.3]};
            """;
    private static final String LOADS = "source=(x-10)*(90-900*t); wells.w.rate=3*sin(40*t);";
    private static final String SIDES =
            "boundary.xmin.value=100+9*t*y; boundary.xmax.flux=2-30*t*y; boundary.ymax.ambient=90;";

    private ModelCases cases;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        cases = new ModelCases(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reaction=0",
                "reaction=2; method.discretisation=two-point; conductivity.multipliers={x: 0.2+(y>-0.5)}",
                "reaction=1+y^2; initial=100+x; source=sin(9*x*y-t); model.shapes=[x-10]",
                "time={step-sizes: [{count: 14, size: 0.002}, {count: 2, size: 0.05}]}; method.discretisation=two-point",
                "domain.map=['x+0.02*sin(6*y)', 'y+0.03*sin(5*x)']; conductivity.background={xx: 3, yy: 1+y^2, xy: 1}",
                "capacity=x>10.5; method.discretisation=two-point",
                "capacity=x>10.5; time={end: 0.2, steps: 30}",
                "capacity=0"
            })
    void theListedPartGivesTheFineSolution(String variant) {
        cases.build(AWKWARD + variant + "; model.sources=listed");

        ModelCases.assertNear(cases.query(""), cases.fine(AWKWARD + variant), 1e-5);
        Result query = cases.query(LOADS + SIDES);
        Result fine = cases.fine(AWKWARD + variant + ";" + LOADS + SIDES);
        ModelCases.assertNear(query, fine, 1e-5);
        ModelCases.assertSameBalance(query, fine);
        assertThat(query.mesh()).isEqualTo(fine.mesh());
    }

    @ParameterizedTest
    @ValueSource(strings = {"q1", "two-point"})
    void aClosedDomainKeepsItsAmountOverUnequalSteps(String discretisation) {
        String closed = AWKWARD + "boundary={all: {flux: 0}}; method.discretisation=" + discretisation + ";";
        cases.build(closed + "model.sources=listed");

        String changes = LOADS + "boundary.ymin.flux=5*t";
        ModelCases.assertNear(cases.query(changes), cases.fine(closed + changes), 1e-5);
        ModelCases.assertSameBalance(cases.query(changes), cases.fine(closed + changes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"method={layers: 1}", "method={layers: all, discretisation: two-point}; reaction=2"})
    void theMultiscalePartGivesTheRunAndProjectsWithoutLoss(String method) {
        cases.build(AWKWARD + method);

        ModelCases.assertNear(cases.query(LOADS, Extra.UPSCALED), cases.run(AWKWARD + LOADS + method), 1e-7);
        Result projected = cases.service.query(cases.queryJob("source=-400*exp(y)"), null, Set.of(), 1);
        assertThat(number(projected, "query.projected")).isOne();
        assertThat(number(projected, "errors.change_percent")).isLessThan(5);
    }

    /** With no flow out, the stored amount is what the source put in, if the projection keeps the total on each side of a wall. */
    @Test
    void aProjectedSourceStaysOnItsSideOfAWall() {
        String walled =
                "domain={widths: [{count: 14, width: 0.05, growth: 1.05}, {count: 9, width: 0.1}], blocks: [5, 2], active: 'x<0.4 || x>0.46'};"
                        + "time={step-sizes: [1, 2, 4, 8], slabs: 2}; conductivity.background=50; probes={left: [0.1, 0.5], right: [0.9, 0.5]}; method.layers=all;";
        cases.build(walled + "source=1");

        Result query = cases.query("source=exp(6*x)");
        Result fine = cases.fine(walled + "source=exp(6*x)");
        for (String probe : List.of("probes.left", "probes.right")) {
            assertThat(number(query, probe) / number(fine, probe)).isCloseTo(1, within(2e-3));
        }
    }

    @Test
    void theExportedContinuaFillTheActiveCells() throws IOException {
        cases.build(
                "domain={widths: [[1, 2, 4, 1, 3], [1, 3, 2]], origin: [10, 0], blocks: [2, 1], active: x<18}; time={step-sizes: [1, 3], slabs: 1}; initial=7");
        Path out = cases.file.resolveSibling("out");

        cases.service.query(cases.queryJob("").out(out), null, Set.of(Extra.EXPORT));

        List<double[]> rows = Files.readAllLines(out.resolve("upscaled/continua.csv")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        assertThat(rows).hasSize(2);
        assertThat(rows.get(0)).containsExactly(new double[] {1, 1, 0, 11.5, 3, 0, 18, 7}, within(1e-9));
        assertThat(rows.get(1)).containsExactly(new double[] {2, 1, 0, 15.5, 3, 0, 30, 7}, within(1e-9));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reaction=b; conductivity.background=a*(2+sin(9*x))
            domain.map=['x+0.02*sin(6*y)', y]; conductivity.background={xx: 1+a, yy: 1+b, xy: 0.5}
            method.discretisation=two-point; conductivity.background=if(x<10.5, a, b)*exp(3*sin(29*x*y))
            method.discretisation=two-point; conductivity={background: a, multipliers: {y: b}}
            method.discretisation=two-point; conductivity.background=a; boundary.ymax.transfer=b
            """)
    void aModelWithParametersGivesTheFineSolution(String variant) {
        String ranged = AWKWARD
                + "time={step-sizes: [0.01, 0.01, 0.05, 0.05]}; model={sources: listed, parameter-tolerance: 0.2, boundary: {xmin: []}};"
                + "parameters={a: {value: 1, range: [0.2, 20]}, b: {value: 1, range: [0.1, 10]}};" + variant + ";";
        assertThat(FineCases.warnings(cases.build(ranged), "tolerance")).isEmpty();

        String changes = LOADS + "boundary.xmin.value=100+9*t*y; parameters.a.value=7; parameters.b.value=0.3";
        ModelCases.assertNear(cases.query(changes), cases.fine(ranged + changes), 4e-3);
    }
}
