package org.meander.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.meander.api.ContentKey;
import org.meander.api.InputException;
import org.meander.api.SolveException;
import org.meander.api.input.Setting;
import org.meander.api.run.Meander;
import org.meander.api.run.StudyRow;
import org.meander.engine.files.ResultFolder;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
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
            rows.add(solve(variant, keepBasis));
            publish(rows, listener);
        }
        return rows;
    }

    /** Refuses a bad variant before any is solved, and returns whether some have the same basis. */
    private boolean validate() {
        Set<ContentKey> bases = new HashSet<>();
        for (Map<String, String> variant : variants) {
            session.workers().checkCancelled();
            Setup setup = setUp(variant);
            new BasisStage(setup, ERRORS, false).requireMemory();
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
        } catch (ProviderFailure | SolveException failure) {
            session.workers().checkCancelled();
            return new StudyRow(variant, Map.of(), String.valueOf(failure.getMessage()));
        }
    }

    /** The table goes first and by itself, so that a slow or failing plot cannot cost a row. */
    private void publish(List<StudyRow> rows, Consumer<StudyRow> listener) {
        StudyTable table = new StudyTable(session.title(), variants, rows);
        ResultFolder.Content csv = staging -> Files.writeString(staging.resolve("study.csv"), table.csv());
        // Until one row has a result, an earlier study's files are worth more than this one's.
        Optional<ResultFolder> folder =
                session.folder().filter(unused -> rows.stream().anyMatch(row -> row.failure() == null));
        folder.ifPresent(results -> results.replace("study", csv));
        listener.accept(rows.get(rows.size() - 1));
        folder.ifPresent(results -> results.replace("study", staging -> {
            csv.writeTo(staging);
            plot(table, staging.resolve("study.png"));
        }));
    }

    private void plot(StudyTable table, Path file) {
        Catalog catalog = session.catalog();
        if (catalog.all(Kind.PLOTTER).isEmpty()) {
            session.note("There is no plot: no plotter is installed.");
            return;
        }
        catalog.run(catalog.first(Kind.PLOTTER), plotter -> {
            try {
                table.plot(plotter, file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
