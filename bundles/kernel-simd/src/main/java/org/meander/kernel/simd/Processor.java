package org.meander.kernel.simd;

import java.util.Set;

/** The micro-kernel for this processor. Loading the Vector API is slow, so it waits until this class is first used. */
final class Processor {
    static final MicroKernel MICRO_KERNEL = choose();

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
}
