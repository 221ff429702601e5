package org.meander.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.result.Result;
import org.meander.api.run.Job;
import picocli.CommandLine.Option;

/** The options of every command that runs a job. */
final class JobOptions {
    @Option(
            names = "--set",
            order = 50,
            paramLabel = "KEY=VALUE",
            description = "Override a key of the case, by its dotted path and a YAML value. Repeatable.")
    private List<String> overrides = new ArrayList<>();

    @Option(
            names = "--threads",
            order = 51,
            paramLabel = "N",
            description = "Use N threads. Default: one for each processor.")
    private @Nullable Integer threads;

    @Option(names = "--json", order = 52, description = "Print the summary as JSON, and nothing else.")
    private boolean json;

    /** Prints the summary of a result in the form that was asked for. The folder is where it was written, if anywhere. */
    void print(Console console, Result result, @Nullable Path folder) {
        if (json) {
            console.printJson(result.summary());
        } else {
            console.print(ResultText.of(result, folder));
        }
    }

    boolean json() {
        return json;
    }

    /** A job on a file of the command line, with these options and the console's progress. */
    Job job(Console console, Path file) {
        Job job = Job.of(console.resolve(file)).progress(console.progress());
        for (String override : overrides) {
            Map.Entry<String, String> assignment = assignment("--set", override, "method.layers=2");
            job = job.set(assignment.getKey(), assignment.getValue());
        }
        return threads == null ? job : job.threads(threads);
    }

    /** Splits {@code KEY=VALUE} at its first equals sign. */
    static Map.Entry<String, String> assignment(String option, String text, String example) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new InputException(option + " " + text + ": write a key, = and a value, such as " + example);
        }
        return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1));
    }

    /** The folder given with {@code --out}, or else {@code out/NAME} for a file called NAME with any ending. */
    static Path folder(@Nullable Path given, Path file) {
        return given != null
                ? given
                : Path.of("out", String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    }
}
