package org.meander.engine.stages.solve;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.api.problem.Wellbore;
import org.meander.engine.stages.problem.Setup;

/**
 * A constant that the whole initial state lies beyond, such as a reservoir's pressure. The rounding of a fine solve grows
 * with the contrast and with the size of the solution, and under a large offset it would pass for an error of the
 * multiscale solution. So a reference is solved without the offset, which is added afterwards.
 */
record Offset(double level) {
    static final Offset NONE = new Offset(0);

    /** The initial value that is nearest to zero, if all have one sign. */
    static Offset of(Setup setup) {
        if (setup.medium().reaction().isPresent()) {
            // A reaction draws the solution to zero, so it has no level of its own.
            return NONE;
        }
        Problem problem = setup.problem();
        DoubleSummaryStatistics initial =
                Arrays.stream(problem.initial().copy().data()).summaryStatistics();
        return new Offset(Math.max(0, initial.getMin()) + Math.min(0, initial.getMax()));
    }

    /** The problem whose solution is this much lower. */
    Problem takenFrom(Problem problem) {
        if (level == 0) {
            return problem;
        }
        Map<Side, BoundaryCondition> boundary = new HashMap<>(problem.boundary());
        boundary.replaceAll((side, condition) -> takenFrom(condition));
        return new Problem(
                problem.mesh(),
                problem.medium(),
                boundary,
                Matrix.column(plus(-level, problem.initial().copy().data())),
                problem.source(),
                problem.wells(),
                problem.probes(),
                problem.outputSteps(),
                problem.wellbores().stream()
                        .map(well ->
                                new Wellbore(well.name(), well.connections(), well.controls(), well.offset() + level))
                        .toList());
    }

    /** Leaves the given array as it is. */
    double[] addedTo(double[] nodal) {
        return level == 0 ? nodal : plus(level, nodal);
    }

    private BoundaryCondition takenFrom(BoundaryCondition condition) {
        if (condition instanceof BoundaryCondition.Value given) {
            return new BoundaryCondition.Value((x, y, z, t) -> given.value().at(x, y, z, t) - level);
        }
        if (condition instanceof BoundaryCondition.Transfer given) {
            return new BoundaryCondition.Transfer(
                    given.coefficient(), (x, y, z, t) -> given.ambient().at(x, y, z, t) - level);
        }
        return condition;
    }

    private static double[] plus(double constant, double[] values) {
        return Arrays.stream(values).map(value -> value + constant).toArray();
    }
}
