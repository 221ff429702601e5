package org.meander.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meander.testkit.Matrices.relativeError;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;

/** What every {@link CoarseSolver} must do. Extend it in the solver's tests. */
public abstract class CoarseSolverContract extends ProviderContract<CoarseSolver> {
    private static final double TOLERANCE = 1e-7;

    private final Random random = new Random(2);

    /** The kernel that the solver is given. */
    protected Kernel kernel() {
        return new PlainKernel();
    }

    @Test
    void solvesDenseAndSparseSystemsForAnyNumberOfRightSides() {
        CoarseMatrix[] matrices = {
            coupled(new Lattice(1, 1, 1), 0, 0),
            coupled(new Lattice(1, 1, 1), 0, 1),
            coupled(new Lattice(5, 4, 1), 5, 0),
            coupled(new Lattice(90, 1, 1), 2, 1),
            coupled(new Lattice(17, 13, 1), 2, 0),
            coupled(new Lattice(12, 12, 1), 0, 1),
            coupled(new Lattice(6, 5, 7), 1, 2)
        };
        for (CoarseMatrix matrix : matrices) {
            CoarseSolver.Prepared prepared = prepare(matrix, Workers.SERIAL);
            for (int width : new int[] {0, 1, 11}) {
                assertThat(solveError(matrix, prepared, width))
                        .as("%d right sides on %s", width, matrix.blocks())
                        .isLessThan(TOLERANCE);
            }
        }
    }

    @Test
    void solvesWhateverTheScaleOfEachFunction() {
        CoarseMatrix plain = coupled(new Lattice(12, 9, 1), 1, 1);
        double[] sizes = random.doubles(plain.size(), -20, 20)
                .map(power -> Math.pow(10, power))
                .toArray();
        Matrix scaled = plain.entries().toDense();
        Matrix solution = Matrices.random(plain.size(), 1, random);
        Matrix x = Matrices.product(plain.entries(), solution);
        for (int i = 0; i < sizes.length; i++) {
            x.set(i, 0, x.get(i, 0) * sizes[i]);
            for (int j = 0; j < sizes.length; j++) {
                scaled.set(i, j, sizes[i] * scaled.get(i, j) * sizes[j]);
            }
        }
        prepare(withEntries(plain, scaled), Workers.SERIAL).solve(x, Workers.SERIAL);
        for (int i = 0; i < sizes.length; i++) {
            x.set(i, 0, x.get(i, 0) * sizes[i]);
        }
        assertThat(relativeError(x, solution)).isLessThan(TOLERANCE);
    }

    @Test
    void solvesASystemWithZerosOnItsDiagonal() {
        CoarseMatrix definite = coupled(new Lattice(6, 6, 1), 1, 0);
        Matrix dense = definite.entries().toDense();
        for (int i = 0; i < dense.rows(); i += 9) {
            dense.set(i, i, 0);
        }
        CoarseMatrix matrix = withEntries(definite, dense);
        assertThat(solveError(matrix, prepare(matrix, Workers.SERIAL), 2)).isLessThan(TOLERANCE);
    }

    /** Overlapping bumps are nearly dependent. Their coefficients are then uncertain, but their sum must not be. */
    @Test
    void findsTheGalerkinSolutionInANearlyDependentBasis() {
        int points = 150;
        int size = 2 * points;
        Matrix functions = new Matrix(points, size);
        int[] blockOf = new int[size];
        for (int j = 0; j < size; j++) {
            blockOf[j] = j / 6;
            for (int i = Math.max(0, j / 2 - 2); i < Math.min(points, j / 2 + 3); i++) {
                functions.set(i, j, random.nextGaussian());
            }
        }
        SparseMatrix tests = SparseMatrix.of(functions.transposed());
        Matrix gram = Matrices.product(tests, functions);
        for (int j = 0; j < size; j++) {
            gram.add(j, j, 1e-11 * gram.get(j, j));
        }
        Matrix field = Matrices.random(points, 1, random);
        Matrix x = Matrices.product(tests, field);
        prepare(new CoarseMatrix(SparseMatrix.of(gram), new Lattice(size / 6, 1, 1), blockOf), Workers.SERIAL)
                .solve(x, Workers.SERIAL);
        assertThat(relativeError(Matrices.product(SparseMatrix.of(functions), x), field))
                .isLessThan(TOLERANCE);
    }

