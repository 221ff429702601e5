package org.meander.basis.blended.store;

import java.nio.file.Path;

/**
 * Where a job can keep things, and how it shares out the heap.
 *
 * @param heap in bytes
 * @param folder takes what the heap has no room for
 */
public record Storage(double heap, Path folder) {

    /** The variable of the environment that names the folder. */
    static final String VARIABLE = "MEANDER_SCRATCH";

    /** A build fills this share of the heap. The rest is for the fine solver and the garbage collector. */
    private static final double FILLED = 0.5;

    /** The share that a store has even if the rest of the build needs more than {@link #FILLED}. */
    private static final double LEAST = 1.0 / 16;

    private static final double FOR_SWEEPS = 1.0 / 8;
    private static final double FOR_STEPS = 1.0 / 4;

    /** This process's heap, and the folder that the environment names or else Java's for temporary files. */
    public static Storage ofProcess() {
        String named = System.getenv().getOrDefault(VARIABLE, "");
        return new Storage(
                (double) Runtime.getRuntime().maxMemory(),
                Path.of(named.isEmpty() ? System.getProperty("java.io.tmpdir") : named));
    }

    /** The bytes that the store of a build may fill, if all else takes so many. */
    public double roomBeside(double bytes) {
        return Math.max(LEAST * heap, FILLED * heap - bytes);
    }

    /** The bytes that the factors of the steps' coarse matrices may fill. */
    public double roomForSteps() {
        return FOR_STEPS * heap;
    }

    /** The bytes that the factors of the sweeps may fill. */
    public double roomForSweeps() {
        return FOR_SWEEPS * heap;
    }
}
