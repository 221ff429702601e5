package org.meander.fine.multigrid;

import java.util.Arrays;
import org.meander.api.Workers;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.algebra.StencilRows;
import org.meander.api.problem.Grid;
import org.meander.numerics.discretisation.Assembly;

/**
 * How fast a sweep of multigrid's smoother reads its data on one thread, and how fast that thread can stream as much. It is
 * in the smoother's package so that the smoother need not be public. Both rates are in GB/s.
 */
public record SmootherRate(double smoother, double memory) {
    /** A sweep must move 12 diagonals between lines, 2 of the lines' factors, the right side, and the solution both ways. */
    private static final int ARRAYS = 17;

    /** The fastest of some rounds, on a cube with so many cells along each side. */
    public static SmootherRate measure(int side, int rounds) {
        Grid grid = new Grid(3, new Lattice(side, side, side), 1, 1, 1);
        double[] ones = new double[grid.cells().size()];
        Arrays.fill(ones, 1);
        // A mass matrix has a full stencil, and the time of a sweep does not depend on the values.
        StencilMatrix mass = new StencilMatrix(grid.nodes());
        Assembly.addMass(mass, grid, 1, ones);
        Diagonals matrix = new FineMatrix(StencilRows.of(mass), Workers.SERIAL).diagonals;
        LineSmoother smoother = new LineSmoother(matrix, 1, Loops.best(), Workers.SERIAL);
        LevelVectors[] vectors = {new LevelVectors(matrix.layout)};
        Arrays.fill(vectors[0].right, 1);

        double bytes = (double) ARRAYS * Float.BYTES * grid.nodes().size();
        double[][] triad = new double[3][(int) (bytes / Double.BYTES / 3)];
        double sweeping = Double.POSITIVE_INFINITY;
        double streaming = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds; round++) {
            sweeping = Math.min(sweeping, nanoseconds(() -> smoother.up(vectors, Workers.SERIAL)));
            streaming = Math.min(streaming, nanoseconds(() -> triad(triad[0], triad[1], triad[2])));
        }
        return new SmootherRate(bytes / sweeping, bytes / streaming);
    }

    /** The last loop of McCalpin's STREAM. */
    private static void triad(double[] a, double[] b, double[] c) {
        for (int i = 0; i < a.length; i++) {
            a[i] = b[i] + 3 * c[i];
        }
    }

    private static double nanoseconds(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return (double) (System.nanoTime() - started);
    }
}
