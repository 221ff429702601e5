package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import org.meander.support.threads.Compilation;

/**
 * Runs the loops of the micro-kernel until the optimising compiler has reached them.
 */
final class WarmUp {
    private static final int DEPTH = 5;

    private static final Semaphore IDLE = new Semaphore(1);

    private WarmUp() {}

    /** Ends early if the thread is interrupted. */
    static void run() {
        IDLE.acquireUninterruptibly();
        try {
            loops(Processor.MICRO_KERNEL).forEach(Compilation::provoke);
        } finally {
            IDLE.release();
        }
    }

    /** Waits for a warm-up that is under way. Much work before its end would be slow, and hold the compiler up too. */
    static void await() {
        if (IDLE.availablePermits() == 0) {
            IDLE.acquireUninterruptibly();
            IDLE.release();
        }
    }

    /** Each takes the number of the call, and varies its sizes by it. */
    private static List<IntConsumer> loops(MicroKernel micro) {
        int tile = micro.tile();
        double[] strip = new double[STRIP * DEPTH];
        Rows rows = new Rows(new double[2 * tile], new int[DEPTH], DEPTH);
        double[] weights = new double[MicroKernel.TERMS];
        int[] starts = new int[MicroKernel.TERMS];
        double[] values = new double[DEPTH * tile];
        return List.of(
                call -> micro.multiplyAdd(strip, 0, DEPTH, rows, rows, 0, (1 + call % 2) * tile),
                call -> micro.multiplyTransposedAdd(strip, 0, rows, 1, rows, (1 + call % 2) * tile),
                call -> micro.combine(weights, values, starts, values, 0, values.length / (1 + call % 2) - call % 3));
    }
}
