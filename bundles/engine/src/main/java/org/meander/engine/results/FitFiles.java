package org.meander.engine.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.InputException;
import org.meander.api.algebra.Matrix;
import org.meander.api.fit.Fit;
import org.meander.api.fit.Reading;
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

    private FitFiles() {}

    /** Refuses readings that the results would replace, as the {@code probes.csv} of an earlier run in the folder. */
    public static void requireApart(Path readings, Path folder) {
        for (String name : List.of(TABLE, "probes.csv")) {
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
            catalog.run(catalog.first(Kind.PLOTTER), plotter -> plot(plotter, result, folder.resolve(PICTURE)));
        }
    }

    private static void plot(Plotter plotter, Result result, Path file) {
        Timeline time = result.mesh().time();
        Units units = result.presentation().units();
        List<Plotter.Curve> curves = new ArrayList<>();
        List<Plotter.Curve> points = new ArrayList<>();
        for (Result.History history : result.probes()) {
            Matrix readings = history.readings();
            if (readings != null) {
                String name = history.probe().name();
                curves.add(curve(history, time));
                points.add(new Plotter.Curve(name, list(readings.columns(0, 1)), list(readings.columns(1, 1))));
            }
        }
        try {
            plotter.curvesWithPoints(
                    result.title() + ": readings (dots) and the fit (lines)",
                    new Plotter.Axis(Units.label("t", units.time()), false, List.of()),
                    new Plotter.Axis(Units.label("u", units.value()), false, List.of()),
                    curves,
                    points,
                    file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Plotter.Curve curve(Result.History history, Timeline time) {
        List<Double> times = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        history.initial().ifPresent(value -> {
            times.add(0.0);
            values.add(value);
        });
        IntStream.range(0, time.steps()).forEach(step -> times.add(time.endOf(step)));
        values.addAll(list(history.values()));
        return new Plotter.Curve(history.probe().name(), times, values);
    }

    private static List<Double> list(Matrix column) {
        return Arrays.stream(column.copy().data()).boxed().toList();
    }
}
