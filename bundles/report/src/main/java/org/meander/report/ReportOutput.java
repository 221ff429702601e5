package org.meander.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.meander.api.Feature;
import org.meander.api.Provider;
import org.meander.api.result.Output;
import org.meander.api.result.Result;
import org.meander.support.files.Json;
import org.meander.support.files.Markup;
import org.osgi.service.component.annotations.Component;

/** Writes {@code report.html}. Users' text enters only as escaped JSON, and the scripts insert it only as text. */
@Component(property = Provider.NAME + "=report")
public final class ReportOutput implements Output {
    /** Each after those that it imports. */
    private static final List<String> SCRIPTS = List.of(
            "page.js",
            "scale.js",
            "data.js",
            "section.js",
            "zoom.js",
            "overlay.js",
            "panel.js",
            "fields.js",
            "charts.js",
            "ensemble.js",
            "facts.js",
            "main.js");

    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public boolean writesEnsembles() {
        return true;
    }

    @Override
    public void write(Result result, Path folder) throws IOException {
        String template = resource("report.html");
        int title = template.indexOf("</title>");
        int endOfHead = template.indexOf("</head>");
        int endOfBody = template.indexOf("</body>");
        try (Writer out = Files.newBufferedWriter(folder.resolve("report.html"))) {
            out.append(template, 0, title).append(": ").append(Markup.escape(result.title()));
            out.append(template, title, endOfHead);
            out.append("<style>\n").append(resource("report.css")).append("</style>\n");
            out.append(template, endOfHead, endOfBody);
            out.append("<script type=\"application/json\" id=\"data\">");
            out.append(Json.compact(ReportData.of(result))).append("</script>\n<script type=\"module\">\n");
            for (String script : SCRIPTS) {
                out.append(withoutImports(resource(script)));
            }
            out.append("</script>\n").append(template, endOfBody, template.length());
        }
    }

    /** The scripts become one module, as a page opened from a file cannot load others. Imports stand first. */
    private static String withoutImports(String script) {
        String rest = script;
        while (rest.startsWith("import ")) {
            rest = rest.substring(rest.indexOf(';') + 1).stripLeading();
        }
        return rest;
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ReportOutput.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
