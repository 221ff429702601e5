package org.meander.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meander.api.run.Job;
import org.meander.api.run.ModelJobs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code meander build}. */
@Command(name = "build", description = "Build the model and save it for queries.")
final class BuildCommand implements Subcommand {
    @Parameters(paramLabel = "CASE", description = "The case file, in YAML or JSON.")
    private Path file;

    @Option(
            names = "--model",
            order = 1,
            required = true,
            paramLabel = "FILE",
            description = "The model file, which replaces an earlier model there.")
    private Path model;

    @Option(names = "--out", order = 2, paramLabel = "DIR", description = "Also write the case's own results here.")
    private @Nullable Path out;

    @Mixin
    private JobOptions options;

    @Mixin
    private PatchOptions patches;

    @Mixin
    private CheckOptions check;

    @Override
    public void run(Console console) {
        Job job = patches.applyTo(check.applyTo(options.job(console, file)), console)
                .model(console.resolve(model));
        if (out != null) {
            job = job.out(console.resolve(out));
        }
        options.print(console, console.service(ModelJobs.class).build(job), out);
    }
}
