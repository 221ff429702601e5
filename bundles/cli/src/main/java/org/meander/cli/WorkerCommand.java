package org.meander.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.patch.PatchWorker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code meander worker}. */
@Command(name = "worker", description = "Join a cluster and solve tasks until stopped. It needs a trusted network.")
final class WorkerCommand implements Subcommand {
    private static final int MOST_THREADS = 4096;

    @Option(
            names = "--listen",
            order = 1,
            paramLabel = "HOST:PORT",
            description = "Listen here; a port alone is on loopback, and 0 is any free one. Default: 127.0.0.1:5701.")
    private String listen = "127.0.0.1:5701";

    @Option(
            names = {"--join", "--cluster"},
            order = 2,
            split = ",",
            paramLabel = "HOST:PORT",
            description = "Join these workers.")
    private List<String> members = new ArrayList<>();

    @Option(
            names = "--threads",
            order = 3,
            paramLabel = "N",
            description = "Solve N tasks at once. Default: one for each processor.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--secret-file",
            order = 4,
            paramLabel = "FILE",
            description = "Serve only jobs that have the secret in this file, and sign the results with it.")
    private @Nullable Path secretFile;

    @Override
    public void run(Console console) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads " + threads + ": give a number from 1 to " + MOST_THREADS);
        }
        PatchWorker worker = console.service(PatchWorker.class);
        if (secretFile == null) {
            worker.serve(listen, members, threads, console.progress());
        } else {
            worker.serve(listen, members, threads, console.resolve(secretFile), console.progress());
        }
    }
}
