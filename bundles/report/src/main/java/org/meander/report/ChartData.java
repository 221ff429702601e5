package org.meander.report;

import static org.meander.report.ReportData.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Point;
import org.meander.api.problem.Side;
import org.meander.api.problem.Timeline;
import org.meander.api.result.Account;
import org.meander.api.result.Ensemble;
import org.meander.api.result.Result;
import org.meander.api.result.Units;
import org.meander.support.files.Evenly;
import org.meander.support.files.StepTime;

/** What a result has over time, as the page reads it. See {@code Chart} in data.js. */
final class ChartData {
    private static final int MOST_STEPS = 2000;

    private final Result result;
    private final Timeline time;
    private final Units units;
    private final List<Integer> steps;

    ChartData(Result result) {
        this.result = result;
        time = result.mesh().time();
        units = result.presentation().units();
        steps = Evenly.spread(time.steps(), MOST_STEPS);
    }

    List<Map<String, Object>> all() {
        List<Map<String, Object>> charts = new ArrayList<>();
        if (!result.probes().isEmpty()) {
            charts.add(probes());
        }
        if (!result.wells().isEmpty()) {
            charts.addAll(List.of(wellValues(), wellRates()));
        }
        if (!result.balance().isEmpty()) {
            charts.add(balance());
        }
        Ensemble ensemble = result.ensemble();
        for (int i = 0; ensemble != null && i < ensemble.spreads().size(); i++) {
            charts.add(spread("spread-" + (i + 1), ensemble.spreads().get(i), ensemble.steps()));
        }
        return charts;
    }

    private Map<String, Object> probes() {
        boolean fromZero =
                result.probes().stream().allMatch(history -> history.initial().isPresent());
        List<Map<String, Object>> curves = new ArrayList<>();
        for (Result.History history : result.probes()) {
            Map<String, Object> curve = curve(
                    history.probe().name(),
                    fromZero ? history.initial() : OptionalDouble.empty(),
                    history.values(),
                    history.reference());
            Point at = history.probe().at();
            curve.put(
                    "at",
                    List.of(at.x(), at.y(), at.z())
                            .subList(0, result.mesh().grid().dimension()));
            Matrix readings = history.readings();
            if (readings != null) {
                curve.put(
                        "readings",
                        Evenly.spread(readings.rows(), MOST_STEPS).stream()
                                .map(row -> List.of(readings.get(row, 0), readings.get(row, 1)))
                                .toList());
            }
            curves.add(curve);
        }
        return chart(
                "probes",
                "Probes",
                Units.label("u", units.value()),
                times(fromZero, steps),
                curves,
                thinned("probes.csv"));
    }

    private Map<String, Object> wellValues() {
        boolean fromZero =
                result.wells().stream().allMatch(well -> well.initial().isPresent());
        List<Map<String, Object>> curves = result.wells().stream()
                .map(well -> curve(
                        well.name(),
                        fromZero ? well.initial() : OptionalDouble.empty(),
                        well.values(),
                        well.referenceValues()))
                .toList();
        return chart(
                "well-values",
                "Values in the wells",
                Units.label("value", units.value()),
                times(fromZero, steps),
                curves,
                "A shut well shows the value of the rock around it. " + thinned("wells.csv"));
    }

    private Map<String, Object> wellRates() {
        List<Map<String, Object>> curves = result.wells().stream()
                .map(well -> curve(well.name(), OptionalDouble.empty(), well.rates(), well.referenceRates()))
                .toList();
        Map<String, Object> chart = chart(
                "well-rates",
                "Rates of the wells",
                Units.label("rate", units.rate()),
                times(false, steps),
                curves,
                "A rate is positive into the domain. " + thinned("wells.csv"));
        chart.put("stairs", true);
        return chart;
    }

