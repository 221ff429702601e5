package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;

import java.util.Set;
import java.util.function.BooleanSupplier;

/** The micro-kernel for this processor. Loading the Vector API is slow, so it waits until this class is first used. */
final class Processor {
    static final MicroKernel MICRO_KERNEL = choose();

    /** With these, the warm-up passes the virtual machine's threshold of 600 calls and 15000 turns of loops. */
    private static final int WARM_UP_CALLS = 1100;

    private static final int WARM_UP_DEPTH = 12;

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

    /** Runs the micro-kernel on typical sizes, just long enough to have it queued for the optimising compiler. */
    static void warmUp(BooleanSupplier wanted) {
        int columns = 8 * MICRO_KERNEL.tile();
        double[] strip = new double[STRIP * WARM_UP_DEPTH];
        Rows rows = new Rows(new double[columns], new int[WARM_UP_DEPTH], WARM_UP_DEPTH);
        for (int call = 0; call < WARM_UP_CALLS && wanted.getAsBoolean(); call++) {
            MICRO_KERNEL.multiplyAdd(strip, 0, WARM_UP_DEPTH, rows, rows, 0, (1 + call % 3) * MICRO_KERNEL.tile());
        }
        for (int call = 0; call < WARM_UP_CALLS && wanted.getAsBoolean(); call++) {
            MICRO_KERNEL.combine(strip, rows.data(), rows.starts(), rows.data(), 0, columns - call % 2);
        }
    }
}
