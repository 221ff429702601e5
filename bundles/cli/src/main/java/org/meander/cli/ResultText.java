package org.meander.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Mesh;
import org.meander.api.result.Result;
import org.meander.support.input.Wording;

/** The short form of a result for standard output. A line is left out when the summary lacks its section. */
final class ResultText {
    private static final int LABEL_WIDTH = 16;
    private static final int MOST_PROBES = 12;
    private static final int DIGITS = 8;

    private final SummaryView summary;
    private final StringBuilder text = new StringBuilder();

    private ResultText(Result result) {
        summary = new SummaryView(result.summary());
    }

    /** The folder is where the result was written, as the user knows it. */
    static String of(Result result, @Nullable Path folder) {
        ResultText lines = new ResultText(result);
        lines.heading(result);
        lines.method();
        lines.parameters();
        if (lines.summary.has("estimate")) {
            lines.fields();
            lines.estimates();
        } else {
            lines.solution();
            lines.errors();
            lines.balance();
            lines.times();
        }
        lines.model();
        lines.line(
                "reused",
                lines.summary.list("reused").stream().map(String::valueOf).collect(Collectors.joining(", ")));
        lines.line("results", Objects.toString(folder, ""));
        return lines.text.toString();
    }

    static String pad(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }

    private void heading(Result result) {
        Mesh mesh = result.mesh();
        int dimension = mesh.grid().dimension();
        text.append(result.title())
                .append(": ")
                .append(extents(mesh.grid().cells(), dimension))
                .append(" cells in ")
                .append(extents(mesh.blocks(), dimension))
                .append(" blocks, ")
                .append(mesh.time().steps())
                .append(" steps in ")
                .append(mesh.time().slabs())
                .append(" slabs\n");
    }

    private static String extents(Lattice lattice, int dimension) {
        return lattice.nx() + " x " + lattice.ny() + (dimension == 3 ? " x " + lattice.nz() : "");
    }

    private void method() {
        line("services", summary.in("services").pairs(DIGITS, ""));
        line("method", summary.in("method").pairs(DIGITS, ""));
        SummaryView size = summary.in("size");
        line(
                "unknowns",
                Stream.of("fine", "auxiliary", "coarse")
                        .filter(size::has)
                        .map(key -> size.text(key) + " " + key)
                        .collect(Collectors.joining(", ")));
    }

    private void parameters() {
        SummaryView parameters = summary.in("parameters");
        for (String name : parameters.keys()) {
            SummaryView parameter = parameters.in(name);
            boolean fitted = parameter.has("standard_error");
            String error = parameter.text("determined").equals("true")
                    ? " +/- " + parameter.number("standard_error", 2)
                    : ", not determined";
            line("parameter", name + " = " + parameter.number("value", fitted ? 5 : DIGITS) + (fitted ? error : ""));
        }
        SummaryView fit = summary.in("fit");
        if (summary.has("misfit")) {
            String fine = fit.has("fine_misfit") ? "; " + fit.number("fine_misfit", 3) + " for the fine solution" : "";
            line("misfit", summary.number("misfit", 3) + " over " + fit.text("readings") + " readings" + fine);
        }
    }

    private void solution() {
        SummaryView probes = summary.in("probes");
        probes.keys().stream()
                .limit(MOST_PROBES)
                .forEach(name -> line("probe", name + " = " + probes.number(name, DIGITS)));
        if (probes.keys().size() > MOST_PROBES) {
            line("", "and " + (probes.keys().size() - MOST_PROBES) + " more in summary.json");
        }
        SummaryView wells = summary.in("wells");
        wells.keys().stream()
                .limit(MOST_PROBES)
                .forEach(name -> line("well", name + ": " + wells.in(name).pairs(DIGITS, "")));
        if (wells.keys().size() > MOST_PROBES) {
            line("", "and " + (wells.keys().size() - MOST_PROBES) + " more in summary.json");
        }
        SummaryView gradients = summary.in("gradients");
        gradients.keys().stream()
                .limit(MOST_PROBES)
                .forEach(name -> line(
                        "gradient", "of " + name + " in " + gradients.in(name).pairs(5, "")));
        line("final", summary.in("final").pairs(DIGITS, ""));
    }

    /** Errors mean little without the size of the coarse problem that gave them, so that stands beside them. */
    private void errors() {
        SummaryView errors = summary.in("errors");
        SummaryView size = summary.in("size");
        if (errors.has("l2_percent")) {
            line("error", percents(errors, "energy_percent", "in energy", "l2_percent", "in L2", "v_percent", "in V"));
        } else if (size.has("coarse") && !summary.has("query") && !listed()) {
            line("error", "not measured");
        }
        if (errors.has("change_percent")) {
            line(
                    "",
                    percents(
                                    errors,
                                    "change_percent",
                                    "of the change",
                                    "probe_percent",
                                    "at the probes",
                                    "well_percent",
                                    "at the wells")
                            + (size.has("coarse") && !listed()
                                    ? ", with " + size.text("coarse") + " coarse unknowns"
                                    : ""));
        }
        line("error bound", summary.in("bound").pairs(2, ""));
    }

