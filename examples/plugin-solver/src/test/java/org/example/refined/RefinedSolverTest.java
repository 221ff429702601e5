package org.example.refined;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.testkit.CoarseSolverContract;
import org.meander.testkit.MapSetting;
import org.meander.testkit.Matrices;
import org.meander.testkit.PlainKernel;

/** Inherits the tests that every coarse solver must pass, and adds one of its own. */
class RefinedSolverTest extends CoarseSolverContract {
    @Override
    protected CoarseSolver provider() {
        return new RefinedSolver();
    }

    @Test
    void leavesASmallResidual() {
        Random random = new Random(1);
        CoarseMatrix matrix = Matrices.coarse(new Lattice(12, 12, 1), 1, 0, random);
        Matrix given = Matrices.random(matrix.size(), 3, random);
        Matrix solution = given.copy();

        provider()
                .prepare(matrix, MapSetting.EMPTY, new PlainKernel(), Workers.SERIAL)
                .solve(solution, Workers.SERIAL);

        assertThat(Matrices.relativeError(Matrices.product(matrix.entries(), solution), given))
                .isLessThan(1e-10);
    }
}
