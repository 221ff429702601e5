package org.meander.engine.model;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meander.api.InputException;
import org.meander.api.input.Parameter;
import org.meander.api.problem.Timeline;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.engine.results.Summary;
import org.meander.support.files.Csv;
import org.meander.support.files.StepTime;

/** Reports the derivatives of an answer's probes and wells in the model's parameters. */
final class Gradients {
    static final String FILE = "gradients.csv";

    private final Model model;
    private final List<String> parameters;

    /** Refuses a model that has none. */
    Gradients(Model model) {
        this.model = model;
        parameters = model.parameters().stream().map(Parameter::name).toList();
        if (parameters.isEmpty() || model.quantities().isEmpty()) {
            throw new InputException("--gradients needs a model with probes, and with a parameter that has a range;"
                    + " add them to the case, and build again");
        }
    }

    /** Adds those at the end time. */
    void report(Answer answer, Summary summary) {
        for (String probe : model.quantities()) {
            Map<String, Object> finals = new LinkedHashMap<>();
            for (String parameter : parameters) {
                double[] gradient = answer.gradient(probe, parameter);
                finals.put(parameter, gradient[gradient.length - 1]);
            }
            summary.put("gradients", probe, finals);
        }
    }

    /** The heading of the table: the leading columns, the time, and {@code PROBE.PARAMETER} for each pair. */
    String heading(List<String> leading) {
        List<String> cells = new ArrayList<>(leading);
        cells.add("time");
        model.quantities().forEach(probe -> parameters.forEach(parameter -> cells.add(probe + "." + parameter)));
        return Csv.row(cells);
    }

    /** Writes a row for each step. */
    void write(List<String> leading, Answer answer, Writer out) throws IOException {
        List<double[]> columns = new ArrayList<>();
        model.quantities()
                .forEach(probe -> parameters.forEach(parameter -> columns.add(answer.gradient(probe, parameter))));
        Timeline time = model.mesh().time();
        for (int step = 0; step < time.steps(); step++) {
            List<Object> cells = new ArrayList<>(leading);
            cells.add(StepTime.endOf(step, time));
            for (double[] column : columns) {
                cells.add(column[step]);
            }
            out.write(Csv.row(cells));
        }
    }
}
