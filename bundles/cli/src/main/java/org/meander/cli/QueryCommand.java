package org.meander.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meander.api.run.Job;
import org.meander.api.run.ModelJobs;
import org.meander.api.run.ModelJobs.Extra;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code meander query}. */
@Command(name = "query", description = "Solve a saved model for new sources, well rates and boundary data.")
final class QueryCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "A model that 'meander build' saved.")
    private Path file;

    @Option(
            names = "--out",
            order = 1,
            paramLabel = "DIR",
            description = "The folder of the results. Default: out/NAME for NAME.model.")
    private @Nullable Path out;

    @Option(
            names = "--scenarios",
            order = 2,
            paramLabel = "CSV",
            description =
                    "Solve each row of a table whose columns are name and keys such as source or wells.NAME.rate.")
    private @Nullable Path scenarios;

    @Option(names = "--histories", order = 3, description = "Write the scenarios' probes and wells at every step.")
    private boolean histories;

    @Option(names = "--fields", order = 4, description = "Rebuild and write the fields at the saved output times.")
    private boolean fields;

    @Option(
            names = "--export",
            order = 5,
            description = "Write the upscaled model: coarse matrices in Matrix Market, and a table of continua.")
    private boolean export;

    @Option(names = "--upscaled", order = 6, description = "Answer with the model's multiscale part alone.")
    private boolean upscaled;

    @Option(
            names = "--check",
            order = 7,
            paramLabel = "N",
            description = "Measure the errors of the N most doubtful scenarios against fine solves.")
    private int checks;

    @Option(
            names = "--gradients",
            order = 8,
            description = "Write the derivatives of the probes and wells in the parameters.")
    private boolean gradients;

    @Mixin
    private JobOptions options;

    @Override
    public void run(Console console) {
        Path folder = JobOptions.folder(out, file);
        Job job = options.job(console, file).out(console.resolve(folder));
        Path table = scenarios == null ? null : console.resolve(scenarios);
        options.print(console, console.service(ModelJobs.class).query(job, table, extras(), checks), folder);
    }

    private Set<Extra> extras() {
        Set<Extra> extras = EnumSet.noneOf(Extra.class);
        if (histories) {
            extras.add(Extra.HISTORIES);
        }
        if (fields) {
            extras.add(Extra.FIELDS);
        }
        if (export) {
            extras.add(Extra.EXPORT);
        }
        if (upscaled) {
            extras.add(Extra.UPSCALED);
        }
        if (gradients) {
            extras.add(Extra.GRADIENTS);
        }
        return extras;
    }
}
