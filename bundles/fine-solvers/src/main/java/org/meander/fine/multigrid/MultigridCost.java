package org.meander.fine.multigrid;

import org.meander.api.algebra.GridSolver.Cost;
import org.meander.api.algebra.GridSolver.Workload;

/** Estimates of time and memory. The iterations are those of a moderately rough medium. */
final class MultigridCost {
    /** The time that a fresh virtual machine loses until the loops are compiled. */
    private static final double WARM_UP = 1.1;

    /** Seconds for each node in 3D: to assemble a matrix and build its levels, and for one iteration. */
    private static final double SET_UP = 7e-7;

    private static final double ITERATION = 2.8e-8;

    /** The iterations of a step of a march, and of a solve with no known start. */
    private static final double STEP_ITERATIONS = 14;

    private static final double COLD_ITERATIONS = 24;

    /** What each further thread adds to the speed of one. */
    private static final double THREAD_GAIN = 0.5;

    /** Values of eight bytes for each node: in a diagonal and its copy for the smoother, and in the rest of the levels. */
    private static final double DIAGONAL = 1.5;

    private static final double LEVELS_2D = 7.5;
    private static final double LEVELS_3D = 11;

    /** The same in the vectors of one right side. */
    private static final double ITERATE = 7;

    private MultigridCost() {}

    static Cost of(Workload work, int threads) {
        int nodes = work.nodes().size();
        boolean flat = work.nodes().nz() == 1;
        int cores = flat ? 1 : Math.min(threads, Runtime.getRuntime().availableProcessors());
        double iterations = STEP_ITERATIONS * work.steps() + COLD_ITERATIONS * work.others();
        double seconds = nodes * (SET_UP * work.matrices() + ITERATION * iterations) / (1 + THREAD_GAIN * (cores - 1));
        double vectors = Math.max(
                work.steps() > 0 ? ITERATE + Marching.vectors(nodes) : 0,
                work.others() > 0 ? ITERATE * MultigridFactor.batch(nodes) : 0);
        double values = work.held() * (DIAGONAL * work.diagonals() + (flat ? LEVELS_2D : LEVELS_3D)) + vectors;
        return new Cost(WARM_UP + seconds, Double.BYTES * values * nodes);
    }
}
