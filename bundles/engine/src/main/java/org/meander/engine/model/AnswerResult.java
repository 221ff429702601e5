package org.meander.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.fit.Reading;
import org.meander.api.input.Setting;
import org.meander.api.model.BuiltModel;
import org.meander.api.model.ModelWell;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Probe;
import org.meander.api.query.Answer;
import org.meander.api.query.ErrorBound;
import org.meander.api.query.Part;
import org.meander.api.result.Result;
import org.meander.api.result.WellHistory;
import org.meander.engine.job.Session;
import org.meander.engine.results.Recording;
import org.meander.engine.results.Summary;

/** Puts what a saved model answered in the form of a run's result. */
final class AnswerResult {
    private static final List<String> SECTIONS = List.of(
            "probes",
            "final",
            "errors",
            "size",
            "conductivity",
            "services",
            "method",
            "balance",
            "reduction",
            "tolerance",
            "break_even");

    private final Session session;
    private final BuiltModel built;
    private final Mesh mesh;
    private final Summary summary;
    private final List<Result.History> histories = new ArrayList<>();
    private final List<WellHistory> wells = new ArrayList<>();
    private final List<Result.Snapshot> snapshots = new ArrayList<>();

    /** Whether the answer is for the case's own data, whose errors the build has measured. */
    private boolean measured;

    AnswerResult(Session session, BuiltModel built, Summary summary) {
        this.session = session;
        this.built = built;
        this.summary = summary;
        mesh = built.outline().mesh();
    }

    /**
     * Starts with what a saved model tells of itself.
     *
     * @param own the part that answers, if it is given the case's own data, so that what the build found of them holds too
     */
    static AnswerResult of(Session session, LoadedModel.Bound bound, @Nullable Part own) {
        AnswerResult result = new AnswerResult(session, bound.loaded().built(), new Summary(session));
        SECTIONS.forEach(name -> result.summary.putSection(name, bound.build().section(name, own)));
        if (own != null) {
            result.measured = true;
            bound.build().warnings(own).forEach(session::warn);
        }
        result.put("seconds", "load", bound.loaded().seconds());
        bound.services().forEach((kind, name) -> result.put("services", kind, name));
        result.put("model", "action", "reused");
        result.put("model", "file", bound.loaded().file().toString());
        return result;
    }

    Summary summary() {
        return summary;
    }

    void put(String section, String key, Object value) {
        summary.put(section, key, value);
    }

    /** Records the time of a lone query, and when the build pays off in a batch of such. */
    void took(double seconds, BuildSummary build, Part part) {
        put("seconds", "query", seconds);
        summary.putSection(
                "break_even", build.breakEven(build.batchSeconds(part).orElse(seconds)));
    }

    /** Adds the part that gave an answer, and its bound and balance if it has them. */
    void addQuality(Answer answer) {
        put("model", "part", answer.part().key());
        if (answer.part() == Part.MULTISCALE) {
            warnOfDrift();
        }
        answer.bound().ifPresent(this::addBound);
        answer.balance().ifPresent(balance -> {
            Map<String, Object> sides = new LinkedHashMap<>();
            balance.flows().forEach((side, flow) -> sides.put(side.key(), flow));
            put("balance", "storage", balance.storage());
            put("balance", "sources", balance.sources());
            put("balance", "sides", sides);
            put("balance", "residual", balance.residual());
            put("balance", "relative_residual", balance.relativeResidual());
        });
    }

    /** For an answer of the multiscale part, which does not keep the stored amount as the listed part does. */
    void warnOfDrift() {
        if (!measured) {
            DriftWarning.give(session, built.outline());
        }
    }

    void addBound(ErrorBound bound) {
        if (built.outline().gauges() > 0) {
            put("bound", "probes", bound.probes());
        }
        put("bound", "field", bound.field());
    }

    /** Adds the values that a case gives its parameters. */
    void addParameters(Setting root) {
        root.parameters().forEach(parameter -> put("parameters", parameter.name(), Map.of("value", parameter.value())));
    }

    /** Adds some probes, each of which lies where one of the model's does, and all wells with a radius. */
    void addProbes(Answer answer, List<Probe> probes) {
        for (Probe probe : probes) {
            Probe saved = built.outline().probes().stream()
                    .filter(candidate -> candidate.at().equals(probe.at()))
                    .findFirst()
                    .orElseThrow();
            double[] history = answer.history(saved.name());
            histories.add(new Result.History(
                    probe,
                    Matrix.column(history),
                    null,
                    null,
                    initialValue(built, built.outline().probes().indexOf(saved))));
            put("probes", probe.name(), history[history.length - 1]);
        }
        for (ModelWell well : built.outline().sources().wellbores()) {
            wells.add(new WellHistory(
                            well.name(),
                            well.cells(),
                            Matrix.column(answer.history(well.name() + ModelWell.VALUE)),
                            Matrix.column(answer.history(well.name() + ModelWell.RATE)))
                    .startingAt(well.initial()));
        }
        summary.wells(wells);
    }

    /** The value of the probe of a number at time 0, which only the listed part keeps. */
    static OptionalDouble initialValue(BuiltModel built, int probe) {
        return built.listed().stream()
                .mapToDouble(part -> part.start().get(probe, 0))
                .findFirst();
    }

    /** Puts the readings of a fit beside the probes that have been added, and the fine histories if there are any. */
    void addReadings(List<Reading> readings, Map<String, double[]> fine) {
        histories.replaceAll(history -> {
            String name = history.probe().name();
            double[] pairs = readings.stream()
                    .filter(reading -> reading.probe().equals(name))
                    .flatMapToDouble(reading -> DoubleStream.of(reading.time(), reading.value()))
                    .toArray();
            double[] reference = fine.get(name);
            return new Result.History(
                    history.probe(),
                    history.values(),
                    reference == null ? null : Matrix.column(reference),
                    pairs.length == 0 ? null : Matrix.of(pairs, pairs.length / 2, 2),
                    history.initial());
        });
        wells.replaceAll(well -> {
            double[] values = fine.get(well.name() + ModelWell.VALUE);
            double[] rates = fine.get(well.name() + ModelWell.RATE);
            return values == null || rates == null
                    ? well
                    : well.withReference(Matrix.column(values), Matrix.column(rates));
        });
    }

    /** Adds the fields at some of the model's field steps, and the range of the final one. */
    void addFields(Answer answer, List<Integer> steps) {
        double started = session.seconds();
        for (int step : steps) {
            session.workers().checkCancelled();
            Matrix continua = built.multiscale()
                    ? Recording.continua(
                            mesh, built.auxiliary(step / mesh.time().stepsPerSlab()), step)
                    : null;
            double[] field = answer.field(step);
            Matrix conductivity =
                    answer.conductivity(step).map(Matrix::column).orElseGet(() -> built.conductivity(step));
            snapshots.add(new Result.Snapshot(
                    step,
                    Matrix.column(field),
                    null,
                    conductivity,
                    continua,
                    QueryFlux.of(built.outline(), conductivity, field)));
        }
        DoubleSummaryStatistics range =
                Arrays.stream(answer.field(mesh.time().steps() - 1)).summaryStatistics();
        put("final", "min", range.getMin());
        put("final", "max", range.getMax());
        put("seconds", "fields", session.seconds() - started);
    }

    /** The result, with the job's time and notes up to now. */
    Result finish(String title, Setting root) {
        return summary.result(title, root, mesh, histories, snapshots)
                .withWells(wells)
                .withPointWells(built.outline().sources().wells());
    }
}
