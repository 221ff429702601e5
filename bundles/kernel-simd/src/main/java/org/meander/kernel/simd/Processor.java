package org.meander.kernel.simd;

import org.meander.support.threads.Hardware;

/** The micro-kernel for this processor. Loading the Vector API is slow, so it waits until this class is first used. */
final class Processor {
    static final MicroKernel MICRO_KERNEL = choose();

    private Processor() {}

    private static MicroKernel choose() {
        try {
            if (Hardware.compilesVectors() && VectorMicroKernel.worthwhile()) {
                return new VectorMicroKernel();
            }
            return new PlainMicroKernel(1);
        } catch (LinkageError missingModule) {
            return new PlainMicroKernel(1);
        }
    }
}
