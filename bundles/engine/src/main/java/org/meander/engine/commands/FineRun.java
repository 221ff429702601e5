package org.meander.engine.commands;

import org.meander.api.InputException;
import org.meander.api.result.Result;
import org.meander.api.run.Meander;
import org.meander.engine.job.Session;
import org.meander.engine.results.Outputs;
import org.meander.engine.stages.problem.ProblemStage;
import org.meander.engine.stages.problem.Setup;
import org.meander.engine.stages.solve.FineMarch;
import org.meander.engine.stages.solve.RangeWarning;
import org.meander.engine.stages.solve.Solution;
import org.meander.engine.stages.solve.WellWarnings;

/** {@code run --fine}: case, problem, fine solution, outputs. */
public final class FineRun {
    private FineRun() {}

    public static Result execute(Session session) {
        if (session.job().model().isPresent()) {
            throw new InputException("--fine solves on the fine grid alone and uses no model; leave out --model");
        }
        Setup setup = ProblemStage.read(session, Meander.Mode.FINE);
        Solution solution = FineMarch.solve(setup);
        RangeWarning.give(solution);
        WellWarnings.give(solution);
        return Outputs.publish(session, solution.result());
    }
}
