package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.TERMS;

/**
 * Finds where in an array the vectors do not straddle two lines of the cache, which makes a march about a tenth faster.
 * Java tells no address, so each place is timed. A wrong answer, or a collector that moves the array, costs only that gain.
 */
final class Alignment {
    /** A smaller array is done with before the search has paid. */
    private static final int LEAST_LENGTH = 50_000;

    private static final int TRIED_LENGTH = 1024;
    private static final int ROUNDS = 3;

    private Alignment() {}

    /** A place before the second vector of an array whose first {@code length} values are zero. */
    static int in(double[] zeros, int length, MicroKernel micro) {
        if (length < LEAST_LENGTH) {
            return 0;
        }
        WarmUp.await();
        double[] weights = new double[TERMS];
        int[] starts = new int[TERMS];
        int lanes = micro.tile() / 2;
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int trial = 0; trial < ROUNDS * lanes; trial++) {
            int place = trial % lanes;
            for (int term = 0; term < TERMS; term++) {
                starts[term] = place + TRIED_LENGTH + term * lanes;
            }
            long started = System.nanoTime();
            micro.combine(weights, zeros, starts, zeros, place, TRIED_LENGTH);
            long took = System.nanoTime() - started;
            best = took < least ? place : best;
            least = Math.min(least, took);
        }
        return best;
    }
}
