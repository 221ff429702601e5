package org.meander.engine.stages.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.Tools;
import org.meander.engine.job.Stopwatch;
import org.meander.engine.providers.Kind;
import org.meander.engine.stages.problem.FiniteCheck;
import org.meander.engine.stages.problem.Setup;
import org.meander.kit.basis.CoarseMarch;
import org.meander.numerics.discretisation.Gauges;

/** Solves the coarse problems of the slabs in order. A matrix that a resting medium repeats is factorised once. */
final class CoarseProblems {
    private record Factorised(CoarseMatrix matrix, CoarseSolver.Prepared prepared) {}

    private final Setup setup;
    private final Tools tools;
    private final Stopwatch clock = new Stopwatch();
    private double[] coefficients = new double[0];
    private @Nullable Factorised last;

    CoarseProblems(Setup setup) {
        this.setup = setup;
        tools = setup.tools();
    }

    /** Finds the next slab's coefficients, and returns its probe values. */
    Matrix solve(ReducedSlab slab) {
        coefficients = Arrays.copyOf(coefficients, slab.first() + slab.size());
        clock.start();
        Matrix all = Matrix.column(coefficients);
        Matrix load = CoarseMarch.ownLoad(slab);
        setup.run(
                Kind.SOLVER,
                solver -> CoarseMarch.solveSlab(
                        slab, prepared(slab.matrix(), solver), load, all, tools.kernel(), tools.workers()));
        FiniteCheck.requireFinite(setup, Kind.SOLVER, "a solution", load.data());
        Matrix probes = setup.call(Kind.BASIS, unused -> CoarseMarch.read(slab.probes(), all, tools.kernel()));
        FiniteCheck.requireFinite(setup, Kind.BASIS, "a probe history", probes.data());
        clock.stop();
        return withoutWells(probes);
    }

    /** A run reads its wells off the fields. */
    private Matrix withoutWells(Matrix gauges) {
        int steps = setup.problem().mesh().time().stepsPerSlab();
        Matrix table = Matrix.of(gauges.data(), steps, Gauges.count(setup.problem()));
        return Matrix.column(
                table.columns(0, setup.problem().probes().size()).copy().data());
    }

    /** Those of all slabs so far. Do not change them. */
    double[] coefficients() {
        return coefficients;
    }

    double seconds() {
        return clock.seconds();
    }

    private CoarseSolver.Prepared prepared(CoarseMatrix matrix, CoarseSolver solver) {
        if (last == null || !last.matrix.entries().sameAs(matrix.entries())) {
            last = null; // Frees the old factors before the new ones are made.
            last = new Factorised(matrix, solver.prepare(matrix, setup.method(), tools.kernel(), tools.workers()));
        }
        return last.prepared;
    }
}
