package org.meander.engine.model;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.input.Setting;
import org.meander.api.problem.Timeline;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.api.query.Scenario;
import org.meander.api.result.Ensemble;
import org.meander.api.result.Result;
import org.meander.api.run.ModelJobs.Extra;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Kind;
import org.meander.engine.results.Outputs;
import org.meander.support.files.Csv;
import org.meander.support.files.Json;
import org.meander.support.files.ProbeHeadings;
import org.meander.support.files.StepTime;

/** Solves the scenarios of a table. They pass through in groups, so that memory does not grow with their number. */
public final class Batch {
    private static final String FINALS = "scenarios.csv";
    private static final String HISTORIES = "histories.csv";
    private static final String ANSWERS = "answers.csv";
    private static final int GROUP = 256;

    /** The most numbers that the schedules and histories of a group may have. */
    private static final long GROUP_VALUES = 1 << 23;

    private final Session session;
    private final ModelQuery query;
    private final Model model;
    private final ScenarioTable table;
    private final double started;
    private final BatchQuality quality;
    private final @Nullable FineCheck check;
    private final BatchSpread spread;
    private double fieldSeconds;
    private double spreadSeconds;
    private @Nullable Result result;

    public Batch(Session session, ModelQuery query, Path file) {
        this.session = session;
        this.query = query;
        model = query.model();
        quality = new BatchQuality(query.checks());
        check = query.checks() > 0 ? new FineCheck(session, query.bound().loaded()) : null;
        started = session.seconds();
        table = new ScenarioTable(
                file,
                session.catalog().call(session.catalog().first(Kind.CASES), reader -> reader.table(file)),
                new QueryKeys(
                        model, query.root(), session.catalog().first(Kind.CASES).get()),
                session);
        if (query.wants(Extra.EXPORT)) {
            throw new InputException("--export writes one solution; give its values with --set, not --scenarios");
        }
        if (model.quantities().isEmpty() && !query.wants(Extra.FIELDS)) {
            throw new InputException("the model has no probes, so " + FINALS + " would hold no values;"
                    + " build it with probes, or add --fields");
        }
        session.job().out().ifPresent(folder -> requireApart(file, folder));
        spread = new BatchSpread(model, table);
    }

    /** Writes the tables, the report and the summary. The result has only the summary and the ensemble. */
    public Result solve() {
        session.folder()
                .orElseThrow(() -> new InputException("a query of scenarios needs a folder for its results"))
                .replace("results", staging -> {
                    solveAll(staging);
                    result = summarise();
                    Outputs.writeEnsemble(session, result, staging);
                    Files.writeString(staging.resolve("summary.json"), Json.pretty(result.summary()));
                });
        return Objects.requireNonNull(result);
    }

    private static void requireApart(Path table, Path folder) {
        for (String name : List.of(FINALS, HISTORIES, ANSWERS, Gradients.FILE)) {
            try {
                if (Files.exists(folder.resolve(name)) && Files.isSameFile(table, folder.resolve(name))) {
                    throw new InputException(table + ": the results would replace this table;"
                            + " rename it, or choose another folder with --out");
                }
            } catch (IOException e) {
                throw new InputException("cannot read " + table + ": " + e, e);
            }
        }
    }

