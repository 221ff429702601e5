package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.meander.engine.tests.Bench.at;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.api.query.Scenario;
import org.meander.api.result.Result;
import org.meander.api.result.WellHistory;
import org.meander.api.run.Meander;
import org.meander.api.run.ModelJobs.Extra;
import org.meander.kit.algebra.Vectors;

/** Wells with a radius as the inputs and outputs of models, against runs of the same cases. */
class ModelWellsTest {
    /** One well changes control and opens a connection late, one slants through many cells, and one is a single cell. */
    private static final String FIELD = """
            domain={widths: [{count: 7, width: 10}, {count: 6, width: 10}, [1, 4, 5]], blocks: [3, 2, 1]};
            time={step-sizes: [0.5, 0.5, 1, 1, 0.5, 0.5], slabs: 2};
            conductivity={background: 'exp(sin(x/9)+cos(y/13)+z/4)'}; capacity=1e-3; initial=200; probes={p: [33, 27, 4]};
            wells={in: {radius: 0.1, skin: 1, offset: 7,
                connections: [{cell: [1, 2, 1], to: [1, 2, 2]}, {cell: [1, 2, 3], during: [1, inf]}],
                controls: [{from: 0, rate: 50}, {from: 2, shut: true}, {from: 3, value: 215}]},
              out: {from: [65, 15, 3], to: [45, 55, 9], radius: 0.1, rate: -30},
              held: {at: [35, 5, 7], radius: 0.1, value: 195},
              one: {at: [15, 55, 3], radius: 0.1, rate: 2},
              point: {at: [25, 25, 3], rate: 1}};
            """;

    private static final String CHANGES = """
            wells.in.controls.1.rate=80*t; wells.in.controls.3.value=200+5*t; wells.out.rate=-20*(t<2);
            wells.held.value=190+t; wells.one.rate=-4; wells.point.rate=5;
            """;
    private static final String TWO_POINT = "method.discretisation=two-point;";
    private static final String LISTED = "model={sources: listed, boundary: fixed};";
    private static final String RANGED = FIELD + TWO_POINT + """
            parameters={top: {value: 1, range: [0.3, 3]}, deep: {value: 1, range: [0.3, 3]}, skin: {value: 1, range: [0, 5]}};
            conductivity.background=if(z<5, top, deep)*exp(sin(x/9)+cos(y/13)); wells.in.skin=skin; wells.point=null; wells.one=null;
            model={sources: listed, parameter-tolerance: 0.1};
            """;
    private static final String TRUTH = "parameters.top.value=2; parameters.deep.value=0.5; parameters.skin.value=3;";

