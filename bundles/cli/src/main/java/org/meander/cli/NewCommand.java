package org.meander.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.support.files.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code meander new}. */
@Command(name = "new", description = "Write a commented case to start from, with a schema for editors beside it.")
final class NewCommand implements Subcommand {
    /** Each has a template among the resources. */
    static final List<String> KINDS = List.of("heat", "aquifer", "reservoir", "paper");

    private static final String FOR_EDITORS = "# yaml-language-server: $schema=" + SchemaCommand.FILE + "\n";

    @Parameters(
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = "heat, aquifer, reservoir or paper.")
    private String kind;

    @Option(names = "--out", order = 1, paramLabel = "FILE", description = "The new case file. Default: KIND.yaml.")
    private @Nullable Path out;

    @Override
    public void run(Console console) {
        String name = kind.toLowerCase(Locale.ROOT) + ".yaml";
        if (!KINDS.contains(kind.toLowerCase(Locale.ROOT))) {
            throw new InputException("new " + kind + ": no such kind of case; use one of " + String.join(", ", KINDS));
        }
        Path given = out == null ? Path.of(name) : out;
        Path file = console.resolve(given).toAbsolutePath();
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(given + " exists already; name another file with --out");
        }
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Path schema = file.resolveSibling(SchemaCommand.FILE);
            AtomicFile.write(file, FOR_EDITORS + Resources.text("templates/" + name));
            if (!Files.exists(schema, LinkOption.NOFOLLOW_LINKS)) {
                AtomicFile.write(schema, Resources.text(SchemaCommand.FILE));
            }
        } catch (IOException e) {
            throw new InputException("cannot write " + given + ": " + e + "; name another file with --out", e);
        }
        console.print("Wrote " + given + ". Edit it, and solve it with 'meander run " + given + "'.\n");
    }

    /** The kinds, for completion in a shell. */
    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return KINDS.iterator();
        }
    }
}