    private Map<String, Object> balance() {
        List<Account> accounts = Evenly.spread(result.balance().size(), MOST_STEPS).stream()
                .map(result.balance()::get)
                .toList();
        List<Map<String, Object>> curves = new ArrayList<>();
        curves.add(total("stored", accounts, Account::storage));
        curves.add(total("from sources and wells", accounts, Account::sources));
        for (Side side : Side.of(result.mesh().grid())) {
            ToDoubleFunction<Account> flow = account -> account.flows().getOrDefault(side, 0.0);
            if (accounts.stream().anyMatch(account -> flow.applyAsDouble(account) != 0)) {
                curves.add(total("in through " + side.key(), accounts, flow));
            }
        }
        curves.add(total("residual", accounts, Account::residual));
        return chart(
                "balance",
                "Balance",
                Units.label("amount", units.amount()),
                times(true, accounts.stream().map(Account::step).toList()),
                curves,
                "Each curve is a total since time 0, and the sources include any reaction. The residual is what is stored"
                        + " less all that came in.");
    }

    private Map<String, Object> spread(String id, Ensemble.Spread spread, List<Integer> kept) {
        Function<Matrix, Map<String, Object>> pack =
                column -> packed(spread.initial(), Arrays.stream(column.copy().data()));
        IntFunction<Map<String, Object>> percentile =
                column -> pack.apply(spread.bands().columns(column, 1));
        int last = Ensemble.PERCENTILES.size() - 1;
        List<Map<String, Object>> curves = List.of(
                object("name", "median", "values", percentile.apply(last / 2)),
                object(
                        "name",
                        "highest at the end: " + spread.highest().name(),
                        "values",
                        pack.apply(spread.highest().values())),
                object(
                        "name",
                        "lowest at the end: " + spread.lowest().name(),
                        "values",
                        pack.apply(spread.lowest().values())));
        Map<String, Object> chart = chart(
                id,
                (spread.quantity() == Ensemble.Quantity.PROBE ? "Probe " : "Well ") + spread.name(),
                Units.label(
                        switch (spread.quantity()) {
                            case PROBE -> "u";
                            case WELL_VALUE -> "value";
                            case WELL_RATE -> "rate";
                        },
                        unitOf(spread, units)),
                times(spread.initial().isPresent(), kept),
                curves,
                "");
        chart.put("stairs", spread.quantity() == Ensemble.Quantity.WELL_RATE);
        chart.put(
                "bands",
                IntStream.range(0, last / 2)
                        .mapToObj(low -> object(
                                "name",
                                Ensemble.PERCENTILES.get(low) + " to " + Ensemble.PERCENTILES.get(last - low) + " %",
                                "edges",
                                List.of(percentile.apply(low), percentile.apply(last - low))))
                        .toList());
        return chart;
    }

    static String unitOf(Ensemble.Spread spread, Units units) {
        return spread.quantity() == Ensemble.Quantity.WELL_RATE ? units.rate() : units.value();
    }

    private static Map<String, Object> chart(
            String id,
            String title,
            String quantity,
            List<Double> times,
            List<Map<String, Object>> curves,
            String hint) {
        return object("id", id, "title", title, "quantity", quantity, "times", times, "curves", curves, "hint", hint);
    }

    private Map<String, Object> curve(String name, OptionalDouble initial, Matrix values, @Nullable Matrix reference) {
        Map<String, Object> curve = object(
                "name", name, "values", packed(initial, steps.stream().mapToDouble(step -> values.get(step, 0))));
        if (reference != null) {
            curve.put("reference", packed(initial, steps.stream().mapToDouble(step -> reference.get(step, 0))));
        }
        return curve;
    }

    private static Map<String, Object> total(String name, List<Account> accounts, ToDoubleFunction<Account> part) {
        return object(
                "name",
                name,
                "values",
                packed(OptionalDouble.of(0), accounts.stream().mapToDouble(part)));
    }

    private static Map<String, Object> packed(OptionalDouble initial, DoubleStream later) {
        return PackedValues.of(DoubleStream.concat(initial.stream(), later).toArray(), false);
    }

    private List<Double> times(boolean fromZero, List<Integer> kept) {
        return Stream.concat(
                        fromZero ? Stream.of(0.0) : Stream.empty(),
                        kept.stream().map(step -> StepTime.endOf(step, time)))
                .toList();
    }

    private String thinned(String file) {
        return steps.size() < time.steps()
                ? steps.size() + " of " + time.steps() + " steps are shown; " + file + " has all."
                : "";
    }
}
