package org.meander.fine.cholesky;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.meander.api.Provider;
import org.meander.api.Workers;
import org.meander.api.algebra.GridSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.StencilRows;
import org.meander.kit.cost.FactorSize;
import org.meander.kit.cost.TimeModel;
import org.osgi.service.component.annotations.Component;

/** The kernel's sparse Cholesky factor. Its time does not depend on the medium, but grows fast with a grid in 3D. */
@Component(property = {Provider.NAME + "=cholesky", "service.ranking:Integer=10"})
public final class CholeskySolver implements GridSolver {
    /** The updates that a kernel keeps to make the next factor, in factors. */
    private static final double UPDATES_2D = 1;

    private static final double UPDATES_3D = 2;

    @Override
    public Cost cost(Workload work, Kernel kernel, int threads) {
        double factors = work.held() + (work.nodes().nz() == 1 ? UPDATES_2D : UPDATES_3D);
        return new Cost(
                new TimeModel(kernel, threads).direct(work), Double.BYTES * factors * FactorSize.entries(work.nodes()));
    }

    @Override
    public Kernel.Factor factor(
            StencilRows matrix,
            Kernel.@Nullable Factor previous,
            Kernel kernel,
            Workers workers,
            IntConsumer iterations) {
        return kernel.factor(matrix.whole(), previous, workers);
    }
}
