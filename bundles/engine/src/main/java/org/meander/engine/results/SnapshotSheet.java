package org.meander.engine.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;
import org.meander.api.result.Plotter;
import org.meander.api.result.Result;
import org.meander.api.result.Units;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Kind;
import org.meander.support.input.Wording;

/** Draws {@code snapshots.png}: a column for each output time, and rows of κ, the solution and any reference, each quantity on one colour scale. */
final class SnapshotSheet {
    /** More times than this are thinned out evenly. */
    private static final int MOST_TIMES = 6;

    private SnapshotSheet() {}

    static void draw(Session session, Result result, Path folder) throws IOException {
        List<Result.Snapshot> all = result.snapshots();
        int count = Math.min(MOST_TIMES, all.size());
        List<Result.Snapshot> shown = IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((i + 1L) * all.size() / count) - 1))
                .toList();
        Units units = result.presentation().units();
        List<Plotter.Panel> panels = new ArrayList<>();
        for (Result.Snapshot snapshot : shown) {
            panels.add(new Plotter.Panel(
                    title(Units.label("κ", units.conductivity()), result, snapshot),
                    snapshot.conductivity(),
                    true,
                    "κ"));
        }
        for (Result.Snapshot snapshot : shown) {
            panels.add(new Plotter.Panel(
                    title(Units.label("u", units.value()), result, snapshot), snapshot.solution(), false, "u"));
        }
        for (Result.Snapshot snapshot : shown) {
            Matrix reference = snapshot.reference();
            if (reference != null) {
                panels.add(new Plotter.Panel(
                        title(Units.label("Reference", units.value()), result, snapshot), reference, false, "u"));
            }
        }
        if (count == 0) {
            session.note("There is no snapshots.png: the case has no output times.");
        } else {
            Plotter plotter = session.catalog().first(Kind.PLOTTER).get();
            plotter.fields(
                    result, result.mesh().grid().cells().nz() / 2, panels, count, folder.resolve("snapshots.png"));
        }
    }

    static String title(String field, Result result, Result.Snapshot snapshot) {
        String time = Wording.number(result.mesh().time().endOf(snapshot.step()));
        return field + ", t = "
                + Units.measure(time, result.presentation().units().time());
    }
}
