package org.meander.engine.stages.solve;

import java.util.List;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Wellbore;
import org.meander.api.result.WellHistory;
import org.meander.numerics.discretisation.WellLimits;

/** Warns of the wells of a solution that pass a limit of their control, or that cannot take their rate. */
public final class WellWarnings {
    private WellWarnings() {}

    public static void give(Solution solution) {
        Problem problem = solution.setup().problem();
        Timeline time = problem.mesh().time();
        List<WellHistory> histories = solution.recording().wells();
        for (int i = 0; i < histories.size(); i++) {
            Wellbore well = problem.wellbores().get(i);
            WellLimits.warnings(histories.get(i), step -> well.control(time, step), time)
                    .forEach(solution.setup().session()::warn);
        }
    }
}
