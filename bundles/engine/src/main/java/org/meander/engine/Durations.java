package org.meander.engine;

import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Mesh;
import org.meander.engine.providers.Kind;
import org.meander.numerics.FactorSize;

/** Estimates times from counts of operations. The rates are those of one core with AVX2 or better. */
final class Durations {
    /** Operations a second in factorisations and in solves with many right sides, with the Vector API and without. */
    private static final double SIMD_RATE = 10e9;

    private static final double PORTABLE_RATE = 1.5e9;
    /** The share of those rates that a build keeps up, with its products, blending and traffic to memory. */
    private static final double BUILD_SHARE = 0.65;
    /** A solve with one right side waits for memory, whatever the kernel. */
    private static final double SINGLE_SOLVE_RATE = 2e9;
    /** The time to sample the source and assemble the load, for each node and step. */
    private static final double SECONDS_PER_VALUE = 3e-8;
    /** How many marches a slab of a scheme that is linear in time takes. */
    private static final double ITERATIONS = 25;
    /** What each further thread adds to the speed of one. */
    private static final double THREAD_GAIN = 0.8;
    /** The time that a fresh virtual machine loses until the kernel is compiled. */
    private static final double WARM_UP = 0.5;

    private Durations() {}

    static double ofBuild(Setup setup, double operations) {
        return WARM_UP + operations / (BUILD_SHARE * rate(setup));
    }

    static double ofFineSolve(Setup setup) {
        Mesh mesh = setup.problem().mesh();
        Lattice nodes = mesh.grid().nodes();
        double entries = FactorSize.entries(nodes);
        // The operations for each entry grow with the first separator, which crosses the longest axis.
        double separator = (double) nodes.size() / Math.max(nodes.nx(), Math.max(nodes.ny(), nodes.nz()));
        double factorising = entries * separator * (mesh.grid().dimension() == 3 ? 0.65 : 0.5) / rate(setup);
        double marches = setup.tools().scheme().linearInTime() ? ITERATIONS : 1;
        double step = marches * 4 * entries / SINGLE_SOLVE_RATE + SECONDS_PER_VALUE * nodes.size();
        return WARM_UP
                + (setup.medium().changes(mesh.time()) + 1) * factorising
                + mesh.time().steps() * step;
    }

    private static double rate(Setup setup) {
        int threads =
                Math.min(setup.tools().workers().threads(), Runtime.getRuntime().availableProcessors());
        boolean simd = setup.selection().offer(Kind.KERNEL).name().equals("simd");
        return (simd ? SIMD_RATE : PORTABLE_RATE) * (1 + THREAD_GAIN * (threads - 1));
    }
}
