package org.meander.engine.stages.solve;

import java.util.List;
import java.util.Optional;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.BasisMarch;
import org.meander.api.method.BasisSlab;
import org.meander.api.method.FineField;
import org.meander.api.method.ReducedSlab;
import org.meander.api.problem.Problem;
import org.meander.engine.job.Stopwatch;
import org.meander.engine.providers.Kind;
import org.meander.engine.stages.basis.BasisStage;
import org.meander.engine.stages.problem.Setup;
import org.meander.numerics.discretisation.Elements;

/** The march that a basis provider has in place of the reduced equations, with its results checked and its time taken. */
final class ProviderMarch {
    private final Setup setup;
    private final BasisMarch march;
    private final Stopwatch clock = new Stopwatch();
    private long unknowns;

    private ProviderMarch(Setup setup, BasisMarch march) {
        this.setup = setup;
        this.march = march;
    }

    /** The march of a plan, if it has one. */
    static Optional<ProviderMarch> of(BasisStage basis) {
        return basis.march(new CheckedSolver(basis.setup())).map(march -> new ProviderMarch(basis.setup(), march));
    }

    BasisMarch.Solved next(BasisSlab slab) {
        BasisMarch.Solved solved = clock.time(() -> setup.call(Kind.BASIS, unused -> march.next(slab)));
        unknowns += solved.unknowns();
        return solved;
    }

    /** The values of a slab's fields at the probes, laid out as those of {@link ReducedSlab#probes()}. */
    Matrix probes(List<FineField> fields) {
        Problem problem = setup.problem();
        int probes = problem.probes().size();
        Matrix values = new Matrix(fields.size() * probes, 1);
        for (int step = 0; step < fields.size() && probes > 0; step++) {
            double[] nodal = fields.get(step).nodal(problem.mesh().grid());
            values.rows(step * probes, probes).copyFrom(Matrix.column(Elements.atProbes(problem, nodal)));
        }
        return values;
    }

    /** The coarse unknowns of all slabs so far. */
    long unknowns() {
        return unknowns;
    }

    double seconds() {
        return clock.seconds();
    }
}
