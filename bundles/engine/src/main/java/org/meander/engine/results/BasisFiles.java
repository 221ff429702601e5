package org.meander.engine.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Box;
import org.meander.api.result.Plotter;
import org.meander.api.result.Result;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Kind;
import org.meander.support.files.Csv;
import org.meander.support.files.Json;

/** Writes a basis function as fields for a viewer and as a picture, and its decay as a table and a plot. */
public record BasisFiles(Session session, Result result, int block) {
    private static final int MOST_TIMES = 4;
    /** The logarithmic pictures end at this share of the largest value. */
    private static final double FAINTEST = 1e-6;

    /** The files are those of a run with the function as its solution, so they replace a run's. */
    public void write(List<Double> space, List<Double> time) {
        session.folder().ifPresent(folder -> {
            Plotter plotter = session.catalog().first(Kind.PLOTTER).get();
            folder.replace("results", staging -> {
                Files.writeString(staging.resolve("summary.json"), Json.pretty(result.summary()));
                Files.writeString(staging.resolve("decay.csv"), table(space, time));
                Outputs.writeFields(session, result, staging);
                drawFunction(plotter, staging.resolve("basis.png"));
                plotter.curves(
                        result.title() + ": decay of a basis function",
                        new Plotter.Axis("layer", false, List.of()),
                        new Plotter.Axis("share of the L2 norm", true, List.of()),
                        List.of(curve("in space", space), curve("in time", time)),
                        staging.resolve("decay.png"));
            });
        });
    }

    /** The first snapshots, and below them their magnitudes on a logarithmic scale. */
    private void drawFunction(Plotter plotter, Path file) throws IOException {
        List<Result.Snapshot> shown =
                result.snapshots().stream().limit(MOST_TIMES).toList();
        List<Plotter.Panel> panels = new ArrayList<>();
        double largest = 0;
        for (Result.Snapshot snapshot : shown) {
            panels.add(new Plotter.Panel(SnapshotSheet.title("u", result, snapshot), snapshot.solution(), false, "u"));
            largest = Math.max(largest, magnitudes(snapshot).max().orElseThrow());
        }
        double least = FAINTEST * largest;
        for (Result.Snapshot snapshot : shown) {
            Matrix values = Matrix.column(
                    magnitudes(snapshot).map(size -> Math.max(least, size)).toArray());
            panels.add(new Plotter.Panel(SnapshotSheet.title("|u|", result, snapshot), values, true, "|u|"));
        }
        Box cells = result.mesh().cellsOf(block);
        plotter.fields(result, (cells.low(2) + cells.high(2)) / 2, panels, shown.size(), file);
    }

    private static DoubleStream magnitudes(Result.Snapshot snapshot) {
        return Arrays.stream(snapshot.solution().copy().data()).map(Math::abs);
    }

    private static String table(List<Double> space, List<Double> time) {
        StringBuilder text = new StringBuilder(Csv.row(List.of("layer", "space", "time")));
        for (int layer = 0; layer < Math.max(space.size(), time.size()); layer++) {
            text.append(Csv.row(List.of(
                    layer, layer < space.size() ? space.get(layer) : "", layer < time.size() ? time.get(layer) : "")));
        }
        return text.toString();
    }

    /** Layers that the function does not reach have no place on a logarithmic axis. */
    private static Plotter.Curve curve(String name, List<Double> shares) {
        List<Integer> reached = IntStream.range(0, shares.size())
                .filter(layer -> shares.get(layer) > 0)
                .boxed()
                .toList();
        return new Plotter.Curve(
                name,
                reached.stream().map(Integer::doubleValue).toList(),
                reached.stream().map(shares::get).toList());
    }
}
