package org.meander.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meander.testkit.Matrices.relativeError;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.algebra.StencilMatrix;

/** What every {@link Kernel} must do. Extend it in the kernel's tests. */
public abstract class KernelContract {
    private static final int[] WIDTHS = {0, 1, 2, 3, 4, 7, 8, 13, 24, 37, 75};
    private static final List<Lattice> LATTICES = List.of(
            new Lattice(1, 1, 1),
            new Lattice(2, 2, 1),
            new Lattice(40, 1, 1),
            new Lattice(1, 9, 1),
            new Lattice(31, 2, 1),
            new Lattice(21, 34, 1),
            new Lattice(2, 2, 2),
            new Lattice(1, 6, 7),
            new Lattice(9, 7, 8));

    private final Random random = new Random(1);

    /** Extend this class to inherit its tests. */
    protected KernelContract() {}

    /** The kernel under test. */
    protected abstract Kernel kernel();

    @Test
    void solvesForAnyNumberOfRightSidesOnAnyLattice() {
        for (Lattice nodes : LATTICES) {
            StencilMatrix matrix = rough(nodes);
            Kernel.Factor factor = kernel().factor(matrix, null, Workers.SERIAL);
            for (int width : WIDTHS) {
                assertThat(solveError(matrix, factor, width))
                        .as("%d right sides on %s", width, nodes)
                        .isLessThan(1e-11);
            }
        }
    }

    @Test
    void placesAMatrixOfZerosAndSolvesInIt() {
        StencilMatrix matrix = rough(new Lattice(45, 40, 1));
        int rows = matrix.nodes().size();
        double[] zeros = new double[rows * 32 + kernel().tile()];
        Matrix placed = kernel().place(zeros, rows, 32);
        assertThat(placed.data()).isSameAs(zeros).containsOnly(0);

        Matrix solution = Matrices.random(rows, 32, random);
        placed.copyFrom(Matrices.product(Matrices.sparse(matrix), solution));
        kernel().factor(matrix, null, Workers.SERIAL).solve(placed, Workers.SERIAL);
        assertThat(Matrices.relativeError(placed, solution)).isLessThan(1e-11);
    }

    @Test
    void solvesWhateverTheUnits() {
        for (double unit : new double[] {1e-20, 1e20}) {
            StencilMatrix matrix = Matrices.diffusion(new Lattice(17, 12, 1), unit, node -> unit * (node % 7));
            assertThat(solveError(matrix, kernel().factor(matrix, null, Workers.SERIAL), 9))
                    .isLessThan(1e-11);
        }
    }

    @Test
    void losesNoMoreDigitsThanTheContrastCosts() {
        Lattice nodes = new Lattice(30, 30, 1);
        StencilMatrix matrix = Matrices.diffusion(nodes, 1, node -> nodes.coordinate(node, 1) % 7 < 2 ? 1e9 : 1);
        Kernel.Factor factor = kernel().factor(matrix, null, Workers.SERIAL);
        assertThat(solveError(matrix, factor, 1)).isLessThan(1e-6);
        assertThat(solveError(matrix, factor, 12)).isLessThan(1e-6);
    }

    @Test
    void givesTheSameBitsWhateverThePreviousFactorAndTheThreads() {
        for (Lattice nodes : List.of(new Lattice(90, 70, 1), new Lattice(15, 14, 13))) {
            StencilMatrix before = Matrices.diffusion(nodes, 1, node -> node % 400 == 5 ? 0 : 2);
            StencilMatrix after = Matrices.diffusion(nodes, 1, node -> node % 400 == 5 || node == 333 ? 0 : 2);
            Kernel.Factor previous = kernel().factor(before, null, Workers.SERIAL);
            Kernel.Factor fresh = kernel().factor(after, null, Workers.SERIAL);
            Kernel.Factor updated = kernel().factor(after, previous, new ThreadPerTask());
            for (int width : new int[] {1, 37}) {
                Matrix expected = Matrices.random(nodes.size(), width, random).copy();
                Matrix actual = expected.copy();
                fresh.solve(expected, Workers.SERIAL);
                updated.solve(actual, new ThreadPerTask());
                assertThat(actual.data()).isEqualTo(expected.data());
            }
            assertThat(solveError(before, previous, 2))
                    .as("the previous factor")
                    .isLessThan(1e-11);
        }
    }

    @Test
    void ignoresAPreviousFactorThatDoesNotFit() {
        StencilMatrix matrix = rough(new Lattice(6, 9, 1));
        Kernel.Factor otherLattice = kernel().factor(rough(new Lattice(9, 6, 1)), null, Workers.SERIAL);
        Kernel.Factor otherKernel = (rightSides, workers) -> rightSides.clear();
        for (Kernel.Factor previous : List.of(otherLattice, otherKernel)) {
            assertThat(solveError(matrix, kernel().factor(matrix, previous, Workers.SERIAL), 3))
                    .isLessThan(1e-11);
        }
    }

    @Test
    void solvesFromManyThreadsAtOnce() {
        StencilMatrix matrix = rough(new Lattice(25, 25, 1));
        Kernel.Factor factor = kernel().factor(matrix, null, Workers.SERIAL);
        new ThreadPerTask()
                .forEach(
                        8,
                        i -> assertThat(solveError(matrix, factor, 1 + 5 * i)).isLessThan(1e-11));
    }

