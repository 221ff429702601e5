package org.meander.engine.commands;

import org.meander.api.result.Result;
import org.meander.api.run.Meander;
import org.meander.engine.job.Session;
import org.meander.engine.results.Outputs;
import org.meander.engine.stages.accuracy.ErrorWarning;
import org.meander.engine.stages.basis.SolveRequest;
import org.meander.engine.stages.problem.ProblemStage;
import org.meander.engine.stages.problem.Setup;
import org.meander.engine.stages.solve.RangeWarning;
import org.meander.engine.stages.solve.Solution;
import org.meander.engine.stages.solve.WellWarnings;

/** {@code run}: case, problem, multiscale solution with its errors, outputs. */
public final class Run {
    private Run() {}

    /** The mode is not {@code FINE}. */
    public static Result execute(Session session, Meander.Mode mode) {
        Setup setup = ProblemStage.read(session, mode);
        Solution solution = Multiscale.solve(setup, SolveRequest.of(session, mode));
        ErrorWarning.giveIfLarge(solution);
        RangeWarning.give(solution);
        WellWarnings.give(solution);
        return Outputs.publish(session, solution.result());
    }
}
