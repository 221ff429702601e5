package org.meander.engine.stages.solve;

import java.util.function.Function;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.input.Setting;
import org.meander.engine.providers.Kind;
import org.meander.engine.stages.problem.FiniteCheck;
import org.meander.engine.stages.problem.Setup;

/** The case's coarse solver, whose mistakes are laid on it and not on the basis that calls it. */
record CheckedSolver(Setup setup) implements CoarseSolver {
    @Override
    public Prepared prepare(CoarseMatrix matrix, Setting method, Kernel kernel, Workers workers) {
        return checked(matrix, solver -> solver.prepare(matrix, method, kernel, workers));
    }

    @Override
    public Prepared prepareRoughly(CoarseMatrix matrix, Setting method, Kernel kernel, Workers workers) {
        return checked(matrix, solver -> solver.prepareRoughly(matrix, method, kernel, workers));
    }

    private Prepared checked(CoarseMatrix matrix, Function<CoarseSolver, Prepared> preparation) {
        FiniteCheck.requireFinite(
                setup, Kind.BASIS, "a coarse matrix", matrix.entries().values());
        Prepared prepared = setup.call(Kind.SOLVER, preparation);
        return (sides, threads) -> {
            FiniteCheck.requireFinite(setup, Kind.BASIS, "a load", sides.data());
            setup.run(Kind.SOLVER, unused -> prepared.solve(sides, threads));
            FiniteCheck.requireFinite(setup, Kind.SOLVER, "a solution", sides.data());
        };
    }
}