    private void solveAll(Path staging) throws IOException {
        Scenario base = query.scenario();
        long each = (1L + model.wells().size() + model.quantities().size())
                * model.mesh().time().steps();
        int size = (int) Math.max(1, Math.min(GROUP, GROUP_VALUES / each));
        try (Writer finals = Files.newBufferedWriter(staging.resolve(FINALS));
                Writer answers = Files.newBufferedWriter(staging.resolve(ANSWERS));
                Writer gradients = query.gradients().isPresent()
                        ? Files.newBufferedWriter(staging.resolve(Gradients.FILE))
                        : Writer.nullWriter();
                Writer histories = query.wants(Extra.HISTORIES)
                        ? Files.newBufferedWriter(staging.resolve(HISTORIES))
                        : Writer.nullWriter()) {
            finals.write(headings(List.of("name")));
            answers.write(Csv.row(BatchQuality.HEADINGS));
            histories.write(headings(List.of("name", "time")));
            gradients.write(query.gradients()
                    .map(wanted -> wanted.heading(List.of("name")))
                    .orElse(""));
            for (int first = 0; first < table.size(); first += size) {
                List<Scenario> group = IntStream.range(first, Math.min(table.size(), first + size))
                        .mapToObj(number -> table.scenario(number, base))
                        .toList();
                List<Answer> solved = model.solveOnDemand(group);
                for (int i = 0; i < group.size(); i++) {
                    session.workers().checkCancelled();
                    String name = table.name(first + i);
                    List<Double> values = finalValues(solved.get(i));
                    finals.write(row(List.of(name), values));
                    answers.write(Csv.row(quality.add(name, group.get(i), solved.get(i))));
                    if (query.wants(Extra.HISTORIES)) {
                        writeHistory(name, solved.get(i), histories);
                    }
                    if (query.gradients().isPresent()) {
                        query.gradients().get().write(List.of(name), solved.get(i), gradients);
                    }
                    if (query.wants(Extra.FIELDS)) {
                        writeFields(first + i, solved.get(i), group.get(i).projected(), staging);
                    }
                    double before = session.seconds();
                    spread.add(first + i, solved.get(i), values);
                    spreadSeconds += session.seconds() - before;
                }
                session.update("scenarios", first + group.size(), table.size());
            }
        }
    }

    /** Where histories are written, these are their last values to the bit. */
    private List<Double> finalValues(Answer answer) {
        return query.wants(Extra.HISTORIES) || query.wants(Extra.FIELDS)
                ? model.quantities().stream().map(answer::finalValue).toList()
                : Arrays.stream(answer.finalValues()).boxed().toList();
    }

    private void writeHistory(String name, Answer answer, Writer out) throws IOException {
        Timeline time = model.mesh().time();
        List<double[]> histories =
                model.quantities().stream().map(answer::history).toList();
        for (int step : IntStream.range(0, time.steps()).toArray()) {
            out.write(row(
                    List.of(name, StepTime.endOf(step, time)),
                    histories.stream().map(history -> history[step]).toList()));
        }
    }

    /** The folder goes by the scenario's number, since its name is the user's text and may be no file name. */
    private void writeFields(int number, Answer answer, boolean isProjected, Path staging) throws IOException {
        double before = session.seconds();
        Setting settings = settings(number);
        AnswerResult one = query.add(answer, query.start(null, 1, isProjected ? 1 : 0));
        one.addParameters(settings);
        Result fields = one.finish(query.title(), settings);
        fields = fields.withTitle(fields.title() + ": " + table.name(number));
        Outputs.writeAll(session, fields, Files.createDirectory(staging.resolve("scenario-" + (number + 1))));
        fieldSeconds += session.seconds() - before;
    }

    private Result summarise() {
        double seconds = session.seconds() - started - fieldSeconds - spreadSeconds;
        AnswerResult batch = query.start(null, table.size(), quality.projected());
        quality.report(session, batch);
        batch.put("seconds", "query", seconds);
        batch.summary().putSection("break_even", query.bound().build().breakEven(seconds / table.size()));
        batch.put("seconds", "per_scenario", seconds / table.size());
        if (query.wants(Extra.FIELDS)) {
            batch.put("seconds", "fields", fieldSeconds);
        }
        if (check != null) {
            measure(check);
            check.report(batch.summary());
        }
        Ensemble ensemble =
                spread.finish(query.scenario(), query.bound().loaded().built(), session.workers());
        return batch.finish(query.title(), query.root()).withEnsemble(ensemble);
    }

    private void measure(FineCheck fine) {
        for (int number : quality.mostDoubtful()) {
            Answer answer = model.solve(table.scenario(number, query.scenario()));
            fine.measure(table.name(number), settings(number), answer)
                    .ifPresent(warning -> session.warn("Scenario " + table.name(number) + ": " + warning));
        }
    }

    /** The case with the values of a scenario. */
    private Setting settings(int number) {
        return SideRule.completed(
                query.root(), table.settings(number, query.root()), model.mesh().grid());
    }

    private String headings(List<String> leading) {
        return row(leading, ProbeHeadings.beside(leading, model.quantities()));
    }

    private static String row(List<?> leading, List<?> rest) {
        List<Object> cells = new ArrayList<>(leading);
        cells.addAll(rest);
        return Csv.row(cells);
    }
}
