package org.meander.engine.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meander.api.InputException;
import org.meander.api.algebra.Matrix;
import org.meander.api.fit.Fit;
import org.meander.api.fit.Reading;
import org.meander.api.model.ModelWell;
import org.meander.api.problem.Timeline;
import org.meander.api.result.Plotter;
import org.meander.api.result.Result;
import org.meander.api.result.Units;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.support.files.Csv;

/** The table and the picture of a fit. */
public final class FitFiles {
    private static final String TABLE = "residuals.csv";
    private static final String PICTURE = "fit.png";
    private static final String PICTURE_OF_RATES = "fit-rates.png";

    private FitFiles() {}

    /** Refuses readings that the results would replace, as the {@code probes.csv} of an earlier run in the folder. */
    public static void requireApart(Path readings, Path folder) {
        for (String name : List.of(TABLE, "probes.csv", "wells.csv")) {
            try {
                if (Files.exists(folder.resolve(name)) && Files.isSameFile(readings, folder.resolve(name))) {
                    throw new InputException(readings + ": the results would replace this table;"
                            + " rename it, or choose another folder with --out");
                }
            } catch (IOException e) {
                throw new InputException("cannot read " + readings + ": " + e, e);
            }
        }
    }

    public static void write(Session session, Result result, List<Reading> readings, Fit fit, Path folder)
            throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(TABLE))) {
            out.write(Csv.row(List.of("time", "probe", "reading", "fit", "residual")));
            for (int i = 0; i < readings.size(); i++) {
                Reading reading = readings.get(i);
                double fitted = fit.fitted().get(i);
                out.write(Csv.row(
                        List.of(reading.time(), reading.probe(), reading.value(), fitted, reading.value() - fitted)));
            }
        }
        Catalog catalog = session.catalog();
        if (catalog.all(Kind.PLOTTER).isEmpty()) {
            session.note("There is no plot: no plotter is installed.");
        } else {
            catalog.run(catalog.first(Kind.PLOTTER), plotter -> {
                Units units = result.presentation().units();
                plot(
                        plotter,
                        result,
                        values(result),
                        readings,
                        Units.label("u", units.value()),
                        folder.resolve(PICTURE));
                plot(
                        plotter,
                        result,
                        rates(result),
                        readings,
                        Units.label("rate", units.rate()),
                        folder.resolve(PICTURE_OF_RATES));
            });
        }
    }

    private static List<Plotter.Curve> values(Result result) {
        Timeline time = result.mesh().time();
        return Stream.concat(
                        result.probes().stream()
                                .map(history ->
                                        curve(history.probe().name(), history.initial(), history.values(), time)),
                        result.wells().stream()
                                .map(well -> curve(well.name() + ModelWell.VALUE, well.initial(), well.values(), time)))
                .toList();
    }

    private static List<Plotter.Curve> rates(Result result) {
        return result.wells().stream()
                .map(well -> curve(
                        well.name() + ModelWell.RATE,
                        OptionalDouble.empty(),
                        well.rates(),
                        result.mesh().time()))
                .toList();
    }

    /** Draws those of some curves that have readings, if any has. */
    private static void plot(
            Plotter plotter, Result result, List<Plotter.Curve> all, List<Reading> readings, String label, Path file) {
        Units units = result.presentation().units();
        List<Plotter.Curve> curves = new ArrayList<>();
        List<Plotter.Curve> points = new ArrayList<>();
        for (Plotter.Curve curve : all) {
            List<Reading> own = readings.stream()
                    .filter(reading -> reading.probe().equals(curve.name()))
                    .toList();
            if (!own.isEmpty()) {
                curves.add(curve);
                points.add(new Plotter.Curve(
                        curve.name(),
                        own.stream().map(Reading::time).toList(),
                        own.stream().map(Reading::value).toList()));
            }
        }
        if (curves.isEmpty()) {
            return;
        }

        try {
            plotter.curvesWithPoints(
                    result.title() + ": readings (dots) and the fit (lines)",
                    new Plotter.Axis(Units.label("t", units.time()), false, List.of()),
                    new Plotter.Axis(label, false, List.of()),
                    curves,
                    points,
                    file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Plotter.Curve curve(String name, OptionalDouble initial, Matrix history, Timeline time) {
        List<Double> times = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        initial.ifPresent(value -> {
            times.add(0.0);
            values.add(value);
        });
        IntStream.range(0, time.steps()).forEach(step -> times.add(time.endOf(step)));
        values.addAll(list(history));
        return new Plotter.Curve(name, times, values);
    }

    private static List<Double> list(Matrix column) {
        return Arrays.stream(column.copy().data()).boxed().toList();
    }
}
