package org.meander.fine.multigrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.algebra.StencilRows;
import org.meander.support.threads.ThreadWorkers;
import org.meander.testkit.Matrices;
import org.meander.testkit.PlainKernel;

/** Entries and solutions are small whole numbers, so that the right sides have no rounding at any contrast. */
final class HardMatricesTest {
    private static final Lattice NODES = new Lattice(26, 27, 18);
    private static final double CONTRAST = 1e8;

    private final double[] draws = new Random(1).doubles(NODES.size()).toArray();
    private final AtomicInteger most = new AtomicInteger();

    @Test
    void findsTheLevelsOfIslandsThatTheCoarseGridsLose() {
        StencilMatrix matrix = Matrices.diffusion(NODES, 1, node -> draws[node] < 0.06 ? CONTRAST : 1);
        assertSolves(matrix, node -> draws[node] < 0.06 ? 500 : smooth(node), 1e-7);
    }

    @Test
    void layersTakeFewIterations() {
        IntToDoubleFunction layers = node -> NODES.coordinate(node, 2) / 3 % 2 == 0 ? CONTRAST : 1;
        assertSolves(Matrices.diffusion(NODES, 1, layers), node -> Math.floorDiv(NODES.coordinate(node, 2), 3), 1e-7);
        assertThat(most.get()).isLessThan(25);
    }

    @Test
    void sevenPointsWithFlatCellsHolesAndWellsTakeFewIterations() {
        StencilMatrix matrix = new StencilMatrix(NODES);
        for (int node = 0; node < NODES.size(); node++) {
            matrix.values()[27 * node + 13] += node % 997 == 0 ? 1e12 : 1;
            for (int axis = 0; axis < 3; axis++) {
                int next = node + NODES.stride(axis);
                if (NODES.coordinate(node, axis) + 1 < NODES.extent(axis) && draws[node] > 0.1 && draws[next] > 0.1) {
                    double flow = axis == 2 ? 1e6 : 1e3;
                    matrix.values()[27 * node + 13 + Layout.stride(axis)] = -flow;
                    matrix.values()[27 * next + 13 - Layout.stride(axis)] = -flow;
                    matrix.values()[27 * node + 13] += flow;
                    matrix.values()[27 * next + 13] += flow;
                }
            }
        }
        assertSolves(matrix, HardMatricesTest::smooth, 1e-8);
        assertThat(most.get()).isLessThan(50);
    }

    @Test
    void resolvesASmallVariationOnALargeOffset() {
        assertSolves(Matrices.diffusion(NODES, 1, node -> 4), node -> 1e8 + smooth(node), 1e-13);
    }

    @Test
    void neitherThreadsNorVectorsChangeABit() {
        StencilMatrix matrix = Matrices.diffusion(NODES, 1, node -> 1 + 1e3 * draws[node]);
        Matrix plain = Matrix.column(draws.clone());
        factor(matrix, new Loops(), 100, Workers.SERIAL).solve(plain, Workers.SERIAL);
        try (ThreadWorkers workers = new ThreadWorkers(3)) {
            Matrix threaded = Matrix.column(draws.clone());
            factor(matrix, new VectorLoops(), 100, workers).solve(threaded, workers);
            assertThat(Arrays.equals(threaded.data(), plain.data())).isTrue();
        }
    }

    @Test
    void aSolveThatDoesNotConvergeOrIsCancelledGivesNoResult() {
        Kernel.Factor factor = factor(Matrices.diffusion(NODES, 1, node -> 10), new Loops(), 2, Workers.SERIAL);
        assertThatThrownBy(() -> factor.solve(Matrix.column(draws.clone()), Workers.SERIAL))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("did not converge in 2 iterations");
        ThreadWorkers cancelled = new ThreadWorkers(1);
        cancelled.close();
        assertThatThrownBy(() -> factor.solve(Matrix.column(draws.clone()), cancelled))
                .isInstanceOf(CancellationException.class);
    }

    private static double smooth(int node) {
        return NODES.coordinate(node, 0) * NODES.coordinate(node, 1) + 7 * NODES.coordinate(node, 2);
    }

    private void assertSolves(StencilMatrix matrix, IntToDoubleFunction solution, double tolerance) {
        Matrix expected = new Matrix(NODES.size(), 1);
        Arrays.setAll(expected.data(), solution);
        Matrix actual = Matrices.product(Matrices.sparse(matrix), expected);
        factor(matrix, new Loops(), 2000, Workers.SERIAL).solve(actual, Workers.SERIAL);
        assertThat(Matrices.relativeError(actual, expected)).isLessThan(tolerance);
    }

    private Kernel.Factor factor(StencilMatrix matrix, Loops loops, int limit, Workers workers) {
        return new MultigridFactor(StencilRows.of(matrix), loops, limit, new PlainKernel(), workers, most::set);
    }
}
