package org.meander.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code meander completion}. */
@Command(
        name = "completion",
        description = "Print a script that completes commands and options in Bash and Zsh.",
        footer = {"", "To use it: source <(meander completion)"})
final class CompletionCommand implements Subcommand {
    @Override
    public void run(Console console) {
        console.print(AutoComplete.bash("meander", Dispatcher.allCommands()));
    }
}
