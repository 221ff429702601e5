package org.meander.kit.cost;

import org.meander.api.algebra.GridSolver.Workload;
import org.meander.api.algebra.Kernel;

/**
 * Turns counts of operations into seconds on this machine. The constants are fitted to benchmarks; see
 * docs/performance.md.
 *
 * @param threads those of the job
 */
public record TimeModel(Kernel kernel, int threads) {
    /** The share of a factorisation that a move leaves to do again. */
    private static final double REDONE = 0.5;

    /** A solve with one right side waits for memory, whatever the kernel. */
    private static final double SINGLE_SOLVE_RATE = 2.2e9;

    /** A few right sides share that wait. */
    private static final double FEW_SOLVES_RATE = 8.7e9;

    /** The share of its best rate that a kernel keeps up on a machine that others use too. */
    private static final double SUSTAINED = 0.73;

    /** What each further thread adds to the speed of one. */
    private static final double THREAD_GAIN = 0.8;

    /** The time that a fresh virtual machine loses until the kernel of a build, or of a fine solve, is compiled. */
    private static final double WARM_UP = 0.55;

    private static final double FINE_WARM_UP = 0.21;

    /** The other code of a build is compiled while it runs, so up to this many seconds of work take twice as long. */
    private static final double COLD_WORK = 1;

    /** The seconds of a build whose plan counts so many operations. */
    public double build(double operations) {
        double work = operations / rate();
        return WARM_UP + work + Math.min(work, COLD_WORK);
    }

    /** The seconds that the kernel's factorisations and solves take in some work on the fine grid. */
    public double direct(Workload work) {
        double solve = 4 * FactorSize.entries(work.nodes());
        return FINE_WARM_UP
                + (1 + REDONE * (work.matrices() - 1)) * FactorSize.operations(work.nodes()) / rate()
                + work.steps() * solve / SINGLE_SOLVE_RATE
                + work.others() * solve / Math.min(rate(), FEW_SOLVES_RATE);
    }

    private double rate() {
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        return SUSTAINED * kernel.operationsPerSecond() * (1 + THREAD_GAIN * (cores - 1));
    }
}
