package org.meander.fine.multigrid;

import static org.meander.fine.multigrid.Layout.ACROSS;
import static org.meander.fine.multigrid.Layout.THROUGH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.kit.cost.FactorSize;

/**
 * The levels of a matrix, and the V-cycle on them that preconditions it.
 *
 * <p>Each level halves one of the two axes across the lines, whichever is more strongly joined. Lines are never
 * coarsened: the smoother solves them exactly, and thin layers keep their own unknowns on every level.
 */
final class Hierarchy {
    /** Coarsening ends when a Cholesky factor has at most this many entries for each node of the fine grid. */
    static final double COARSEST_ENTRIES = 3;

    /** Two axes whose strengths are within this ratio are halved one after the other with no smoothing in between. */
    private static final double ALIKE = 2;

    private final List<Level> levels = new ArrayList<>();
    private final Coarsest coarsest;
    private final Layout last;
    private final Loops loops;

    private record Level(@Nullable LineSmoother smoother, Interpolation interpolation) {}

    /** Takes the matrix times {@code scale}, which brings it into the range of single precision. */
    Hierarchy(Diagonals fine, double scale, Loops loops, Kernel kernel, Workers workers) {
        this.loops = loops;
        Diagonals matrix = fine;
        int pending = -1;
        while (!smallEnough(matrix.layout.nodes, fine.layout.nodes)) {
            int axis = pending;
            LineSmoother smoother = null;
            pending = -1;
            if (axis < 0) {
                smoother = new LineSmoother(matrix, scale, loops, workers);
                double across = strength(matrix, ACROSS);
                double through = strength(matrix, THROUGH);
                axis = across > through ? ACROSS : THROUGH;
                if (ALIKE * Math.min(across, through) > Math.max(across, through)) {
                    axis = THROUGH;
                    pending = ACROSS;
                }
            }
            Interpolation interpolation = new Interpolation(matrix, axis, workers);
            levels.add(new Level(smoother, interpolation));
            matrix = Galerkin.product(matrix, interpolation, workers);
        }
        last = matrix.layout;
        coarsest = new Coarsest(matrix, scale, kernel, workers);
    }

    private static boolean smallEnough(Lattice nodes, Lattice fine) {
        return nodes.nx() * nodes.nz() == 1 || FactorSize.entries(nodes) <= COARSEST_ENTRIES * fine.size();
    }

    /** Negative if the axis cannot be halved. */
    private static double strength(Diagonals matrix, int axis) {
        return matrix.layout.nodes.extent(axis) == 1 ? -1 : Math.max(0, matrix.strength(axis));
    }

    /** The vectors of one right side on each level, from the finest down. */
    LevelVectors[] newVectors() {
        LevelVectors[] vectors = new LevelVectors[levels.size() + 1];
        Arrays.setAll(
                vectors, k -> new LevelVectors(k < levels.size() ? levels.get(k).interpolation().fine : last));
        return vectors;
    }

    /**
     * Sets each finest solution to about the inverse times its right side. The right sides pass through each plane
     * together, so that they share the reading of its matrix.
     */
    void cycle(List<LevelVectors[]> batch, Workers workers) {
        cycle(0, batch, workers);
    }

    private void cycle(int depth, List<LevelVectors[]> batch, Workers workers) {
        LevelVectors[] here = at(depth, batch);
        if (depth == levels.size()) {
            coarsest.solve(here, workers);
            return;
        }
        LevelVectors[] below = at(depth + 1, batch);
        LineSmoother smoother = levels.get(depth).smoother();
        Interpolation interpolation = levels.get(depth).interpolation();
        Layout layout = interpolation.fine;
        if (smoother != null) {
            smoother.down(here, workers);
        }
        interpolation.coarse.forEachPlane(workers, plane -> {
            for (int k = 0; k < here.length; k++) {
                float[] residual = smoother == null ? here[k].right : here[k].residual;
                interpolation.restrict(residual, below[k].right, plane, loops);
            }
        });
        cycle(depth + 1, batch, workers);
        layout.forEachPlane(workers, plane -> {
            for (int k = 0; k < here.length; k++) {
                if (smoother == null) {
                    Arrays.fill(here[k].solution, layout.start(plane, 0), layout.start(plane + 1, 0), 0);
                }
                interpolation.interpolate(below[k].solution, here[k].solution, here[k].residual, plane, loops);
            }
        });
        if (smoother != null) {
            smoother.up(here, workers);
        }
    }

    private static LevelVectors[] at(int depth, List<LevelVectors[]> batch) {
        LevelVectors[] vectors = new LevelVectors[batch.size()];
        for (int k = 0; k < vectors.length; k++) {
            vectors[k] = batch.get(k)[depth];
        }
        return vectors;
    }
}
