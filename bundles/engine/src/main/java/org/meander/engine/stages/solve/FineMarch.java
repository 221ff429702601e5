package org.meander.engine.stages.solve;

import java.util.List;
import java.util.Optional;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Region;
import org.meander.api.problem.Problem;
import org.meander.api.run.Meander;
import org.meander.engine.providers.Kind;
import org.meander.engine.results.Recording;
import org.meander.engine.results.Summary;
import org.meander.engine.stages.problem.CaseSummary;
import org.meander.engine.stages.problem.FiniteCheck;
import org.meander.engine.stages.problem.Memory;
import org.meander.engine.stages.problem.Setup;
import org.meander.kit.local.Regions;
import org.meander.numerics.fine.Balance;
import org.meander.support.input.Wording;

/** Solves a case on the fine grid alone, and records the solution as its steps pass. */
public final class FineMarch {
    /** The fine equations conserve exactly, so a share of this size is far beyond the rounding of a sound solve. */
    private static final double UNBALANCED = 1e-3;

    private FineMarch() {}

    /** The heap that {@link #solve} needs. */
    public static double bytes(Setup setup) {
        return setup.fineBytes() + Memory.ofResult(setup.problem());
    }

    /** Refuses a case that does not fit the heap. */
    public static Solution solve(Setup setup) {
        Memory.require(setup, bytes(setup), Meander.Mode.FINE);
        Memory.makeRoom(setup.session().cache(), bytes(setup));
        return FiniteCheck.blamingTools(setup, () -> march(setup));
    }

    private static Solution march(Setup setup) {
        Problem problem = setup.problem();
        FineSolution fine = new FineSolution(setup, Offset.NONE, 0);
        Recording recording = new Recording(problem, false);
        Balance balance = new Balance(problem, setup.tools());
        int steps = problem.mesh().time().steps();
        for (int step = 0; step < steps; step++) {
            setup.session().update("fine solve", step, steps);
            double[] nodal = fine.next();
            Region.Step coefficients = Regions.step(problem, step);
            recording.probeFine(step, nodal);
            recording.field(step, nodal, null, null);
            setup.run(Kind.SCHEME, unused -> balance.add(coefficients, nodal));
        }
        setup.session().update("fine solve", steps, steps);
        if (balance.relativeResidual() > UNBALANCED) {
            setup.session()
                    .warn("The fine solution does not balance: " + Wording.number(100 * balance.relativeResidual(), 2)
                            + " % of all that moved is unaccounted for. Rounding does that at extreme contrasts; lower the contrast,"
                            + " or compare with another method.fine-solver.");
        }
        Summary summary = CaseSummary.start(setup, List.of(Kind.SCHEME, Kind.KERNEL));
        fine.use().addTo(summary);
        summary.solution(recording);
        summary.balance(balance, problem.mesh().grid());
        recording.accounts(balance.accounts());
        summary.put("seconds", "fine", fine.seconds());
        return new Solution(setup, summary, recording, Optional.empty(), List.of(), new Matrix(0, 1));
    }
}
