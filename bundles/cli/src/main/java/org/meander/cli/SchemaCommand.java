package org.meander.cli;

import picocli.CommandLine.Command;

/** {@code meander schema}. */
@Command(name = "schema", description = "Print the JSON Schema of a case, for editors.")
final class SchemaCommand implements Subcommand {

    /** The name of the resource, and of its copy beside a new case. */
    static final String FILE = "meander.schema.json";

    @Override
    public void run(Console console) {
        console.printUtf8(Resources.text(FILE));
    }
}
