package org.meander.cli;

/** One command. Picocli fills in its options, and it fails by throwing. List it in {@link Subcommands}. */
interface Subcommand {
    void run(Console console);
}
