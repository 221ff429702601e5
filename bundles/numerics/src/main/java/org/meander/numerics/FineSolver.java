package org.meander.numerics;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.meander.api.method.Region;
import org.meander.api.method.Tools;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Timeline;

/** Solves a problem on the fine grid, one step after another. One thread at a time may use it. */
public final class FineSolver {
    /** Steps are solved in runs of at most this many nodal values, unless the scheme couples a whole slab. */
    private static final int RUN_VALUES = 1 << 21;

    private final Problem problem;
    private final Tools tools;
    private final Deque<double[]> ready = new ArrayDeque<>();
    private double[] state;
    private int solved;
    private @Nullable LocalProblem previous;
    private Region.@Nullable Step upcoming;

    public FineSolver(Problem problem, Tools tools) {
        this.problem = problem;
        this.tools = tools;
        state = problem.initial().copy().data();
    }

    /** The nodal values at the end of the next step. Do not change them. */
    public double[] next() {
        if (ready.isEmpty()) {
            solveRun();
        }
        return ready.removeFirst();
    }

    private void solveRun() {
        Timeline time = problem.mesh().time();
        if (solved == time.steps()) {
            throw new NoSuchElementException("all " + solved + " steps are solved");
        }
        Region region = tools.scheme().linearInTime()
                ? Regions.ofSlab(problem, solved / time.stepsPerSlab())
                : Regions.of(problem, equalSteps());
        int steps = region.steps().size();
        Forcing forcing = Forcing.ofBoundary(problem, region.grid().whole(), solved, steps, 0);
        tools.workers().forEach(steps, k -> {
            double[] density = Forcing.sourceDensity(problem, solved + k);
            forcing.addLoad(k, Assembly.load(region.grid(), time.dt(), density, 0));
        });
        LocalProblem equations = new LocalProblem(region, tools, previous);
        previous = equations;
        ready.addAll(equations.solve(state, forcing));
        state = ready.getLast();
        solved += steps;
    }

    /** The next steps for as long as their coefficients stay the same, so that one factor at a time is enough. */
    private List<Region.Step> equalSteps() {
        Region.Step first = upcoming == null ? Regions.step(problem, solved) : upcoming;
        upcoming = null;
        int most = Math.min(problem.mesh().time().steps() - solved, Math.max(1, RUN_VALUES / state.length));
        int count = 1;
        while (count < most) {
            Region.Step next = Regions.step(problem, solved + count);
            if (!Regions.same(first, next)) {
                upcoming = next;
                break;
            }
            count++;
        }
        return Collections.nCopies(count, first);
    }
}
