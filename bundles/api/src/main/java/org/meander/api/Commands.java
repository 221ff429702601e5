package org.meander.api;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The command line as a service, for the launcher and the shell. */
@ProviderType
public interface Commands {
    /**
     * Runs one command. Interrupting the calling thread cancels it.
     *
     * @param directory what relative paths start from
     * @param out takes results
     * @param err takes progress and errors
     * @param terminal whether {@code err} is a terminal that can redraw a line
     * @return 0 when done, 2 for bad input, 1 for any other failure
     */
    int execute(List<String> arguments, Path directory, PrintStream out, PrintStream err, boolean terminal);
}
