package org.meander.cli;

import picocli.CommandLine.Command;

/** What all commands share. The launcher acts on {@code --plugins}; it is here for the help. */
@Command(
        name = "meander",
        description = "Space-time multiscale solver for diffusion in media with moving channels.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "'meander COMMAND --help' shows the options of a command.",
            "Exit status: 0 done, 2 bad input, 1 any other failure."
        })
final class MainCommand {}
