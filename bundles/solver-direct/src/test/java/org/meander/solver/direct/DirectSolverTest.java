package org.meander.solver.direct;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.testkit.CoarseSolverContract;
import org.meander.testkit.Matrices;

class DirectSolverTest extends CoarseSolverContract {
    private final Random random = new Random(3);

    @Override
    protected CoarseSolver provider() {
        return new DirectSolver();
    }

    /** The solver would hide a wrong dissection by falling back to one dense front, so its products are counted. */
    @Test
    void doesFarLessWorkThanDenseElimination() {
        for (Lattice blocks : new Lattice[] {new Lattice(23, 16, 1), new Lattice(7, 6, 8), new Lattice(200, 1, 1)}) {
            CoarseMatrix matrix = Matrices.coarse(blocks, blocks.nz() == 1 ? 2 : 1, 2, random);
            double[] multiplications = {0};
            Kernel counting = (Kernel) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Kernel.class}, (proxy, call, arguments) -> {
                        if (arguments[1] instanceof Matrix a && arguments[2] instanceof Matrix b) {
                            multiplications[0] += (double) a.rows() * a.columns() * b.columns();
                        }
                        return call.invoke(kernel(), arguments);
                    });
            assertSolves(matrix.entries(), provider().prepare(matrix, method(), counting, Workers.SERIAL));
            assertThat(multiplications[0]).isPositive().isLessThan(Math.pow(matrix.size(), 3) / 3 / 4);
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