    private ModelCases cases;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        cases = new ModelCases(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TWO_POINT,
                "boundary.xmin={value: 201}; model.boundary={xmin: []};",
                TWO_POINT + "initial=200+x/10; source=1e-4*sin(x-t); reaction=1e-5;",
                TWO_POINT + "time={end: 4, steps: 60}; initial=0;"
            })
    void theListedPartGivesTheFineSolution(String variant) {
        cases.build(FIELD + LISTED + variant);

        ModelCases.assertNear(cases.query(""), cases.fine(FIELD + variant), 1e-5);
        Result query = cases.query(CHANGES);
        Result fine = cases.fine(FIELD + variant + CHANGES);
        ModelCases.assertNear(query, fine, 1e-5);
        ModelCases.assertSameBalance(query, fine);
    }

    @Test
    void ratesAloneFillAClosedDomainAndAClosedWellPassesNothing() {
        String closed =
                "time={step-sizes: [0.1, 0.3, 0.6]}; capacity=1e-6; wells={a: {connections: [{cell: [3, 3], to: [3, 6], index: 1, during: [0, 0.4]}], rate: 1}};";
        cases.build(closed + LISTED);

        Result query = cases.query("wells.a.rate=3");

        assertThat(number(query, "balance.storage")).isCloseTo(1.2, within(1e-9));
        assertThat(number(query, "wells.a.value"))
                .isCloseTo(number(cases.fine(closed + "wells.a.rate=3"), "wells.a.value"), withinPercentage(1e-7));
        assertThat(FineCases.warnings(query, "no open connection")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"method={layers: 1};", "method={layers: all, discretisation: two-point};"})
    void theMultiscalePartGivesTheRun(String method) {
        cases.build(FIELD + "model.boundary=fixed;" + method);

        ModelCases.assertNear(cases.query("", Extra.UPSCALED), cases.run(FIELD + method), 1e-6);
        ModelCases.assertNear(cases.query(CHANGES, Extra.UPSCALED), cases.run(FIELD + CHANGES + method), 1e-6);
        Result checked = cases.service.query(cases.queryJob(CHANGES), null, Set.of(Extra.UPSCALED), 1);
        Result measured = cases.bench.engine.run(cases.job(FIELD + CHANGES + method), Meander.Mode.MULTISCALE);
        assertThat(number(checked, "errors.well_percent"))
                .isCloseTo(number(measured, "errors.well_percent"), withinPercentage(0.01));
    }

    @Test
    void aTableChangesControlsAndWarnsOfLimits() throws IOException {
        String limited = FIELD + TWO_POINT + "wells.out.limits={min-value: 100};";
        cases.build(limited + LISTED);
        Path table = cases.bench.write(
                "table.csv", "name,wells.out.rate,wells.in.controls.3.value\nmild,-10,210\nhard,-3000,\n");
        Path out = cases.file.resolveSibling("out");

        Result batch = cases.service.query(cases.queryJob("").out(out), table, Set.of(Extra.HISTORIES), 2);

        List<String> rows = Files.readAllLines(out.resolve("scenarios.csv"));
        assertThat(rows.get(0)).startsWith("name,p,in.value,in.rate,out.value,out.rate");
        Result fine = cases.fine(limited + "wells.out.rate=-10; wells.in.controls.3.value=210");
        assertThat(Double.parseDouble(rows.get(1).split(",", -1)[3]))
                .isCloseTo(number(fine, "wells.in.rate"), withinPercentage(1e-3));
        assertThat(batch.warnings())
                .singleElement()
                .asString()
                .contains("1 of 2 scenarios (hard)", "wells.out passes a limit");
        assertThat(number(batch, "errors.well_percent")).isLessThan(1e-3);
    }

    @Test
    void aQueryTakesRatesFromATableAndARunReusesTheModel() {
        cases.build(FIELD + TWO_POINT + LISTED);
        cases.bench.write("rates.csv", "time,out\n0,-10\n0.75,-40\n");
        String table = "wells.out.rate={file: rates.csv, column: out};";

        ModelCases.assertNear(
                cases.service.query(cases.queryJob(table), null, Set.of(Extra.FIELDS), 1),
                cases.fine(FIELD + TWO_POINT + table),
                1e-5);
        Result reused = runWithModel(CHANGES);
        assertThat(at(reused, "model.action")).isEqualTo("reused");
        ModelCases.assertNear(reused, cases.fine(FIELD + TWO_POINT + CHANGES), 1e-5);
        for (String change : List.of("wells.in.offset=8", "wells.in.skin=2", "wells.held.limits={max-rate: 1}")) {
            assertThat(at(runWithModel(change), "model.action")).as(change).isEqualTo("rebuilt");
        }
    }

    @Test
    void refusesAnotherKindOfControl() {
        cases.build(FIELD + TWO_POINT + LISTED);

        for (String change : List.of(
                "wells.held.rate=1",
                "wells.in.rate=1",
                "wells.in.controls.2.from=1",
                "wells.in.controls.2={from: 2, rate: 0}",
                "wells.out.skin=1")) {
            assertThatThrownBy(() -> cases.query(change))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("of this well a query can change wells.");
        }
        assertThatThrownBy(() -> cases.query("wells.out.rate=x")).hasMessageContaining("in t only");
        try (Model model = cases.service.open(cases.file)) {
            assertThatThrownBy(() -> model.scenario().withValue("out", 1))
                    .hasMessageContaining("never gives out a value");
            assertThatThrownBy(() -> model.scenario().withValue("point", 1)).hasMessageContaining("no radius");
            assertThatThrownBy(() -> model.scenario().withControl("in", 2, "1")).hasMessageContaining("control 2");
            assertScheduleGradients(model, model.scenario());
        }
    }

    @Test
    void aModelWithParametersGivesWellsAndTheirGradientsAndIsFittedToThem() {
        assertThat(cases.build(RANGED).warnings()).isEmpty();

        Result fine = cases.fine(RANGED + TRUTH + "wells.held.value=190+t");
        ModelCases.assertNear(cases.query(TRUTH + "wells.held.value=190+t"), fine, 1e-3);
        try (Model model = cases.service.open(cases.file)) {
            assertParameterGradients(model);
            assertScheduleGradients(model, model.scenario().withParameter("top", 2));
        }
        Path readings = cases.bench.write("readings.csv", table(fine));
        Result fit = cases.service.fit(cases.queryJob("wells.held.value=190+t"), readings);
        assertThat(number(fit, "parameters.top.value")).isCloseTo(2, withinPercentage(0.5));
        assertThat(number(fit, "parameters.deep.value")).isCloseTo(0.5, withinPercentage(0.5));
        assertThat(number(fit, "parameters.skin.value")).isCloseTo(3, withinPercentage(0.5));
        assertThat(number(fit, "fit.readings"))
                .as("one of each well at each step")
                .isEqualTo(18);
        assertThat(fit.warnings()).isEmpty();
        assertThat(cases.service.fit(cases.queryJob(""), readings).warnings())
                .anyMatch(warning -> warning.contains("The reading of held.value"));
    }

    @Tag("long")
    @Test
    void aWellOnAFixedSideFollowsParametersAndTheSide() {
        String ranged = FIELD
                + "time={end: 4, steps: 4}; boundary.xmin={value: 203}; wells.point=null; wells.one=null; wells.held=null;"
                + "parameters={k: {value: 1, range: [0.3, 3]}}; conductivity.background=if(z<1, k, 1); model={sources: listed, parameter-tolerance: 0.1};";
        cases.build(ranged);

        String changes = "parameters.k.value=2.5; boundary.xmin.value=200-3*t; wells.in.controls.1.rate=9";
        ModelCases.assertNear(cases.query(changes), cases.fine(ranged + changes), 2e-3);
    }

    @Test
    void refusesAnAnisotropyAcrossAWell() {
        String ranged = FIELD + "parameters={a: {value: 1, range: [0.1, 10]}}; conductivity.anisotropy=[1, a, 1];";

        assertThatThrownBy(() -> cases.build(ranged + LISTED))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("parameter a changes a well's index");
    }

    private Result runWithModel(String changes) {
        return cases.bench.engine.run(
                cases.job(FIELD + TWO_POINT + LISTED + changes)
                        .model(cases.file)
                        .unchecked(),
                Meander.Mode.MULTISCALE);
    }

    private static void assertParameterGradients(Model model) {
        for (String parameter : List.of("top", "deep", "skin")) {
            Answer answer = model.solve(model.scenario().withParameter(parameter, 2));
            Answer above = model.solve(model.scenario().withParameter(parameter, 2.0001));
            Answer below = model.solve(model.scenario().withParameter(parameter, 1.9999));
            for (String quantity : model.quantities()) {
                double[] differences = above.history(quantity);
                double[] less = below.history(quantity);
                Arrays.setAll(differences, step -> (differences[step] - less[step]) / 2e-4);
                assertThat(answer.gradient(quantity, parameter))
                        .as(quantity)
                        .containsExactly(differences, within(1e-5 * (1 + Vectors.norm(differences))));
            }
        }
    }

    /** An answer is linear in the schedules, so a gradient times a change of schedule is the change of the answer. */
    private static void assertScheduleGradients(Model model, Scenario base) {
        double[] change = {1, -2, 3, 5, -4, 6};
        Scenario zero = base.withRate("in", 0).withValue("in", 0);
        Answer before = model.solve(zero);
        Answer ofRates = model.solve(zero.withRates("in", change));
        Answer ofValues = model.solve(zero.withValues("in", change));
        for (String quantity : model.quantities()) {
            for (int step = 0; step < change.length; step++) {
                double start = before.history(quantity)[step];
                assertThat(start + Vectors.dot(before.rateGradient(quantity, step, "in"), change))
                        .isCloseTo(ofRates.history(quantity)[step], within(1e-7));
                assertThat(start + Vectors.dot(before.valueGradient(quantity, step, "in"), change))
                        .isCloseTo(ofValues.history(quantity)[step], within(1e-7));
            }
        }
    }

    /** As {@code wells.csv}. */
    private static String table(Result result) {
        StringBuilder table = new StringBuilder("time");
        result.wells().forEach(well -> table.append("," + well.name() + ".value," + well.name() + ".rate"));
        for (int step = 0; step < result.mesh().time().steps(); step++) {
            table.append('\n').append(result.mesh().time().endOf(step));
            for (WellHistory well : result.wells()) {
                table.append(',')
                        .append(well.values().get(step, 0))
                        .append(',')
                        .append(well.rates().get(step, 0));
            }
        }
        return table.toString();
    }
}
