package org.meander.kernel.ejml;

import org.meander.api.algebra.Kernel;
import org.meander.testkit.KernelContract;

class EjmlKernelTest extends KernelContract {
    @Override
    protected Kernel kernel() {
        return new EjmlKernel();
    }
}
