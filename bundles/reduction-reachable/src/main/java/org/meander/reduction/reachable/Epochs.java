package org.meander.reduction.reachable;

import org.meander.api.method.Region;
import org.meander.api.problem.Problem;
import org.meander.kit.local.Regions;

/** Walks through a problem's epochs: the runs of steps that have the same coefficients. */
final class Epochs {
    private final Problem problem;
    private Region.Step coefficients;
    private Region.Step upcoming;
    private int first;
    private int end;

    Epochs(Problem problem) {
        this.problem = problem;
        upcoming = Regions.step(problem, 0);
        coefficients = upcoming;
    }

    /** Moves to the next epoch, if there is one. */
    boolean next() {
        int steps = problem.mesh().time().steps();
        if (end == steps) {
            return false;
        }
        first = end;
        coefficients = upcoming;
        for (end++; end < steps; end++) {
            upcoming = Regions.step(problem, end);
            if (!Regions.same(coefficients, upcoming)) {
                break;
            }
        }
        return true;
    }

    Region.Step coefficients() {
        return coefficients;
    }

    int first() {
        return first;
    }

    int length() {
        return end - first;
    }

    boolean last() {
        return end == problem.mesh().time().steps();
    }
}
