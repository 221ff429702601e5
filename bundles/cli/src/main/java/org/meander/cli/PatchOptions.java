package org.meander.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meander.api.run.Job;
import picocli.CommandLine.Option;

/** The options of commands that build a basis: where its patches are solved, and where they are kept. */
final class PatchOptions {
    @Option(
            names = "--cluster",
            order = 60,
            paramLabel = "HOST:PORT,...",
            description = "Solve the patches on these workers, and on those that joined them.")
    private @Nullable String cluster;

    @Option(
            names = "--checkpoint",
            order = 61,
            paramLabel = "DIR",
            description = "Save each solved patch in this folder, and reuse those that it holds.")
    private @Nullable Path checkpoint;

    Job applyTo(Job job, Console console) {
        Job saved = checkpoint == null ? job : job.checkpoint(console.resolve(checkpoint));
        // Quoted, or YAML would read [::1]:5701 as a list.
        return cluster == null
                ? saved
                : saved.set("method.executor", "hazelcast")
                        .set("method.cluster", "'" + cluster.replace("'", "''") + "'");
    }
}
