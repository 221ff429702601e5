package org.meander.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.meander.api.SolveException;
import org.meander.support.files.Json;

/**
 * What a command works with.
 *
 * @param directory what relative paths start from
 * @param out takes results
 * @param err takes progress and errors
 */
record Console(Services services, Path directory, PrintStream out, PrintStream err, ProgressDisplay progress) {
    /** A service that the command cannot do without. */
    <T> T service(Class<T> type) {
        return services.find(type)
                .orElseThrow(() -> new SolveException(
                        "no bundle provides " + type.getName() + "; 'meander services' shows any that is not working"));
    }

    /** A path of the command line, made absolute. */
    Path resolve(Path path) {
        return directory.resolve(path);
    }

    /** Prints part of the result, after taking any progress bar away. */
    void print(String text) {
        progress.clear();
        out.print(text);
        out.flush();
    }

    /** Prints a value as {@code summary.json} has it, which is in UTF-8 whatever the locale. */
    void printJson(Object value) {
        printUtf8(Json.pretty(value));
    }

    /** Prints the content of a file that has this encoding. */
    void printUtf8(String text) {
        progress.clear();
        out.writeBytes(text.getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
