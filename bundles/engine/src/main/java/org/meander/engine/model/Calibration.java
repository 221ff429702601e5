package org.meander.engine.model;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.fit.Estimate;
import org.meander.api.fit.Fit;
import org.meander.api.fit.Fitter;
import org.meander.api.fit.Reading;
import org.meander.api.input.Parameter;
import org.meander.api.input.Setting;
import org.meander.api.model.ParameterSpace;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.api.query.Scenario;
import org.meander.api.result.Result;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.engine.results.FitFiles;
import org.meander.engine.results.Outputs;
import org.meander.engine.results.Summary;
import org.meander.engine.stages.problem.DataWarnings;

/** Fits a saved model, with a job's overrides, to a table of readings. */
public final class Calibration {
    private final Session session;
    private final ModelQuery query;
    private final Model model;
    private final Scenario scenario;
    private final List<Reading> readings;
    private final @Nullable FineCheck check;
    private Map<String, double[]> fine = Map.of();

    /** Refuses a wrong table, and data that the fine solve would miss, before the search. */
    public Calibration(Session session, LoadedModel loaded, Path table) {
        this.session = session;
        query = new ModelQuery(session, loaded, Set.of(), 0);
        model = query.model();
        scenario = query.scenario();
        Catalog catalog = session.catalog();
        List<Reading> all = ReadingTable.read(
                table,
                catalog.call(catalog.first(Kind.CASES), reader -> reader.table(table)),
                model.quantities(),
                model.mesh().time().end(),
                session);
        readings = GivenReadings.without(
                all, loaded.outline(), model.solveOnDemand(List.of(scenario)).get(0), session);
        session.job().out().ifPresent(folder -> FitFiles.requireApart(table, folder));
        check = session.job().isUnchecked() ? null : fineCheck(loaded);
    }

    /** Searches, and solves the fine problem at the values that it finds. */
    public Fit fit() {
        List<Parameter> free = ParameterSpace.rangedIn(query.root());
        Fitter.Task task = new Fitter.Task(model, scenario, free, readings);
        Catalog catalog = session.catalog();
        Fit fit = catalog.call(
                catalog.first(Kind.FITTER), fitter -> fitter.fit(task, this::reference, session.workers(), session));
        fit.warnings().forEach(session::warn);
        return fit;
    }

    /** Writes the files of a query at the fitted values, with the readings beside the probes. */
    public Result publish(Fit fit) {
        Map<String, Double> values = new LinkedHashMap<>();
        fit.estimates().forEach(estimate -> values.put(estimate.name(), estimate.value()));
        Setting root = with(values);
        DataWarnings.giveForLoads(session, root, query.bound().loaded().outline());
        Answer answer = model.solve(fit.scenario());
        AnswerResult result = AnswerResult.of(session, query.bound(), null);
        answer.warnings().forEach(session::warn);
        query.add(answer, result);
        result.addFields(answer, query.bound().loaded().outline().outputSteps());
        result.addParameters(root);
        result.addReadings(readings, fine);
        describe(fit, result.summary());
        Result finished = result.finish(query.title(), root);
        return Outputs.publish(session, finished, folder -> FitFiles.write(session, finished, readings, fit, folder));
    }

    private void describe(Fit fit, Summary summary) {
        // Those of the build are for the case's values, and for queries.
        summary.putSection("conductivity", Map.of());
        summary.putSection("break_even", Map.of());
        for (Estimate estimate : fit.estimates()) {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("value", estimate.value());
            entry.put("standard_error", estimate.standardError());
            entry.put("determined", estimate.determined());
            summary.put("parameters", estimate.name(), entry);
        }
        summary.put("misfit", fit.misfit());
        summary.put("fit", "readings", readings.size());
        summary.put("fit", "solves", fit.solves());
        fit.fineMisfit().ifPresent(misfit -> summary.put("fit", "fine_misfit", misfit));
        if (check == null) {
            session.warn("The fit was not checked by a fine solve, so its standard errors leave out the error of the"
                    + " model; leave out --unchecked to measure it.");
        } else {
            check.report(summary);
        }
    }

    private Optional<Map<String, double[]>> reference(Map<String, Double> values) {
        if (check == null) {
            return Optional.empty();
        }
        Scenario fitted = scenario;
        for (Map.Entry<String, Double> value : values.entrySet()) {
            fitted = fitted.withParameter(value.getKey(), value.getValue());
        }
        check.measure(query.title(), with(values), model.solve(fitted)).ifPresent(session::warn);
        fine = check.fineHistories();
        return Optional.of(fine);
    }

    private FineCheck fineCheck(LoadedModel loaded) {
        try {
            return new FineCheck(session, loaded);
        } catch (InputException e) {
            throw new InputException(
                    String.valueOf(e.getMessage()).replace("--check", "the check of a fit") + "; --unchecked skips it",
                    e);
        }
    }

    private Setting with(Map<String, Double> values) {
        Setting root = query.root();
        for (Map.Entry<String, Double> value : values.entrySet()) {
            root = root.with(
                    ParameterChanges.key(value.getKey()), value.getValue().toString());
        }
        return root;
    }
}
