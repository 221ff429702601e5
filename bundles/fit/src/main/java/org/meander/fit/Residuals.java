package org.meander.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.meander.api.InputException;
import org.meander.api.Workers;
import org.meander.api.fit.Fitter;
import org.meander.api.fit.Reading;
import org.meander.api.input.Parameter;
import org.meander.api.model.ModelWell;
import org.meander.api.problem.Timeline;
import org.meander.api.query.Answer;
import org.meander.api.query.Scenario;
import org.meander.support.input.Wording;

/**
 * The model less the readings. A <em>point</em> gives each parameter as a fraction of the way through its range, and residuals
 * are in units of how far the readings have moved from time 0, so that no tolerance depends on the case's units. The rates of
 * wells have a unit of their own.
 */
final class Residuals {
    private static final double ROUNDING = 1e-9;

    private final Fitter.Task task;
    private final List<Reading> readings;
    private final Timeline time;
    private final Workers workers;
    private final Set<String> rates;
    private final double unit;
    private final double rateUnit;
    private final AtomicInteger solves = new AtomicInteger();

    Residuals(Fitter.Task task, Workers workers) {
        this.task = task;
        this.workers = workers;
        readings = task.readings();
        time = task.model().mesh().time();
        readings.forEach(this::requireUsable);
        rates = task.model().wellbores().stream()
                .map(well -> (well + ModelWell.RATE).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        rateUnit = largest(this::isRate);
        unit = readings.stream().allMatch(this::isRate) ? rateUnit : largest(reading -> !isRate(reading));
    }

    private double largest(Predicate<Reading> kind) {
        double largest = readings.stream()
                .filter(kind)
                .mapToDouble(reading -> Math.abs(reading.value() - task.model().initialValue(reading.probe())))
                .max()
                .orElse(0);
        return largest > 0 ? largest : 1;
    }

    private boolean isRate(Reading reading) {
        return !rates.isEmpty() && rates.contains(reading.probe().toLowerCase(Locale.ROOT));
    }

    private double unit(int reading) {
        return isRate(readings.get(reading)) ? rateUnit : unit;
    }

    int size() {
        return readings.size();
    }

    List<Parameter> parameters() {
        return task.parameters();
    }

    List<Reading> readings() {
        return readings;
    }

    /** The largest change of any reading from time 0. Rates count only if there is nothing else. */
    double unit() {
        return unit;
    }

    int solves() {
        return solves.get();
    }

    Map<String, Double> values(double[] point) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < point.length; i++) {
            values.put(parameters().get(i).name(), parameters().get(i).valueAt(point[i]));
        }
        return values;
    }

    Scenario scenario(double[] point) {
        Scenario scenario = task.scenario();
        for (Map.Entry<String, Double> value : values(point).entrySet()) {
            scenario = scenario.withParameter(value.getKey(), value.getValue());
        }
        return scenario;
    }

    Answer solve(double[] point) {
        workers.checkCancelled();
        solves.incrementAndGet();
        return task.model().solve(scenario(point));
    }

    /** What the histories of the probes give for each reading. */
    double[] predicted(Function<String, double[]> histories) {
        return interpolated(histories, task.model()::initialValue);
    }

    double[] of(Function<String, double[]> histories) {
        double[] values = predicted(histories);
        Arrays.setAll(values, i -> (values[i] - readings.get(i).value()) / unit(i));
        return values;
    }

    /** The derivatives of the residuals in one coordinate of a point, whose answer is given. */
    double[] slopes(Answer answer, double[] point, int index) {
        Parameter parameter = parameters().get(index);
        double factor = parameter.slopeAt(parameter.valueAt(point[index]));
        double[] slopes = interpolated(probe -> answer.gradient(probe, parameter.name()), probe -> 0);
        Arrays.setAll(slopes, i -> slopes[i] * (factor / unit(i)));
        return slopes;
    }

    /** A row for each reading, and a column for each parameter. */
    DMatrixRMaj jacobian(Answer answer, double[] point) {
        DMatrixRMaj jacobian = new DMatrixRMaj(size(), point.length);
        for (int index = 0; index < point.length; index++) {
            double[] slopes = slopes(answer, point, index);
            for (int i = 0; i < slopes.length; i++) {
                jacobian.set(i, index, slopes[i]);
            }
        }
        return jacobian;
    }

    static double squares(double[] values) {
        return Arrays.stream(values).map(value -> value * value).sum();
    }

    /** A rate holds throughout its step. */
    private double[] interpolated(Function<String, double[]> histories, ToDoubleFunction<String> starts) {
        Map<String, double[]> known = new HashMap<>();
        return readings.stream()
                .mapToDouble(reading -> {
                    double[] history = known.computeIfAbsent(reading.probe(), histories);
                    return isRate(reading) && reading.step(time) >= 0
                            ? history[reading.step(time)]
                            : reading.interpolate(starts.applyAsDouble(reading.probe()), history, time);
                })
                .toArray();
    }

    private void requireUsable(Reading reading) {
        if (!(reading.time() >= 0 && reading.time() <= time.end() * (1 + ROUNDING))
                || !Double.isFinite(reading.value())) {
            throw new InputException("the reading of " + reading.probe() + " at t = " + reading.time() + " is "
                    + reading.value() + "; give finite readings at times from 0 to " + Wording.number(time.end()));
        }
    }
}
