package org.meander.kit.cost;

import org.meander.api.algebra.GridSolver.Workload;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;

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
    private static final double SINGLE_SOLVE_RATE = 3e9;

    /** A few right sides share that wait. */
    private static final double FEW_SOLVES_RATE = 12e9;

    /** The time to sample the source and assemble the load, for each node and step. */
    private static final double SECONDS_PER_VALUE = 2e-8;

    /** What each further thread adds to the speed of one. */
    private static final double THREAD_GAIN = 0.8;

    /** The time that a fresh virtual machine loses until a build, or a fine solve, is compiled. */
    private static final double WARM_UP = 0.35;

    private static final double FINE_WARM_UP = 0.15;

    /** The seconds of a build whose plan counts so many operations. */
    public double build(double operations) {
        return WARM_UP + operations / rate();
    }

    /**
     * The seconds of a fine solve.
     *
     * @param changes how many steps have another conductivity than the one before
     */
    public double fineSolve(CostModel costs, int changes) {
        Lattice nodes = costs.mesh().grid().nodes();
        int steps = costs.mesh().time().steps();
        return direct(new Workload(nodes, changes + 1, 1, costs.effort().marches() * steps, 0))
                + SECONDS_PER_VALUE * nodes.size() * steps;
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
        return kernel.operationsPerSecond() * (1 + THREAD_GAIN * (cores - 1));
    }
}