    private boolean listed() {
        return summary.in("model").has("part")
                && summary.in("model").text("part").equals("listed");
    }

    /** Takes keys, each followed by its words. */
    private static String percents(SummaryView errors, String... keysAndWords) {
        StringJoiner percents = new StringJoiner(", ");
        for (int key = 0; key < keysAndWords.length; key += 2) {
            if (errors.has(keysAndWords[key])) {
                percents.add(errors.number(keysAndWords[key], 3) + " % " + keysAndWords[key + 1]);
            }
        }
        return percents.toString();
    }

    private void balance() {
        SummaryView balance = summary.in("balance");
        if (balance.has("residual")) {
            line(
                    "balance",
                    "storage " + balance.number("storage", 5) + ", sources " + balance.number("sources", 5)
                            + ", residual " + balance.number("residual", 2) + " ("
                            + balance.number("relative_residual", 2) + " relative)");
            line("inflow", balance.in("sides").pairs(5, ""));
        }
    }

    private void times() {
        line("time", summary.in("seconds").pairs(3, " s"));
        SummaryView breakEven = summary.in("break_even");
        if (breakEven.has("fine_seconds")) {
            String fine = (breakEven.text("estimated").equals("true") ? "an estimated " : "")
                    + breakEven.number("fine_seconds", 2) + " s";
            String when = !breakEven.has("queries") ? "never" : "at query " + breakEven.text("queries");
            line("break-even", when + ", against " + fine + " for a fine solve");
        }
    }

    private void model() {
        SummaryView query = summary.in("query");
        if (query.value("projected") > 0) {
            String which = query.value("scenarios") > 1 ? " in " + query.text("projected") + " scenarios" : "";
            line("source", "projected on the auxiliary space" + which);
        }
        if (query.value("scenarios") > 1) {
            line("scenarios", query.text("scenarios") + ", in scenarios.csv");
        }
        SummaryView model = summary.in("model");
        SummaryView reduction = summary.in("reduction");
        if (model.has("bytes") && reduction.has("inputs")) {
            String error = percents(
                    reduction.in("errors"), "change_percent", "of the change", "probe_percent", "at the probes");
            line(
                    "listed part",
                    reduction.text("inputs") + " inputs to a tolerance of " + reduction.number("tolerance", 3)
                            + (error.isEmpty() ? "" : "; its error is " + error));
        }
        if (model.has("bytes") && reduction.has("parameter_error_percent")) {
            line(
                    "ranges",
                    reduction.text("samples") + " samples; at most " + reduction.number("parameter_error_percent", 2)
                            + " % off on " + reduction.text("unseen_draws") + " other draws");
        }
        if (model.has("part")) {
            line(
                    "answered by",
                    model.text("part").equals("both") ? "both parts" : "the " + model.text("part") + " part");
        }
        if (model.has("action")) {
            String size = model.has("bytes") ? " (" + Wording.bytes(model.value("bytes")) + ")" : "";
            String reason = model.has("reason") ? ": " + model.text("reason") : "";
            line("model", model.text("action") + (model.has("reason") ? reason : " " + model.text("file") + size));
        }
    }

    private void fields() {
        for (String field : List.of("conductivity", "conductivity_y", "conductivity_z", "capacity")) {
            line(field.replace('_', ' '), summary.in(field).pairs(DIGITS, ""));
        }
        for (Object file : summary.list("files")) {
            line("from", new SummaryView((Map<?, ?>) file).pairs(DIGITS, ""));
        }
        SummaryView continua = summary.in("continua");
        line(
                "continua",
                continua.text("total") + " over all slabs, at most " + continua.text("most_in_block") + " in a block");
    }

    private void estimates() {
        SummaryView estimate = summary.in("estimate");
        line(
                "build",
                "about " + estimate.number("build_seconds", 2) + " s and "
                        + Wording.bytes(estimate.value("build_bytes")));
        line(
                "fine solve",
                "about " + estimate.number("fine_seconds", 2) + " s and "
                        + Wording.bytes(estimate.value("fine_bytes")));
        line(
                "available",
                estimate.text("threads") + " threads and a heap of " + Wording.bytes(estimate.value("heap_bytes")));
    }

    private void line(String label, String content) {
        if (!content.isEmpty()) {
            text.append("  ").append(pad(label, LABEL_WIDTH)).append(content).append('\n');
        }
    }
}
