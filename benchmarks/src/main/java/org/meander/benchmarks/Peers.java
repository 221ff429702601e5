package org.meander.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meander.benchmarks.Bench.Run;

/**
 * The solvers that a user would pick instead. Each prints {@code seconds.solve} and {@code final.max}.
 *
 * @param reference a script that takes the place of the SuperLU driver, and reads the case file itself
 */
record Peers(Bench bench, @Nullable Path reference) {
    static final String SECONDS = "/seconds/solve";

    static final String PYTHON = System.getenv().getOrDefault("PYTHON", "python3");

    /** The time of a peer, which must have reached our solution to within a share. */
    static double secondsIfAgreeing(String work, Run ours, Run peer, double share) throws IOException {
        double expected = peer.number("/final/max");
        double actual = ours.number("/final/max");
        if (!(Math.abs(actual / expected - 1) <= share)) {
            throw new IOException(work + ": the final maxima differ, " + actual + " and " + expected);
        }
        return peer.number(SECONDS);
    }

    /** Conjugate gradients with BoomerAMG, on one core, and with a threshold for strong couplings. */
    Run hypre(Path caseFile, double threshold) throws IOException {
        Path driver = bench.file("hypre");
        if (!Files.exists(driver)) {
            Path source = bench.source("benchmarks/peers/hypre.c");
            bench.command(Map.of(), "mpicc", "-O2", "-I/usr/include/hypre", source, "-o", driver, "-lHYPRE", "-lm");
        }
        // One process needs neither a network nor Open MPI's daemon.
        Map<String, String> environment = Map.of(
                "OMP_NUM_THREADS", "1",
                "OPENBLAS_NUM_THREADS", "1",
                "OMPI_MCA_btl", "self",
                "OMPI_MCA_ess_singleton_isolated", "1");
        return bench.command(environment, driver, systems(caseFile), threshold);
    }

    /** Measured once for each case. */
    Run superLu(Path caseFile) throws IOException {
        return bench.median(List.of("SuperLU", caseFile), () -> superLuOnce(caseFile));
    }

    Run superLuOnce(Path caseFile) throws IOException {
        Path script = reference == null ? bench.source("benchmarks/peers/superlu.py") : reference;
        Path input = reference == null ? systems(caseFile) : caseFile;
        return bench.command(Map.of(), PYTHON, script, input);
    }

    /** The faster of one thread and all: threads can slow CHOLMOD down on small supernodes. */
    Run cholmod(Path caseFile) throws IOException {
        Run one = cholmod(caseFile, "1");
        Run all = cholmod(caseFile, Integer.toString(Bench.THREADS));
        return one.number(SECONDS) < all.number(SECONDS) ? one : all;
    }

    private Run cholmod(Path caseFile, String threads) throws IOException {
        Path driver = bench.file("cholmod");
        if (!Files.exists(driver)) {
            Path source = bench.source("benchmarks/peers/cholmod.c");
            bench.command(
                    Map.of(), "gcc", "-O2", "-I/usr/include/suitesparse", source, "-o", driver, "-lcholmod", "-lm");
        }
        Path systems = systems(caseFile);
        // CHOLMOD's own OpenMP loops are held to one thread, or they fight OpenBLAS's threads for the cores.
        Map<String, String> environment = Map.of("OPENBLAS_NUM_THREADS", threads, "OMP_THREAD_LIMIT", "1");
        return bench.command(environment, driver, systems);
    }

    private Path systems(Path caseFile) throws IOException {
        Path file = bench.file(caseFile.getFileName() + ".systems");
        if (!Files.exists(file)) {
            SystemExport.write(FineSystems.of(caseFile), file);
        }
        return file;
    }
}