    @Test
    void refusesAMatrixThatIsNotPositiveDefinite() {
        for (double diagonal : new double[] {-1, 0, Double.NaN, Double.POSITIVE_INFINITY}) {
            StencilMatrix matrix = rough(new Lattice(12, 12, 1));
            matrix.values()[50 * 9 + 4] = diagonal;
            assertThatThrownBy(() -> kernel().factor(matrix, null, Workers.SERIAL))
                    .isInstanceOf(SolveException.class)
                    .hasMessageContaining("positive definite");
        }
    }

    @Test
    void multipliesDenseAndSparseMatrices() {
        int[][] shapes = {{0, 3}, {3, 0}, {1, 1}, {2, 9}, {5, 4}, {23, 37}, {7, 700}, {300, 5}};
        for (int[] shape : shapes) {
            for (int width : WIDTHS) {
                Matrix a = Matrices.random(shape[0], shape[1], random);
                for (int i = 0; i < a.rows() * a.columns(); i += 1 + random.nextInt(4)) {
                    a.set(i / a.columns(), i % a.columns(), 0);
                }
                SparseMatrix sparse = SparseMatrix.of(a);
                Matrix transposed = Matrices.random(shape[1], shape[0], random);
                transposed.copyFrom(a.transposed());
                checkProduct(sparse, width, (alpha, b, c) -> kernel().multiplyAdd(alpha, a, b, c));
                checkProduct(sparse, width, (alpha, b, c) -> kernel().multiplyTransposedAdd(alpha, transposed, b, c));
                checkProduct(sparse, width, (alpha, b, c) -> kernel().multiplyAdd(alpha, sparse, b, c));
            }
        }
    }

    @Test
    void multipliesByAStencil() {
        for (Lattice nodes : LATTICES) {
            StencilMatrix a = rough(nodes);
            for (int width : WIDTHS) {
                checkProduct(Matrices.sparse(a), width, (alpha, b, c) -> kernel().multiplyAdd(alpha, a, b, c));
            }
        }
    }

    /** A uniform medium has runs of equal stencils, and a matrix without gaps lets a kernel join their rows. */
    @Test
    void multipliesByAStencilInPlace() {
        for (Lattice nodes : LATTICES) {
            for (StencilMatrix a : List.of(rough(nodes), Matrices.diffusion(nodes, 0.5, node -> node == 70 ? 9 : 2))) {
                for (int width : WIDTHS) {
                    Matrix b = Matrices.random(nodes.size(), width, random);
                    Matrix expected = Matrices.plusProduct(new Matrix(b.rows(), width), -2, Matrices.sparse(a), b);
                    for (Matrix actual : List.of(b.copy(), b)) {
                        kernel().multiplyInPlace(-2, a, actual);
                        assertThat(relativeError(actual, expected))
                                .as("%s on %s", actual, nodes)
                                .isLessThan(1e-13);
                    }
                    assertGapsUntouched(b);
                }
            }
        }
    }

    @Test
    void refusesShapesThatDoNotFit() {
        Kernel.Factor factor = kernel().factor(rough(new Lattice(3, 3, 1)), null, Workers.SERIAL);
        assertThatThrownBy(() -> factor.solve(new Matrix(10, 1), Workers.SERIAL))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> kernel().multiplyAdd(1, new Matrix(2, 3), new Matrix(4, 2), new Matrix(2, 2)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private interface Product {
        void add(double alpha, Matrix b, Matrix c);
    }

    private void checkProduct(SparseMatrix a, int width, Product product) {
        Matrix b = Matrices.random(a.columns(), width, random);
        Matrix c = Matrices.random(a.rows(), width, random);
        Matrix expected = Matrices.plusProduct(c, -0.75, a, b);
        product.add(-0.75, b, c);
        assertThat(relativeError(c, expected))
                .as("%d x %d times %s", a.rows(), a.columns(), b)
                .isLessThan(1e-13);
        assertGapsUntouched(c);
    }

    /** Random conductivities, with one node in ten fixed. */
    private StencilMatrix rough(Lattice nodes) {
        double[] conductivity = random.doubles(nodes.size(), -1, 9).toArray();
        return Matrices.diffusion(nodes, 0.5, node -> Math.max(0, conductivity[node]));
    }

    private double solveError(StencilMatrix matrix, Kernel.Factor factor, int width) {
        Matrix solution = Matrices.random(matrix.nodes().size(), width, random);
        Matrix rightSides = Matrices.random(solution.rows(), width, random);
        rightSides.copyFrom(Matrices.product(Matrices.sparse(matrix), solution));
        factor.solve(rightSides, Workers.SERIAL);
        assertGapsUntouched(rightSides);
        return relativeError(rightSides, solution);
    }

    private static void assertGapsUntouched(Matrix view) {
        assertThat(Arrays.stream(view.data()).filter(Double::isFinite).count())
                .as("numbers in the array of %s", view)
                .isEqualTo((long) view.rows() * view.columns());
    }
}