    @Test
    void givesAFewDigitsWhenAskedToSolveRoughly() {
        CoarseMatrix matrix = coupled(new Lattice(17, 13, 1), 1, 1);
        assertThat(solveError(matrix, provider().prepareRoughly(matrix, method(), kernel(), Workers.SERIAL), 2))
                .isLessThan(1e-2);
    }

    @Test
    void givesZeroForAZeroRightSide() {
        CoarseMatrix matrix = coupled(new Lattice(4, 4, 1), 1, 0);
        Matrix x = new Matrix(matrix.size(), 2);
        x.set(0, 1, 1);
        prepare(matrix, Workers.SERIAL).solve(x, Workers.SERIAL);
        assertThat(x.columns(0, 1).copy().data()).containsOnly(0);
    }

    @Test
    void givesTheSameBitsWhateverTheThreads() {
        CoarseMatrix matrix = coupled(new Lattice(11, 10, 1), 1, 1);
        Matrix expected = Matrices.random(matrix.size(), 131, random).copy();
        Matrix actual = expected.copy();
        prepare(matrix, Workers.SERIAL).solve(expected, Workers.SERIAL);
        prepare(matrix, new ThreadPerTask()).solve(actual, new ThreadPerTask());
        assertThat(actual.data()).isEqualTo(expected.data());
    }

    @Test
    void solvesFromManyThreadsAtOnce() {
        CoarseMatrix matrix = coupled(new Lattice(10, 10, 1), 1, 0);
        CoarseSolver.Prepared prepared = prepare(matrix, Workers.SERIAL);
        new ThreadPerTask()
                .forEach(6, i -> assertThat(solveError(matrix, prepared, 1 + i)).isLessThan(TOLERANCE));
    }

    @Test
    void failsOnASystemWithNoSolution() {
        CoarseMatrix regular = coupled(new Lattice(9, 9, 1), 1, 0);
        for (double multiple : new double[] {0, 3, Double.NaN}) {
            Matrix dense = regular.entries().toDense();
            for (int j = 0; j < dense.columns(); j++) {
                dense.set(5, j, multiple * dense.get(4, j));
            }
            Matrix x = Matrices.random(dense.rows(), 1, random);
            assertThatThrownBy(() ->
                            prepare(withEntries(regular, dense), Workers.SERIAL).solve(x, Workers.SERIAL))
                    .isInstanceOf(SolveException.class);
        }
    }

    private CoarseSolver.Prepared prepare(CoarseMatrix matrix, Workers workers) {
        return provider().prepare(matrix, method(), kernel(), workers);
    }

    private CoarseMatrix coupled(Lattice blocks, int reach, int everywhere) {
        return Matrices.coarse(blocks, reach, everywhere, random);
    }

    private static CoarseMatrix withEntries(CoarseMatrix like, Matrix entries) {
        int[] blockOf = new int[like.size()];
        Arrays.setAll(blockOf, like::blockOf);
        return new CoarseMatrix(SparseMatrix.of(entries), like.blocks(), blockOf);
    }

    private double solveError(CoarseMatrix matrix, CoarseSolver.Prepared prepared, int width) {
        Matrix solution = Matrices.random(matrix.size(), width, random);
        Matrix x = Matrices.random(matrix.size(), width, random);
        x.copyFrom(Matrices.product(matrix.entries(), solution));
        prepared.solve(x, Workers.SERIAL);
        return relativeError(x, solution);
    }
}
