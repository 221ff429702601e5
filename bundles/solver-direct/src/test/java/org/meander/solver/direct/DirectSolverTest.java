package org.meander.solver.direct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.numerics.algebra.Equilibration;
import org.meander.testkit.CoarseSolverContract;
import org.meander.testkit.Matrices;

class DirectSolverTest extends CoarseSolverContract {
    private final Random random = new Random(3);

    @Override
    protected CoarseSolver provider() {
        return new DirectSolver();
    }

    /** The solver would hide a wrong dissection by falling back to one front. */
    @Test
    void dissectedFactorsSolveByThemselves() {
        for (Lattice blocks : new Lattice[] {new Lattice(19, 14, 1), new Lattice(7, 6, 8), new Lattice(200, 1, 1)}) {
            CoarseMatrix matrix = Matrices.coarse(blocks, blocks.nz() == 1 ? 2 : 1, 2, random);
            Ordering ordering = Ordering.dissected(matrix);
            assertThat(ordering.root().pivots()).isLessThan(matrix.size() / 4);
            SparseMatrix entries = matrix.entries();
            assertSolves(entries, new SparseLu(entries, Equilibration.of(entries), ordering, kernel(), Workers.SERIAL));
        }
    }

    @Test
    void exchangesRowsOfADenseMatrix() {
        SparseMatrix entries = SparseMatrix.of(Matrices.random(101, 101, random));
        CoarseMatrix matrix = new CoarseMatrix(entries, new Lattice(1, 1, 1), new int[101]);
        assertSolves(entries, provider().prepare(matrix, method(), kernel(), Workers.SERIAL));
    }

    /** Each unknown is fixed by its partner's equation, so a separator leaves a singular or nearly singular part. */
    @Test
    void exchangesRowsBetweenFrontsWhenItMust() {
        int size = 300;
        for (double diagonal : new double[] {0, 1e-13}) {
            SparseMatrix.Builder builder = new SparseMatrix.Builder(size);
            for (int i = 0; i < size; i++) {
                builder.add(i, diagonal);
                builder.add(i ^ 1, 1 + random.nextDouble());
                builder.endRow();
            }
            SparseMatrix entries = builder.build();
            int[] blockOf = IntStream.range(0, size).toArray();
            CoarseMatrix matrix = new CoarseMatrix(entries, new Lattice(size, 1, 1), blockOf);
            assertSolves(entries, provider().prepare(matrix, method(), kernel(), Workers.SERIAL));
        }
    }

    private void assertSolves(SparseMatrix entries, CoarseSolver.Prepared prepared) {
        Matrix solution = Matrices.random(entries.rows(), 3, random);
        Matrix x = Matrices.product(entries, solution);
        prepared.solve(x, Workers.SERIAL);
        assertThat(Matrices.relativeError(x, solution)).isLessThan(1e-10);
    }
}
