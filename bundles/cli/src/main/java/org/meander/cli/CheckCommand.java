package org.meander.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meander.api.result.Result;
import org.meander.api.run.Job;
import org.meander.api.run.Meander;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code meander check}. */
@Command(
        name = "check",
        description = "Validate a case; report its sizes, fields, continua, and estimated time and memory.")
final class CheckCommand implements Subcommand {
    @Parameters(paramLabel = "CASE", description = "The case file, in YAML or JSON.")
    private Path file;

    @Option(names = "--out", order = 1, paramLabel = "DIR", description = "Write summary.json to this folder too.")
    private @Nullable Path out;

    @Mixin
    private JobOptions options;

    @Override
    public void run(Console console) {
        Job job = options.job(console, file);
        Result result = console.service(Meander.class).check(out == null ? job : job.out(console.resolve(out)));
        options.print(console, result, out);
    }
}
