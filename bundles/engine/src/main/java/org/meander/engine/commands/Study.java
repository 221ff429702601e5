package org.meander.engine.commands;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.meander.api.ContentKey;
import org.meander.api.InputException;
import org.meander.api.SolveException;
import org.meander.api.input.Setting;
import org.meander.api.run.Meander;
import org.meander.api.run.StudyRow;
import org.meander.engine.job.Session;
import org.meander.engine.providers.ProviderFailure;
import org.meander.engine.results.StudyFiles;
import org.meander.engine.results.Summary;
import org.meander.engine.stages.basis.AuxiliaryStage;
import org.meander.engine.stages.basis.BasisStage;
import org.meander.engine.stages.basis.SolveRequest;
import org.meander.engine.stages.problem.ProblemStage;
import org.meander.engine.stages.problem.Setup;

/** {@code study}: solves variants of a case against the fine solution, which is computed once for all that share it. */
public final class Study {

    private final Session session;
    private final List<Map<String, String>> variants;
    private final Setting root;
    private final SolveRequest request;

    /** Returns the rows, and hands over each when its files are written. */
    public static List<StudyRow> execute(
            Session session, List<Map<String, String>> variants, Consumer<StudyRow> listener) {
        Study study = new Study(session, variants);
        RowTasks tasks = new RowTasks(session);
        boolean keepBases = study.validate(tasks) || session.longLived();
        Function<Map<String, String>, StudyRow> inPlace =
                variant -> solve(session, variant, () -> study.setUp(variant), study.request.cachingBasis(keepBases));
        StudyFiles files = new StudyFiles(session, variants);
        List<StudyRow> rows = new ArrayList<>();
        Consumer<StudyRow> publish = row -> {
            rows.add(row);
            files.publish(rows, listener);
        };
        if (tasks.possible()) {
            tasks.solve(inPlace, publish);
        } else {
            variants.forEach(variant -> publish.accept(inPlace.apply(variant)));
        }
        return rows;
    }

    private Study(Session session, List<Map<String, String>> variants) {
        if (variants.isEmpty()
                || variants.stream()
                        .anyMatch(variant -> variant.isEmpty()
                                || !variant.keySet().equals(variants.get(0).keySet()))) {
            throw new InputException("a study needs at least one variant, and all must set the same keys");
        }
        this.session = session;
        this.variants = variants;
        root = session.readCase();
        request = SolveRequest.of(session, Meander.Mode.REFERENCE).sharingReference();
    }

    /** Refuses a bad variant before any is solved, and returns whether some have the same basis. */
    private boolean validate(RowTasks tasks) {
        Set<ContentKey> bases = new HashSet<>();
        for (Map<String, String> variant : variants) {
            session.workers().checkCancelled();
            Setup setup = setUp(variant);
            bases.add(plan(setup, request).name().content());
            tasks.add(variant, setup);
        }
        return bases.size() < variants.size();
    }

    /** Plans a row's basis, and refuses one that does not fit the heap. */
    static BasisStage plan(Setup setup, SolveRequest request) {
        BasisStage basis = BasisStage.plan(setup, AuxiliaryStage.of(setup), request.cachingBasis(false));
        basis.requireMemory();
        return basis;
    }

    private Setup setUp(Map<String, String> variant) {
        Setting changed = root;
        for (Map.Entry<String, String> value : variant.entrySet()) {
            changed = changed.with(value.getKey(), value.getValue());
        }
        return ProblemStage.of(session, changed, Meander.Mode.REFERENCE);
    }

    /** Solves one row in this process. */
    static StudyRow solve(Session session, Map<String, String> variant, Supplier<Setup> setup, SolveRequest request) {
        double started = session.seconds();
        try {
            Summary summary = Multiscale.solve(setup.get(), request).summary();
            return new StudyRow(variant, summary.finish(started), null);
        } catch (ProviderFailure | SolveException failure) {
            session.workers().checkCancelled();
            return new StudyRow(variant, Map.of(), String.valueOf(failure.getMessage()));
        }
    }
}
