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
            description = "Solve the patches, samples or rows on these workers, and on those that joined them.")
    private @Nullable String cluster;

    @Option(
            names = "--checkpoint",
            order = 61,
            paramLabel = "DIR",
            description = "Save each solved patch, sample or row in this folder, and reuse those that it holds.")
    private @Nullable Path checkpoint;

    @Option(
            names = "--secret-file",
            order = 62,
            paramLabel = "FILE",
            description = "Use only workers that have the secret in this file, and sign the tasks with it.")
    private @Nullable Path secretFile;

    Job applyTo(Job job, Console console) {
        Job saved = checkpoint == null ? job : job.checkpoint(console.resolve(checkpoint));
        Job signed = secretFile == null
                ? saved
                : saved.set(
                        "method.cluster-secret-file",
                        quoted(console.resolve(secretFile).toAbsolutePath().toString()));
        return cluster == null
                ? signed
                : signed.set("method.executor", "hazelcast").set("method.cluster", quoted(cluster));
    }

    /** Without quotes, YAML would read [::1]:5701 as a list. */
    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
