package org.meander.cli;

import java.util.List;

/** The commands by name. Only the one that is asked for is loaded and described to picocli, which is slow. */
final class Subcommands {
    /** In the order of the help. */
    static final List<String> NAMES = List.of(
            "new",
            "import",
            "run",
            "check",
            "study",
            "build",
            "query",
            "fit",
            "basis",
            "services",
            "shell",
            "worker",
            "completion",
            "schema");

    private Subcommands() {}

    static Subcommand create(String name) {
        return switch (name) {
            case "new" -> new NewCommand();
            case "import" -> new ImportCommand();
            case "run" -> new RunCommand();
            case "check" -> new CheckCommand();
            case "study" -> new StudyCommand();
            case "build" -> new BuildCommand();
            case "query" -> new QueryCommand();
            case "fit" -> new FitCommand();
            case "basis" -> new BasisCommand();
            case "services" -> new ServicesCommand();
            case "shell" -> new ShellCommand();
            case "worker" -> new WorkerCommand();
            case "completion" -> new CompletionCommand();
            case "schema" -> new SchemaCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }
}
