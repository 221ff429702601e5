package org.meander.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meander.api.run.Job;
import org.meander.api.run.ModelJobs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code meander fit}. */
@Command(name = "fit", description = "Fit the parameters of a saved model to readings of its probes.")
final class FitCommand implements Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "A model that 'meander build' saved, with parameters that have a range.")
    private Path file;

    @Option(
            names = "--observations",
            order = 1,
            required = true,
            paramLabel = "CSV",
            description = "The readings: a column of times, and one for each probe that was read.")
    private Path observations;

    @Option(
            names = "--out",
            order = 2,
            paramLabel = "DIR",
            description = "The folder of the results. Default: out/NAME for NAME.model.")
    private @Nullable Path out;

    @Mixin
    private JobOptions options;

    @Mixin
    private CheckOptions check;

    @Override
    public void run(Console console) {
        Path folder = JobOptions.folder(out, file);
        Job job = check.applyTo(options.job(console, file)).out(console.resolve(folder));
        options.print(console, console.service(ModelJobs.class).fit(job, console.resolve(observations)), folder);
    }
}
