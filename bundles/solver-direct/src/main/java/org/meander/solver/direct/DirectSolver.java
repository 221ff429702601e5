package org.meander.solver.direct;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.meander.api.Provider;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.input.Setting;
import org.meander.numerics.algebra.Shapes;
import org.osgi.service.component.annotations.Component;

/** Solves a slab's coarse problem by dense LU factorisation with row pivoting. */
@Component(
        service = CoarseSolver.class,
        property = {Provider.NAME + "=direct", "service.ranking:Integer=10"})
public final class DirectSolver implements CoarseSolver {
    @Override
    public Prepared prepare(CoarseMatrix matrix, Setting method, Kernel kernel, Workers workers) {
        int n = matrix.size();
        if (n == 0) {
            return (rightSides, threads) -> Shapes.requireRightSides(0, rightSides);
        }
        LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();
        lu.decompose(DMatrixRMaj.wrap(n, n, matrix.entries().toDense().data()));
        for (int i = 0; i < n; i++) {
            if (!(Math.abs(lu.getLU().get(i, i)) > 0)) {
                throw new SolveException("the coarse matrix of " + n + " unknowns is singular");
            }
        }
        return (rightSides, threads) -> {
            Shapes.requireRightSides(n, rightSides);
            Matrix columns = rightSides.transposed();
            for (int j = 0; j < columns.rows(); j++) {
                double[] column = columns.rows(j, 1).copy().data();
                lu._solveVectorInternal(column);
                rightSides.columns(j, 1).copyFrom(Matrix.column(column));
            }
        };
    }
}
