package org.meander.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.GridSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.algebra.StencilRows;

/** What every fine solver must do. Right sides are made from known solutions, so no other solver is trusted. */
public abstract class GridSolverContract extends ProviderContract<GridSolver> {
    private static final Lattice BOX = new Lattice(12, 9, 7);

    /** The kernel that the solver is given. */
    protected Kernel kernel() {
        return new PlainKernel();
    }

    @Test
    void solvesOnLatticesOfAnyShape() {
        for (Lattice nodes : List.of(
                BOX, new Lattice(2, 2, 1), new Lattice(2, 2, 2), new Lattice(33, 18, 1), new Lattice(3, 40, 2))) {
            StencilMatrix matrix = rough(nodes, 1);
            assertSolves(matrix, factor(matrix, Workers.SERIAL), 1);
        }
    }

    @Test
    void solvesAnyNumberOfRightSides() {
        StencilMatrix matrix = rough(BOX, 2);
        Kernel.Factor factor = factor(matrix, Workers.SERIAL);
        for (int columns : new int[] {0, 2, 9}) {
            assertSolves(matrix, factor, columns);
        }
    }

    @Test
    void givesZeroForZero() {
        Matrix zero = new Matrix(BOX.size(), 1);
        factor(rough(BOX, 3), Workers.SERIAL).solve(zero, Workers.SERIAL);
        assertThat(zero.data()).containsOnly(0);
    }

    @Test
    void marchesFromAnyStart() {
        StencilMatrix matrix = rough(BOX, 4);
        double[] start = new Random(4).doubles(BOX.size(), -100, 100).toArray();
        Kernel.Factor march = provider().marching(factor(matrix, Workers.SERIAL), start);
        for (int step = 0; step < 30; step++) {
            // Every second step repeats the one before.
            assertSolves(matrix, march, Matrices.random(BOX.size(), 1, new Random(step / 2)));
        }
    }

    @Test
    void givesTheSameBitsOnAnyThreadsAndAfterAnyFactor() {
        StencilMatrix matrix = rough(BOX, 5);
        Matrix serial = Matrices.random(BOX.size(), 3, new Random(5)).copy();
        Matrix threaded = serial.copy();
        factor(matrix, Workers.SERIAL).solve(serial, Workers.SERIAL);
        Workers threads = new ThreadPerTask();
        provider()
                .factor(StencilRows.of(matrix), factor(rough(BOX, 6), threads), kernel(), threads, count -> {})
                .solve(threaded, threads);
        assertThat(threaded.data()).isEqualTo(serial.data());
    }

    @Test
    void reportsIterationsIfItIterates() {
        StencilMatrix matrix = rough(BOX, 7);
        AtomicInteger reports = new AtomicInteger();
        Kernel.Factor factor = provider()
                .factor(StencilRows.of(matrix), null, kernel(), Workers.SERIAL, count -> reports.incrementAndGet());
        assertSolves(matrix, factor, 3);
        assertThat(reports).hasValue(provider().iterative() ? 3 : 0);
    }

    @Test
    void refusesAMatrixThatIsNotPositiveDefinite() {
        StencilMatrix matrix = Matrices.diffusion(BOX, -0.5, node -> 1);
        Matrix right = Matrices.random(BOX.size(), 1, new Random(8));
        assertThatThrownBy(() -> factor(matrix, Workers.SERIAL).solve(right, Workers.SERIAL))
                .isInstanceOf(SolveException.class);
    }

    @Test
    void estimatesMoreForALargerGrid() {
        GridSolver.Cost small = provider().cost(new GridSolver.Workload(BOX, 14, 2, 1, 10, 0), kernel(), 1);
        GridSolver.Cost large =
                provider().cost(new GridSolver.Workload(new Lattice(60, 60, 60), 14, 2, 1, 10, 0), kernel(), 1);
        assertThat(small.seconds()).isPositive().isLessThan(large.seconds());
        assertThat(small.bytes()).isPositive().isLessThan(large.bytes());
    }

    /** A contrast of 1e4, with a tenth of the nodes joined to no other. */
    private static StencilMatrix rough(Lattice nodes, long seed) {
        double[] draws = new Random(seed).doubles(nodes.size()).toArray();
        return Matrices.diffusion(nodes, 0.5, node -> draws[node] < 0.1 ? 0 : Math.pow(1e4, draws[node]));
    }

    private Kernel.Factor factor(StencilMatrix matrix, Workers workers) {
        return provider().factor(StencilRows.of(matrix), null, kernel(), workers, count -> {});
    }

    private static void assertSolves(StencilMatrix matrix, Kernel.Factor factor, int columns) {
        assertSolves(matrix, factor, Matrices.random(matrix.nodes().size(), columns, new Random(columns)));
    }

    private static void assertSolves(StencilMatrix matrix, Kernel.Factor factor, Matrix expected) {
        Matrix actual = Matrices.random(expected.rows(), expected.columns(), new Random(1));
        actual.copyFrom(Matrices.product(Matrices.sparse(matrix), expected));
        factor.solve(actual, Workers.SERIAL);
        assertThat(Matrices.relativeError(actual, expected)).isLessThan(1e-8);
    }
}
