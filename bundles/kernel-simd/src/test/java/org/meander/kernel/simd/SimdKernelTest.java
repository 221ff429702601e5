package org.meander.kernel.simd;

import org.meander.api.algebra.Kernel;
import org.meander.testkit.KernelContract;

class SimdKernelTest extends KernelContract {
    private final Kernel kernel = new SimdKernel();

    @Override
    protected Kernel kernel() {
        return kernel;
    }
}
