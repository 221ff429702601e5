package org.meander.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.run.Job;
import org.meander.api.run.Meander;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code meander run}. */
@Command(name = "run", description = "Build the model, solve, measure the error, and write the results.")
final class RunCommand implements Subcommand {
    @Parameters(paramLabel = "CASE", description = "The case file, in YAML or JSON.")
    private Path file;

    @Option(
            names = "--out",
            order = 1,
            paramLabel = "DIR",
            description = "The folder of the results. Default: out/NAME for NAME.yaml.")
    private @Nullable Path out;

    @Option(names = "--reference", order = 2, description = "Add the fine solution to the fields, probes and pictures.")
    private boolean reference;

    @Option(names = "--fine", order = 3, description = "Solve on the fine grid alone.")
    private boolean fine;

    @Option(
            names = "--model",
            order = 4,
            paramLabel = "FILE",
            description = "Reuse this saved model if it fits the case. If there is no such file, save the model there.")
    private @Nullable Path model;

    @Option(names = "--snapshots", order = 9, description = "Also draw the output times side by side in snapshots.png.")
    private boolean snapshots;

    @Mixin
    private JobOptions options;

    @Mixin
    private PatchOptions patches;

    @Mixin
    private CheckOptions check;

    @Override
    public void run(Console console) {
        if (fine && reference) {
            throw new InputException(
                    "--fine solves on the fine grid alone and --reference compares with that; give one of them");
        }
        Path folder = JobOptions.folder(out, file);
        Job job = patches.applyTo(check.applyTo(options.job(console, file)), console)
                .out(console.resolve(folder));
        job = snapshots ? job.drawSnapshots() : job;
        if (model != null) {
            job = job.model(console.resolve(model));
        }
        Meander.Mode mode = fine ? Meander.Mode.FINE : reference ? Meander.Mode.REFERENCE : Meander.Mode.MULTISCALE;
        options.print(console, console.service(Meander.class).run(job, mode), folder);
    }
}
