package org.meander.fine.multigrid;

import org.meander.api.algebra.GridSolver;
import org.meander.testkit.GridSolverContract;

final class MultigridSolverTest extends GridSolverContract {
    @Override
    protected GridSolver provider() {
        return new MultigridSolver();
    }
}
