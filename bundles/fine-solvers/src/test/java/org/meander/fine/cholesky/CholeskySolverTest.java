package org.meander.fine.cholesky;

import org.meander.api.algebra.GridSolver;
import org.meander.testkit.GridSolverContract;

final class CholeskySolverTest extends GridSolverContract {
    @Override
    protected GridSolver provider() {
        return new CholeskySolver();
    }
}
