package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;

import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/** The micro-kernel for this processor. Loading the Vector API is slow, so it waits until this class is first used. */
final class Processor {
    static final MicroKernel MICRO_KERNEL = choose();

    private static final int WARM_UP_DEPTH = 12;
    private static final int CALLS_PER_ROUND = 20;

    /** A compiled call of the warm-up takes a tenth of this, and any other ten times as long. */
    private static final long COMPILED_NANOS = 1500;

    /** After these the loop is queued for the compiler, and further calls only make garbage, so they slow down. */
    private static final int BRISK_ROUNDS = 55;

    private static final long PAUSE_NANOS = 3_000_000;

    /** A virtual machine without the optimising compiler never gets there. */
    private static final int MOST_ROUNDS = 250;

    private Processor() {}

    private static MicroKernel choose() {
        try {
            MicroKernel vector = new VectorMicroKernel();
            // An x86 processor without AVX2 may lack fused multiply-add, which Java then emulates with BigDecimal.
            boolean x86 = Set.of("amd64", "x86_64", "x86").contains(System.getProperty("os.arch"));
            if (!x86 || vector.tile() >= 8) {
                return vector;
            }
        } catch (LinkageError missingModule) {
            return new PlainMicroKernel(1);
        }
        return new PlainMicroKernel(1);
    }

    /** Runs the micro-kernel on typical sizes until the optimising compiler has reached it, or the thread is interrupted. */
    static void warmUp() {
        int tile = MICRO_KERNEL.tile();
        double[] strip = new double[STRIP * WARM_UP_DEPTH];
        Rows rows = new Rows(new double[2 * tile], new int[WARM_UP_DEPTH], WARM_UP_DEPTH);
        double[] values = new double[WARM_UP_DEPTH * tile];
        warmUp(call -> MICRO_KERNEL.multiplyAdd(strip, 0, WARM_UP_DEPTH, rows, rows, 0, (1 + call % 2) * tile));
        warmUp(call -> MICRO_KERNEL.multiplyTransposedAdd(strip, 0, rows, 1, rows, (1 + call % 2) * tile));
        warmUp(call -> MICRO_KERNEL.combine(
                strip, values, rows.starts(), values, 0, values.length / (1 + call % 2) - call % 3));
    }

    private static void warmUp(IntConsumer loop) {
        for (int round = 0; round < MOST_ROUNDS && !Thread.currentThread().isInterrupted(); round++) {
            long started = System.nanoTime();
            for (int call = 0; call < CALLS_PER_ROUND; call++) {
                loop.accept(call);
            }
            if (System.nanoTime() - started < CALLS_PER_ROUND * COMPILED_NANOS) {
                return;
            }
            if (round >= BRISK_ROUNDS) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
