package org.meander.solver.gmres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meander.api.InputException;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.testkit.CoarseSolverContract;
import org.meander.testkit.MapSetting;
import org.meander.testkit.Matrices;

class GmresSolverTest extends CoarseSolverContract {
    private final Random random = new Random(4);
    private final CoarseMatrix matrix = Matrices.coarse(new Lattice(20, 14, 1), 1, 1, random);

    @Override
    protected CoarseSolver provider() {
        return new GmresSolver();
    }

    @Test
    void keepsSmallSubdomainsForAWellConditionedMatrix() {
        assertThat(Preconditioners.fitted(matrix, new BlockRows(matrix, kernel()), 1e-13, kernel(), Workers.SERIAL))
                .isInstanceOfSatisfying(
                        Schwarz.class, schwarz -> assertThat(schwarz.boxes()).isEqualTo(3 * 2));
    }

    /** Boxes of one colour run in any order, and must not read what another writes. */
    @Test
    void givesTheSameBitsInAnyOrderOfTheBoxes() {
        CoarseMatrix cube = Matrices.coarse(new Lattice(10, 10, 4), 2, 1, random);
        Schwarz schwarz = Schwarz.of(cube, new BlockRows(cube, kernel()), 1, kernel(), Workers.SERIAL);
        Matrix expected = Matrices.random(cube.size(), 1, random).copy();
        Matrix actual = expected.copy();
        schwarz.solve(expected, Workers.SERIAL);
        schwarz.solve(actual, new Backwards());
        assertThat(schwarz.boxes()).isEqualTo(9);
        assertThat(actual.data()).isEqualTo(expected.data());
    }

    @Test
    void failsByNameWhenTheIterationsRunOut() {
        CoarseSolver.Prepared prepared =
                provider().prepare(matrix, MapSetting.of(Map.of("solver-iterations", 2)), kernel(), Workers.SERIAL);
        assertThatThrownBy(() -> prepared.solve(Matrices.random(matrix.size(), 2, random), Workers.SERIAL))
                .isInstanceOf(SolveException.class)
                .hasMessageContainingAll("did not converge", "after 2 iterations", "method.solver-iterations");
    }

    @Test
    void stopsEarlierAtALooserTolerance() {
        Matrix solution = Matrices.random(matrix.size(), 1, random);
        Matrix x = Matrices.product(matrix.entries(), solution);
        provider()
                .prepare(matrix, MapSetting.of(Map.of("solver-tolerance", 1e-4)), kernel(), Workers.SERIAL)
                .solve(x, Workers.SERIAL);
        assertThat(Matrices.relativeError(x, solution)).isBetween(1e-9, 1e-2);
    }

    @Test
    void solvesRoughlyToAFewDigitsUnlessTheCaseAsksForMore() {
        assertThat(roughError(matrix, Map.of())).isBetween(1e-9, 1e-2);
        assertThat(roughError(matrix, Map.of("solver-tolerance", 1e-12))).isLessThan(1e-9);
    }

    /** The long waves of a second difference on 3000 blocks are beyond 400 iterations with the smallest boxes. */
    @Test
    void takesLargerBoxesWhenARoughSolveStalls() {
        int size = 3000;
        SparseMatrix.Builder rows = new SparseMatrix.Builder(size);
        for (int i = 0; i < size; i++) {
            for (int j = Math.max(0, i - 1); j <= Math.min(size - 1, i + 1); j++) {
                rows.add(j, i == j ? 2 : -1);
            }
            rows.endRow();
        }
        CoarseMatrix chain = new CoarseMatrix(
                rows.build(), new Lattice(size, 1, 1), IntStream.range(0, size).toArray());
        BlockRows panels = new BlockRows(chain, kernel());
        CoarseIteration small =
                new CoarseIteration(panels, Preconditioners.smallest(chain, panels, kernel(), Workers.SERIAL));
        assertThat(small.solve(
                        Matrices.random(size, 1, random), new CoarseIteration.Goal(1e-13, 1, 400), Workers.SERIAL))
                .isGreaterThan(1e-12);

        assertThat(roughError(chain, Map.of("solver-tolerance", 1e-13))).isLessThan(1e-6);
    }

    private double roughError(CoarseMatrix system, Map<String, Object> method) {
        Matrix solution = Matrices.random(system.size(), 1, random);
        Matrix x = Matrices.product(system.entries(), solution);
        provider()
                .prepareRoughly(system, MapSetting.of(method), kernel(), Workers.SERIAL)
                .solve(x, Workers.SERIAL);
        return Matrices.relativeError(x, solution);
    }

    @Test
    void refusesAToleranceThatMeansNothing() {
        for (double tolerance : new double[] {0, -1, 1}) {
            assertThatThrownBy(() -> provider().validate(MapSetting.of(Map.of("solver-tolerance", tolerance))))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("solver-tolerance");
        }
    }

    /** With m distinct eigenvalues the Krylov space holds the solution after exactly m iterations. */
    @Test
    void endsAfterAsManyIterationsAsThereAreEigenvalues() {
        CoarseIteration gmres = unpreconditioned(6);
        assertThat(gmres.solve(Matrices.random(600, 3, random), new CoarseIteration.Goal(1e-12, 0, 5), Workers.SERIAL))
                .isGreaterThan(1e-4);
        assertThat(gmres.solve(Matrices.random(600, 3, random), new CoarseIteration.Goal(1e-12, 0, 6), Workers.SERIAL))
                .isLessThan(1e-12);
    }

    @Test
    void goesOnAfterARestart() {
        CoarseIteration gmres = unpreconditioned(600);
        Matrix solution = Matrices.random(600, 2, random);
        Matrix x = gmres.matrix().multiply(solution, Workers.SERIAL);
        assertThat(gmres.solve(
                        x.copy(), new CoarseIteration.Goal(1e-12, 0, CoarseIteration.RESTART + 10), Workers.SERIAL))
                .isGreaterThan(1e-12);
        gmres.solve(x, new CoarseIteration.Goal(1e-12, 0, 2000), Workers.SERIAL);
        assertThat(Matrices.relativeError(x, solution)).isLessThan(1e-8);
    }

    private static final class Backwards implements Workers {
        @Override
        public int threads() {
            return 1;
        }

        @Override
        public void forEach(int count, IntConsumer body) {
            Workers.SERIAL.forEach(count, i -> body.accept(count - 1 - i));
        }

        @Override
        public void checkCancelled() {}
    }

    private CoarseIteration unpreconditioned(int eigenvalues) {
        SparseMatrix.Builder diagonal = new SparseMatrix.Builder(600);
        for (int i = 0; i < 600; i++) {
            diagonal.add(i, Math.pow(1 + i % eigenvalues, 1.3));
            diagonal.endRow();
        }
        CoarseMatrix entries = new CoarseMatrix(
                diagonal.build(),
                new Lattice(600, 1, 1),
                IntStream.range(0, 600).toArray());
        return new CoarseIteration(new BlockRows(entries, kernel()), (rightSides, workers) -> {});
    }
}
