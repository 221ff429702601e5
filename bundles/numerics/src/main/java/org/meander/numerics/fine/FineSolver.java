package org.meander.numerics.fine;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.GridSolver;
import org.meander.api.method.Region;
import org.meander.api.method.TimeScheme;
import org.meander.api.method.Tools;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Timeline;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Forcing;
import org.meander.kit.local.LocalProblem;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Assembly;

/** Solves a problem on the fine grid, one step after another. One thread at a time may use it. */
public final class FineSolver {
    /** Steps are solved in runs of at most this many nodal values, unless the scheme couples a whole slab. */
    private static final int RUN_VALUES = 1 << 21;

    /** From this drift on, {@link Conservation} must test the equations, which it does on whole matrices. */
    private static final double MOST_SLICED_DRIFT = 1e-3;

    private final Problem problem;
    private final Tools tools;
    private final int longestRun;
    private final @Nullable FineKernel slicing;
    private final Deque<double[]> ready = new ArrayDeque<>();
    private double[] state;
    private int solved;
    private @Nullable Equations previous;
    private @Nullable LocalProblem factorised;
    private Region.@Nullable Step upcoming;

    /** The equations of a run of steps, with their conservation if the level of the solution could drift. */
    private record Equations(
            Region region, Run run, @Nullable Conservation conservation) {}

    /** Gives the nodal values at the end of each step of a run. */
    private interface Run {
        List<double[]> solve(double[] start, Forcing forcing);
    }

    /** The tools' kernel factorises, unless it is a {@link FineKernel}. */
    public FineSolver(Problem problem, Tools tools) {
        this(problem, tools, Integer.MAX_VALUE);
    }

    /** The same, with at most so many steps solved ahead and held. A scheme that couples a slab's steps holds those. */
    public FineSolver(Problem problem, Tools tools, int longestRun) {
        slicing = tools.kernel() instanceof FineKernel fine && sliced(tools.scheme(), fine.solver()) ? fine : null;
        this.longestRun = slicing == null ? longestRun : 1;
        this.problem = problem;
        this.tools = tools;
        state = problem.initial().copy().data();
    }

    /** Whether steps are solved one at a time as {@link SlicedEquations}. */
    static boolean sliced(TimeScheme scheme, GridSolver solver) {
        return scheme.causal() && solver.iterative();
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
        Region region = tools.scheme().causal()
                ? Regions.of(problem, equalSteps())
                : Regions.ofSlab(problem, solved / time.stepsPerSlab());
        Equations equations = equations(region);
        int steps = region.steps().size();
        Conservation conservation = equations.conservation();
        ready.addAll(
                conservation == null
                        ? equations.run().solve(state, forcing(steps, 0))
                        : conserving(equations.run(), conservation, steps));
        state = ready.getLast();
        solved += steps;
    }

    private Equations equations(Region region) {
        if (previous == null || !Regions.same(previous.region(), region)) {
            Conservation conservation = conservation(region);
            // The heap may have no room for two sets of equations.
            previous = null;
            previous = new Equations(region, prepare(region, conservation), conservation);
        }
        return previous;
    }

    private Run prepare(Region region, @Nullable Conservation conservation) {
        if (slicing != null && Conservation.drift(region) < MOST_SLICED_DRIFT) {
            double[] start = state.clone();
            Vectors.add(-1, Vectors.filled(start.length, conservation == null ? 0 : conservation.level(state)), start);
            return new SlicedEquations(region, tools, slicing, start)::solve;
        }
        factorised = new LocalProblem(Conservation.solvable(region), tools, factorised);
        Conservation.requireCoherent(region, factorised);
        return factorised::solve;
    }

    private @Nullable Conservation conservation(Region region) {
        if (!Conservation.needed(region)) {
            return null;
        }
        Conservation known = previous == null ? null : previous.conservation();
        return known != null && known.serves(region) ? known : new Conservation(region, tools);
    }

    /** Solves for the departure from the present level, and restores the stored amount. */
    private List<double[]> conserving(Run equations, Conservation conservation, int steps) {
        double level = conservation.level(state);
        double[] levels = Vectors.filled(state.length, level);
        double[] start = state.clone();
        Vectors.add(-1, levels, start);
        Forcing forcing = forcing(steps, level);
        List<double[]> solution = equations.solve(start, forcing);
        conservation.restore(start, forcing.loads(), solution);
        solution.forEach(nodal -> Vectors.add(1, levels, nodal));
        return solution;
    }

    /** What drives {@code u − level} in the next steps. */
    private Forcing forcing(int steps, double level) {
        Grid grid = problem.mesh().grid();
        Forcing forcing = Forcing.ofBoundary(problem, grid.whole(), solved, steps, level);
        tools.workers().forEach(steps, k -> {
            double[] density = Forcing.sourceDensity(problem, solved + k, level);
            forcing.addLoad(k, Assembly.load(grid, problem.mesh().time().dt(), density, 0));
        });
        return forcing;
    }

    /** The next steps for as long as their coefficients stay the same, so that one factor at a time is enough. */
    private List<Region.Step> equalSteps() {
        Region.Step first = upcoming == null ? Regions.step(problem, solved) : upcoming;
        upcoming = null;
        int most = Math.min(problem.mesh().time().steps() - solved, Math.max(1, RUN_VALUES / state.length));
        most = Math.min(most, longestRun);
        if (most > 1) {
            most = Math.min(most, Conservation.longestRun(Regions.of(problem, List.of(first))));
        }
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
