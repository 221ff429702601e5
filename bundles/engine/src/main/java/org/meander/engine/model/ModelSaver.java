package org.meander.engine.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.input.Setting;
import org.meander.api.method.ReducedSlab;
import org.meander.api.model.BuiltModel;
import org.meander.api.model.ListedPart;
import org.meander.api.model.ModelOutline;
import org.meander.api.model.ModelStore;
import org.meander.api.model.Queries;
import org.meander.api.model.Reduction;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Shape;
import org.meander.api.query.Part;
import org.meander.api.result.Result;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Kind;
import org.meander.engine.results.Summary;
import org.meander.engine.stages.problem.Features;
import org.meander.engine.stages.problem.Setup;
import org.meander.engine.stages.solve.Errors;
import org.meander.engine.stages.solve.Solution;
import org.meander.engine.stages.solve.WellWarnings;

/** Makes the listed part of a model, says what the multiscale build must keep for queries, and saves both as a file. */
public final class ModelSaver {
    private static final String STAGE = "saving the model";
    private static final String SECONDS = "seconds";
    private static final String BREAK_EVEN = "break_even";
    private static final String REDUCTION = "reduction";

    private final Setup setup;
    private final Session session;
    private final Path file;
    private final ModelStore store;
    private final ModelOutline.Sources sources;
    private final Map<String, String> labels;
    private final Map<Integer, Matrix> conductivity = new HashMap<>();
    private final ListedStage stage;
    private @Nullable ListedPart listed;
    private @Nullable ListedTrial trial;
    private double reduceSeconds;

    /** Refuses, before the build, a file that cannot be written, a {@code model} section that is wrong, and a basis that cannot take the case. */
    public ModelSaver(Setup given, Path file) {
        setup = ListedStage.withSuitedReduction(given);
        this.file = file;
        session = setup.session();
        store = session.catalog().first(Kind.STORE).get();
        store.checkTarget(file);
        sources = withQueries(queries -> queries.sources(setup.problem(), setup.root()));
        if (ModelSettings.of(setup.root()).multiscale()) {
            Features.require(setup, List.of(Kind.BASIS, Kind.AUXILIARY));
        }
        stage = new ListedStage(setup, sources);
        labels = new LinkedHashMap<>(new Fingerprint(setup).labels());
        labels.putAll(DriftWarning.labels(setup.problem()));
        labels.putAll(QueryFlux.labels(setup.problem(), setup.root()));
        labels.put(FineCheck.FOLDER, caseFolder());
    }

    /** The sources whose loads the basis must keep. */
    public List<Shape> shapes() {
        return sources.shapes();
    }

    /** Makes the listed part if the case allows one, and tries it on the case's own data. */
    public void reduce() {
        double started = session.seconds();
        listed = stage.reduce().orElse(null);
        reduceSeconds = session.seconds() - started;
        if (listed == null) {
            labels.put(LoadedModel.OBSTACLE, stage.obstacle());
            return;
        }
        BuiltModel built = assemble(setup, List.of());
        Reduction reduction = setup.selection().offer(Kind.REDUCTION).get();
        trial = withQueries(
                queries -> new ListedTrial(setup, built, queries.open(built, means(setup), true, reduction)));
        trial.summary().putSection(REDUCTION, stage.summary());
        trial.summary().put(SECONDS, "build", reduceSeconds);
        trial.summary().putSection(BREAK_EVEN, trial.breakEven(reduceSeconds));
        labels.put(BuildSummary.LISTED_LABEL, BuildSummary.text(trial.summary().finish(0)));
    }

    /** Saves the listed part alone, and returns its answer to the case. */
    public Result saveListed() {
        ListedTrial tried = Objects.requireNonNull(trial);
        labels.put(BuildSummary.LABEL, labels.getOrDefault(BuildSummary.LISTED_LABEL, ""));
        write(setup, List.of(), new Matrix(0, 1), tried.summary());
        tried.summary()
                .putSection(
                        BREAK_EVEN,
                        tried.breakEven(reduceSeconds + tried.summary().number(SECONDS, "save")));
        return tried.result().finish(session.title(), setup.root());
    }

