package org.meander.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meander.api.input.DeckImporter;
import org.meander.support.input.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code meander import}. */
@Command(name = "import", description = "Write a case for a deck of ECLIPSE or OPM Flow.")
final class ImportCommand implements Subcommand {
    @Parameters(paramLabel = "DECK", description = "The deck's main file.")
    private Path deck;

    @Option(
            names = "--out",
            order = 1,
            paramLabel = "CASE",
            description = "The case file; its arrays go in a folder beside it. Default: NAME.yaml for NAME.DATA.")
    private @Nullable Path out;

    @Option(names = "--force", order = 2, description = "Replace the case and its arrays even if they were edited.")
    private boolean force;

    @Option(names = "--json", order = 3, description = "Print the summary as JSON, and nothing else.")
    private boolean json;

    @Override
    public void run(Console console) {
        Path file = out != null
                ? out
                : deck.getFileSystem()
                        .getPath(String.valueOf(deck.getFileName()).replaceFirst("\\.[^.]*$", "") + ".yaml");
        Map<String, Object> summary = console.service(DeckImporter.class)
                .importDeck(console.resolve(deck), console.resolve(file), force, console.progress());
        if (json) {
            console.printJson(summary);
            return;
        }
        String wells = joined(summary.get("wells"), ", ");
        console.print("Wrote " + file + ", for " + summary.get("phase") + " in " + summary.get("units") + " units.\n"
                + "  cells           " + joined(summary.get("cells"), " x ") + ", " + summary.get("active_cells")
                + " active\n"
                + "  wells           " + (wells.isEmpty() ? "none" : wells) + "\n"
                + "  steps           " + summary.get("steps") + ", to day "
                + (summary.get("end") instanceof Number end ? Wording.number(end.doubleValue()) : "") + "\n"
                + "Solve it with 'meander run " + file + " --fine'.\n");
    }

    private static String joined(@Nullable Object list, String separator) {
        return list instanceof List<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining(separator))
                : "";
    }
}
