package org.meander.cli;

import org.meander.api.InputException;
import picocli.CommandLine.Command;

/** {@code meander shell}, for its help. The launcher opens the shell, so this runs only inside a container. */
@Command(name = "shell", description = "Open a live container with these commands, and a watched deploy folder.")
final class ShellCommand implements Subcommand {
    @Override
    public void run(Console console) {
        throw new InputException(
                "shell must be the first argument of bin/meander; a running container cannot open another");
    }
}