    /** Saves a solution that kept its slabs and these shapes, and returns its result, which tells of the model. */
    public Result save(Solution solution) {
        Summary summary = solution.summary();
        if (trial != null) {
            describeListed(trial, solution);
        } else {
            WellWarnings.give(solution);
        }
        labels.put(BuildSummary.LABEL, BuildSummary.text(solution.result().summary()));
        BuiltModel built = write(solution.setup(), solution.slabs(), solution.coefficients(), summary);
        summary.put("model", "part", Part.MULTISCALE.key());
        double cost = reduceSeconds + summary.number(SECONDS, "build") + summary.number(SECONDS, "save");
        summary.putSection(BREAK_EVEN, trial == null ? breakEven(solution, built, cost) : trial.breakEven(cost));
        return solution.result();
    }

    private void describeListed(ListedTrial tried, Solution solution) {
        Summary summary = solution.summary();
        summary.putSection(REDUCTION, stage.summary());
        Optional.ofNullable(tried.summary().finish(0).get("errors"))
                .ifPresent(errors -> summary.put(REDUCTION, "errors", errors));
        summary.put(
                "services", Kind.REDUCTION.key(), Objects.requireNonNull(listed).reduction());
        summary.put(SECONDS, "reduce", reduceSeconds);
        if (solution.errors().filter(Errors::large).isPresent()) {
            session.note(
                    "That error is the multiscale part's. Queries of the case's own shapes, wells and boundary data"
                            + " do not have it, since the listed part answers them.");
        }
    }

    private Map<String, Object> breakEven(Solution solution, BuiltModel built, double cost) {
        double query =
                withQueries(queries -> QuerySpeed.of(queries.open(built, means(solution.setup()), true), session));
        double fine = solution.summary().number(BREAK_EVEN, "fine_seconds");
        return BuildSummary.breakEven(cost, query, fine, solution.errors().isEmpty());
    }

    private BuiltModel write(Setup solved, List<ReducedSlab> slabs, Matrix coefficients, Summary summary) {
        double started = session.seconds();
        session.update(STAGE, 0, 2);
        BuiltModel model = assemble(solved, slabs);
        session.update(STAGE, 1, 2);
        long bytes = write(model, coefficients, session.workers());
        session.update(STAGE, 2, 2);
        summary.put(SECONDS, "save", session.seconds() - started);
        summary.put("model", "action", "saved");
        summary.put("model", "file", file.toString());
        summary.put("model", "bytes", bytes);
        return model;
    }

    /** With {@code solved} the case with the method that met its tolerance. */
    private BuiltModel assemble(Setup solved, List<ReducedSlab> slabs) {
        Problem problem = solved.problem();
        ModelOutline outline = new ModelOutline(
                session.title(),
                portable(solved).toJson(),
                labels,
                problem.mesh(),
                problem.probes(),
                sources,
                problem.outputSteps());
        for (int step : outline.fieldSteps()) {
            conductivity.computeIfAbsent(
                    step,
                    unused -> Matrix.column(problem.medium().conductivity(step).values()));
        }
        ListedPart part = listed;
        return withQueries(queries -> part == null
                ? queries.assemble(outline, slabs, conductivity, means(solved))
                : queries.assemble(outline, slabs, conductivity, means(solved), part));
    }

    private Queries.Means means(Setup solved) {
        return new Queries.Means(
                session.catalog().first(Kind.CASES).get(),
                solved.selection().offer(Kind.SOLVER).get(),
                solved.method(),
                solved.tools().kernel(),
                solved.tools().workers());
    }

    private <R> R withQueries(Function<Queries, R> work) {
        return session.catalog().call(session.catalog().first(Kind.QUERIES), work);
    }

    /** A relative path, so that a model and its case can be moved together. */
    private String caseFolder() {
        Path from = file.toAbsolutePath().normalize().resolveSibling("");
        Path to = session.job().file().toAbsolutePath().normalize().resolveSibling("");
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to).toString();
    }

    /** Where the patches were solved is no part of a model, which others may be given. */
    private static Setting portable(Setup setup) {
        List<String> keys = new ArrayList<>(List.of(Kind.EXECUTOR.key()));
        setup.selection().options(Kind.EXECUTOR).forEach(option -> keys.add(option.key()));
        Setting portable = setup.root();
        for (String key : keys) {
            portable = setup.method().get(key).present() ? portable.with("method." + key, "null") : portable;
        }
        return portable;
    }

    private long write(BuiltModel model, Matrix solution, Workers workers) {
        try {
            store.save(model, solution, file, workers);
            return Files.size(file);
        } catch (IOException e) {
            throw new SolveException(
                    "cannot save the model as " + file + ": " + e + "; an earlier model there is unchanged", e);
        }
    }
}
