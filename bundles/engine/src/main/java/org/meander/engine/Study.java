package org.meander.engine;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.meander.api.ContentKey;
import org.meander.api.InputException;
import org.meander.api.SolveException;
import org.meander.api.input.Setting;
import org.meander.api.result.Plotter;
import org.meander.api.run.Meander;
import org.meander.api.run.StudyRow;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.engine.providers.ProviderFailure;

/** Solves variants of a case against the fine solution, which is computed once for all that share it. */
final class Study {
    private static final Multiscale.Wants ERRORS = new Multiscale.Wants(List.of(), false, true);

    private final Session session;
    private final List<Map<String, String>> variants;
    private final Setting root;

    Study(Session session, List<Map<String, String>> variants) {
        if (variants.isEmpty()
                || variants.stream()
                        .anyMatch(variant -> variant.isEmpty()
                                || !variant.keySet().equals(variants.get(0).keySet()))) {
            throw new InputException("a study needs at least one variant, and all must set the same keys");
        }
        this.session = session;
        this.variants = variants;
        root = session.readCase();
    }

    /** Returns the rows, and hands over each when its files are written. */
    List<StudyRow> run(Consumer<StudyRow> listener) {
        boolean keepBasis = validate() || session.longLived();
        List<StudyRow> rows = new ArrayList<>();
        for (Map<String, String> variant : variants) {
            StudyRow row = solve(variant, keepBasis);
            rows.add(row);
            // Until one row has a result, an earlier study's files are worth more than this one's.
            if (rows.stream().anyMatch(done -> done.failure() == null)) {
                write(new StudyTable(session.title(), variants, rows));
            }
            listener.accept(row);
        }
        return rows;
    }

    /** Refuses a bad variant before any is solved, and returns whether some have the same basis. */
    private boolean validate() {
        Set<ContentKey> bases = new HashSet<>();
        for (Map<String, String> variant : variants) {
            session.workers().checkCancelled();
            Setup setup = setUp(variant);
            bases.add(setup.keys().basis(setup.problem(), List.of()).content());
        }
        return bases.size() < variants.size();
    }

    private Setup setUp(Map<String, String> variant) {
        Setting changed = root;
        for (Map.Entry<String, String> value : variant.entrySet()) {
            changed = changed.with(value.getKey(), value.getValue());
        }
        return Setup.of(session, changed, Meander.Mode.REFERENCE);
    }

    private StudyRow solve(Map<String, String> variant, boolean keepBasis) {
        double started = session.seconds();
        try {
            Summary summary =
                    Multiscale.solve(setUp(variant), ERRORS, keepBasis, true).summary();
            return new StudyRow(variant, summary.finish(started), null);
        } catch (ProviderFailure | SolveException | InputException failure) {
            session.workers().checkCancelled();
            return new StudyRow(variant, Map.of(), String.valueOf(failure.getMessage()));
        }
    }

    /** The table goes first and by itself, so that a slow or failing plot cannot cost a row. */
    private void write(StudyTable table) {
        session.folder().ifPresent(folder -> {
            folder.replace("study", staging -> Files.writeString(staging.resolve("study.csv"), table.csv()));
            List<Offer<Plotter>> plotters = session.catalog().all(Kind.PLOTTER);
            if (plotters.isEmpty()) {
                session.note("There is no plot: no plotter is installed.");
                return;
            }
            folder.replace("study", staging -> {
                Files.writeString(staging.resolve("study.csv"), table.csv());
                table.plot(plotters.get(0).get(), staging.resolve("study.png"));
            });
        });
    }
}
