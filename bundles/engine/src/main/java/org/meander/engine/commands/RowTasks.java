package org.meander.engine.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.InputException;
import org.meander.api.patch.Parcel;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.patch.PatchTask;
import org.meander.api.run.StudyRow;
import org.meander.engine.checkpoint.CheckpointSession;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.engine.remote.SentFiles;
import org.meander.engine.remote.Values;
import org.meander.engine.stages.basis.Patches;
import org.meander.engine.stages.problem.Setup;

/** The rows of a study as tasks, for a cluster or a checkpoint. They may end in any order, and are handed on in theirs. */
final class RowTasks {
    private final Session session;
    private final SentFiles files = new SentFiles();
    private final List<Map<String, String>> variants = new ArrayList<>();
    private final List<Parcel> data = new ArrayList<>();
    private final Map<Integer, Parcel> early = new HashMap<>();
    private @Nullable Setup first;
    private boolean possible = true;
    private int handedOn;

    RowTasks(Session session) {
        this.session = session;
    }

    /** Takes the next variant, once it has passed validation. */
    void add(Map<String, String> variant, Setup setup) {
        first = first == null ? setup : first;
        // A study that varies the executor is about the executor, which must then get each row's patches.
        possible = possible && Patches.askedFor(setup) && executor(setup).equals(executor(first));
        if (!possible) {
            return;
        }
        try {
            data.add(RowSolver.pack(setup, localExecutor(), files));
            variants.add(variant);
        } catch (IOException e) {
            possible = false;
            data.clear();
            session.note(
                    "Only patches go to the cluster or the checkpoint, and not whole rows: " + e.getMessage() + ".");
        }
    }

    /** Whether the user asked for tasks, and every row can be one. */
    boolean possible() {
        return possible;
    }

    /**
     * Solves the rows that no checkpoint holds.
     *
     * @param inPlace solves a row in this process, with its patches as tasks
     */
    void solve(Function<Map<String, String>, StudyRow> inPlace, Consumer<StudyRow> listener) {
        Setup setup = Objects.requireNonNull(first);
        RowSolver solver = new RowSolver(session::catalog);
        List<PatchTask> tasks = data.stream()
                .map(row -> new PatchTask(RowSolver.SOLVER, solver, row.key(), () -> row))
                .toList();
        // One row cannot keep a cluster busy, and its patches can.
        Supplier<PatchExecutor.Session> executor = Patches.remote(setup) && tasks.size() > 1
                ? () -> setup.call(
                        Kind.EXECUTOR,
                        chosen -> chosen.open(
                                setup.method(), setup.tools(), setup.selection().names(), session))
                : () -> (missing, results) -> IntStream.range(0, missing.size())
                        .forEach(place -> results.accept(
                                place,
                                RowSolver.result(inPlace.apply(variants.get(tasks.indexOf(missing.get(place)))))));
        try (PatchExecutor.Session opened = withCheckpoint(executor)) {
            opened.solve(tasks, (task, result) -> take(task, result, listener));
        }
        if (handedOn < tasks.size()) {
            throw setup.failure(Kind.EXECUTOR, "gave no result for row " + (handedOn + 1));
        }
    }

    /** A row that failed is not kept, since the next attempt may go better. */
    private PatchExecutor.Session withCheckpoint(Supplier<PatchExecutor.Session> executor) {
        return session.job()
                .checkpoint()
                .<PatchExecutor.Session>map(folder -> new CheckpointSession(
                                folder, ContentKey.of("row").build(), session.workers(), session, executor)
                        .keepingOnly(result -> Values.unpack(result).containsKey(RowSolver.SUMMARY)))
                .orElseGet(executor);
    }

    private synchronized void take(int task, Parcel result, Consumer<StudyRow> listener) {
        early.put(task, result);
        for (Parcel next = early.remove(handedOn); next != null; next = early.remove(handedOn)) {
            listener.accept(row(variants.get(handedOn), Values.unpack(next)));
            handedOn++;
        }
    }

    private StudyRow row(Map<String, String> variant, Map<String, Object> result) {
        if (result.get(RowSolver.REFUSAL) instanceof String refusal) {
            throw new InputException(refusal);
        }
        if (result.get(RowSolver.FAILURE) instanceof String failure) {
            return new StudyRow(variant, Map.of(), failure);
        }
        Map<String, Object> summary = Values.mapping(result.get(RowSolver.SUMMARY));
        Values.texts(summary.get("notes")).forEach(session::note);
        Values.texts(summary.get("warnings")).forEach(session::warn);
        return new StudyRow(variant, summary, null);
    }

    private String localExecutor() throws IOException {
        Catalog catalog = session.catalog();
        return catalog.distinct(Kind.EXECUTOR).stream()
                .filter(offer -> !catalog.call(offer, PatchExecutor::remote))
                .map(Offer::name)
                .findFirst()
                .orElseThrow(
                        () -> new IOException("no executor is installed that could solve a row's patches on a worker"));
    }

    private static List<String> executor(Setup setup) {
        List<String> words =
                new ArrayList<>(List.of(setup.selection().offer(Kind.EXECUTOR).name()));
        setup.selection()
                .options(Kind.EXECUTOR)
                .forEach(option -> words.add(setup.method().get(option.key()).toJson()));
        return words;
    }
}
