package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.meander.engine.tests.Bench.number;
import static org.meander.engine.tests.FineCases.warnings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.result.Result;
import org.meander.api.result.WellHistory;
import org.meander.api.run.Meander;

/** Wells with a radius, against the solutions of Theis and Hantush and against identities. */
class WellboreTest {
    private static final String LAYERS = """
            domain={widths: [{count: 12, width: 10}, {count: 12, width: 10}, [1, 4, 2, 3]], blocks: [4, 4, 2]};
            time={end: 4, steps: 8, slabs: 2}; conductivity={background: 'exp(sin(x/9)+cos(y/13)+z/4)'}; capacity=1e-3; initial=200;
            """;

    private static final String PAIR = """
            wells={in: {from: [15, 15, 0], to: [15, 15, 10], radius: 0.1, skin: 1,
                        controls: [{from: 0, rate: 50}, {from: 2, shut: true}, {from: 3, value: 205}]},
                   out: {from: [105, 35, 3], to: [45, 95, 9], radius: 0.1, rate: -30}}""";

    private FineCases cases;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        cases = new FineCases(folder);
    }

    @ParameterizedTest
    @CsvSource({"two-point, 0", "two-point, 0.01", "q1, 0", "q1, 0.01"})
    void drawsDownAsTheisAndHantushSay(String discretisation, double leakage) {
        double[] outward =
                DoubleStream.iterate(2.2, width -> 1.1 * width).limit(56).toArray();
        double half = 1 + Arrays.stream(outward).sum();
        String widths = "[{count: 56, width: " + outward[55] + ", growth: " + 1 / 1.1
                + "}, 2, {count: 56, width: 2.2, growth: 1.1}]";
        double distance = 1 + Arrays.stream(outward, 0, 8).sum() + outward[8] / 2;

        Result result = cases.fine("domain={widths: [" + widths + ", " + widths + "], origin: [" + -half + ", " + -half
                + "]};"
                + "time={step-sizes: [{count: 10, size: 0.004}, {count: 24, size: 0.04}]}; capacity=1e-3;"
                + "conductivity.background=200; reaction=" + leakage + "; probes={p: [" + distance + ", 0]};"
                + "wells={w: {at: [0, 0], radius: 0.15, rate: -1000}}; method.discretisation=" + discretisation);

        assertThat(-number(result, "wells.w.value")).isCloseTo(drawdown(0.15, leakage), withinPercentage(1));
        assertThat(-number(result, "probes.p")).isCloseTo(drawdown(distance, leakage), withinPercentage(1));
    }

    /** {@code Q / (4π T) ∫ exp(−y − r² leakage / (4 T y)) / y dy} from {@code r² S / (4 T t)} on, by midpoints in ln y. */
    private static double drawdown(double radius, double leakage) {
        double from = Math.log(radius * radius * 1e-3 / 800);
        double width = (4 - from) / 4000;
        double integral = width
                * IntStream.range(0, 4000)
                        .mapToDouble(i -> Math.exp(from + (i + 0.5) * width))
                        .map(y -> Math.exp(-y - radius * radius * leakage / (800 * y)))
                        .sum();
        return 1000 / (800 * Math.PI) * integral;
    }

    @ParameterizedTest
    @ValueSource(strings = {"q1", "two-point"})
    void takesAtItsValueTheRateThatGaveIt(String discretisation) {
        String well = LAYERS + "time={end: 1, steps: 1}; method.discretisation=" + discretisation
                + "; wells={w: {from: [15, 15, 0], to: [55, 35, 10], radius: 0.1, ";
        Result atRate = cases.fine(well + "rate: 50}}");
        Result atValue = cases.fine(well + "value: " + number(atRate, "wells.w.value") + "}}");

        assertThat(number(atRate, "balance.storage")).isCloseTo(50, within(1e-7));
        assertThat(number(atValue, "wells.w.rate")).isCloseTo(50, within(1e-7));
        assertThat(number(atValue, "final.max")).isCloseTo(number(atRate, "final.max"), within(1e-8));
    }

    @Test
    void addsTheDropOverItsSkin() {
        String well =
                "method.discretisation=two-point; conductivity.background=4; wells={w: {at: [0.5, 0.5], radius: 1e-3, rate: 2, skin: ";

        assertThat(number(cases.fine(well + "3}}"), "wells.w.value")
                        - number(cases.fine(well + "0}}"), "wells.w.value"))
                .isCloseTo(2 * 3 / (2 * Math.PI * 4), within(1e-10));
    }

    @Test
    void followsItsControlsAndBalances() {
        Result result = cases.fine(LAYERS + PAIR + "; method.discretisation=two-point");
        WellHistory well = result.wells().get(0);
        double[] rates = well.rates().copy().data();

        assertThat(Arrays.copyOf(rates, 6)).containsExactly(50, 50, 50, 50, 0, 0);
        assertThat(well.values().get(7, 0)).isEqualTo(205);
        assertThat(number(result, "balance.storage"))
                .isCloseTo(0.5 * Arrays.stream(rates).sum() - 120, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method={discretisation: two-point} | 2
            method={discretisation: two-point, layers: all, coefficients: step} | 1e-1
            method={discretisation: two-point, layers: 1, corrections: 12} | 1e-2
            method={layers: 1, corrections: 12, coefficients: step} | 1e-2
            """)
    void measuresTheErrorOfItsReadings(String method, double percent) {
        Result result = cases.bench.engine.run(cases.job(LAYERS + PAIR + ";" + method), Meander.Mode.REFERENCE);
        WellHistory out = result.wells().get(1);
        double error = IntStream.range(0, 8)
                .mapToDouble(k ->
                        Math.abs(out.values().get(k, 0) - out.referenceValues().get(k, 0)))
                .max()
                .orElseThrow();
        double change = IntStream.range(0, 8)
                .mapToDouble(k -> Math.abs(out.referenceValues().get(k, 0) - 200))
                .max()
                .orElseThrow();

        assertThat(number(result, "errors.well_percent")).isPositive().isBetween(99.99 * error / change, percent);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate: -1, limits: {min-value: -0.5} | passes a limit
            value: 1, limits: {max-rate: 0.01} | passes a limit
            controls: [{from: 0.13, rate: 1}] | within a step
            """)
    void warnsOfWhatItCannotHonour(String control, String words) {
        String well = "method.discretisation=two-point; wells={w: {at: [0.5, 0.5], radius: 1e-3, ";

        assertThat(warnings(cases.fine(well + control + "}}"), words)).hasSize(1);
        assertThat(warnings(cases.fine(well + "rate: -1, limits: {min-value: -9}}}"), "wells.w"))
                .isEmpty();
    }

    @Test
    void warnsWhenSlabsCannotFollowAChangeOfControl() {
        Result result = cases.bench.engine.run(
                cases.job(LAYERS + PAIR + "; method={discretisation: two-point, layers: all}"), Meander.Mode.REFERENCE);

        assertThat(number(result, "errors.well_percent")).isGreaterThan(10);
        assertThat(warnings(result, "at the wells")).singleElement().asString().contains("coefficients=step");
    }

    @Test
    void warnsOfARateWithNoOpenConnection() {
        Result result = cases.fine("wells={w: {connections: [{cell: [3, 3], index: 1, during: [0, 0.5]}], rate: 1}}");

        assertThat(warnings(result, "no open connection")).hasSize(1);
        assertThat(number(result, "balance.storage")).isCloseTo(0.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {at: [0.5, 0.5], radius: 0.2, rate: 1} | radius
            {at: [0.5, 0.5], value: 1} | give the well a radius
            {at: [0.5, 0.5], radius: 1e-3, value: 1, rate: 1} | give one of rate, value and controls
            {at: [0.5, 0.5], radius: 1e-3, rate: x} | may vary in t only
            """)
    void refusesByTheCause(String well, String cause) {
        assertThatThrownBy(() -> cases.fine("wells={w: " + well + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
