package org.meander.solver.direct;

import org.meander.api.Provider;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.input.Setting;
import org.meander.numerics.algebra.CoarseLu;
import org.osgi.service.component.annotations.Component;

/** Solves a slab's coarse problem with its complete LU factors. */
@Component(
        service = CoarseSolver.class,
        property = {Provider.NAME + "=direct", "service.ranking:Integer=10"})
public final class DirectSolver implements CoarseSolver {
    @Override
    public Prepared prepare(CoarseMatrix matrix, Setting method, Kernel kernel, Workers workers) {
        return CoarseLu.of(matrix, kernel, workers);
    }
}
