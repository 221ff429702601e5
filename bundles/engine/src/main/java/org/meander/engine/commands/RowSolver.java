package org.meander.engine.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.meander.api.InputException;
import org.meander.api.Provider;
import org.meander.api.Workers;
import org.meander.api.input.Setting;
import org.meander.api.method.Tools;
import org.meander.api.patch.Parcel;
import org.meander.api.patch.PatchSolver;
import org.meander.api.run.Job;
import org.meander.api.run.Meander;
import org.meander.api.run.StudyRow;
import org.meander.engine.cache.StageCache;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.engine.providers.ProviderFailure;
import org.meander.engine.remote.ReceivedFiles;
import org.meander.engine.remote.SentFiles;
import org.meander.engine.remote.Values;
import org.meander.engine.stages.basis.SolveRequest;
import org.meander.engine.stages.problem.ProblemStage;
import org.meander.engine.stages.problem.Setup;
import org.meander.support.files.Json;

/** A row of a study as a task: the text of its case and the files that it reads go out, and its summary comes back. */
public final class RowSolver implements PatchSolver {
    public static final String SOLVER = "study-row";

    static final String SUMMARY = "summary";
    /** The row has no result, and the study goes on. */
    static final String FAILURE = "failure";
    /** The case turned out to be wrong, which ends the study. */
    static final String REFUSAL = "refusal";

    private static final String CASE = "case";
    private static final String FOLDER = "folder";
    private static final String FILES = "files";
    private static final String METHOD = "method";

    private final Supplier<Catalog> providers;

    public RowSolver(Supplier<Catalog> providers) {
        this.providers = providers;
    }

    /**
     * Packs a variant. It is set up once more as a worker will set it up, which shows the files that it reads.
     *
     * @param executor the name of the executor that solves its patches on the worker
     */
    static Parcel pack(Setup variant, String executor, SentFiles files) throws IOException {
        Session job = variant.session();
        Path folder = job.job().file().resolveSibling("");
        String text = standAlone(variant, executor).toJson();
        Set<String> read = ConcurrentHashMap.newKeySet();
        List<String> method = method(setUp(text, SentFiles.recording(folder, read), job.catalog(), job.workers()));
        return Values.pack(new TreeMap<>(Map.of(
                CASE,
                text,
                FOLDER,
                SentFiles.portable(folder.toString()),
                FILES,
                files.pack(folder, read),
                METHOD,
                method)));
    }

    static Parcel result(StudyRow row) {
        String failure = row.failure();
        return Values.pack(failure == null ? Map.of(SUMMARY, row.summary()) : Map.of(FAILURE, failure));
    }

    @Override
    public Parcel solve(Parcel data, Tools tools) {
        Map<String, Object> task = Values.unpack(data);
        try (ReceivedFiles files = new ReceivedFiles(Values.mapping(task.get(FILES)))) {
            Setup setup = setUpAsTheJobDid(task, files, tools.workers());
            try {
                return result(Study.solve(setup.session(), Map.of(), () -> setup, request(setup)));
            } catch (InputException e) {
                return Values.pack(Map.of(REFUSAL, String.valueOf(e.getMessage())));
            }
        } catch (IOException e) {
            throw new Declined("it cannot keep the case's files in its temporary folder (" + e + ")");
        }
    }

    @Override
    public String plural() {
        return "rows";
    }

    /** The job has set this case up, so whatever goes wrong or differs here is this worker's own. */
    private Setup setUpAsTheJobDid(Map<String, Object> task, ReceivedFiles files, Workers workers) {
        try {
            Setup setup = setUp(
                    String.valueOf(task.get(CASE)),
                    files.folder(String.valueOf(task.get(FOLDER))),
                    providers.get(),
                    workers);
            List<String> lacking = new ArrayList<>(Values.texts(task.get(METHOD)));
            lacking.removeAll(method(setup));
            if (!lacking.isEmpty()) {
                throw new Declined("with its bundles and its heap it would not solve a row with " + lacking.get(0));
            }
            return setup;
        } catch (InputException | ProviderFailure e) {
            throw new Declined("it cannot set a row up: " + e.getMessage());
        }
    }

    /** The case with what the job's configuration chose written into it, and with nothing about the cluster. */
    private static Setting standAlone(Setup setup, String executor) {
        Setting root = setup.root();
        List<String> keys = new ArrayList<>(List.of(Kind.EXECUTOR.key()));
        setup.selection().options(Kind.EXECUTOR).forEach(option -> keys.add(option.key()));
        for (String key : keys) {
            root = setup.method().get(key).present() ? root.with("method." + key, "null") : root;
        }
        Catalog catalog = setup.session().catalog();
        for (Kind<? extends Provider> kind : deciding(setup)) {
            Offer<?> chosen = setup.selection().offer(kind);
            root = chosen.equals(catalog.first(kind))
                    ? root
                    : root.with("method." + kind.key(), Json.compact(chosen.name()));
        }
        return root.with("method." + Kind.EXECUTOR.key(), Json.compact(executor));
    }

    /** A row has a session and a cache of its own, so its result depends on no other. */
    private static Setup setUp(String text, Path folder, Catalog catalog, Workers workers) {
        StageCache cache = new StageCache();
        cache.resize(Runtime.getRuntime().maxMemory() / 8);
        Session session = new Session(Job.of(Path.of(CASE)), catalog, workers, cache, false);
        Setting root = catalog.call(catalog.first(Kind.CASES), reader -> reader.parse(text, "the row's case", folder));
        return ProblemStage.of(session, root, Meander.Mode.REFERENCE);
    }

    /** All that decides the result beside the case: the providers with their versions, and what the plan chose. */
    private static List<String> method(Setup setup) {
        List<String> method = new ArrayList<>();
        deciding(setup).forEach(kind -> method.add(setup.selection().offer(kind).toString()));
        Stream.of(Kind.CASES, Kind.FIELDS, Kind.PROBLEMS)
                .forEach(
                        kind -> method.add(setup.session().catalog().first(kind).toString()));
        Study.plan(setup, request(setup)).choices().forEach((key, value) -> method.add(key + ": " + value));
        return method;
    }

    private static List<Kind<? extends Provider>> deciding(Setup setup) {
        List<Kind<? extends Provider>> kinds = new ArrayList<>(Kind.SELECTABLE);
        kinds.removeAll(List.of(Kind.EXECUTOR, Kind.REDUCTION));
        kinds.removeIf(kind -> !setup.selection().names().containsKey(kind.key()));
        return kinds;
    }

    private static SolveRequest request(Setup setup) {
        return SolveRequest.of(setup.session(), Meander.Mode.REFERENCE);
    }
}
