package org.meander.numerics.fine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Forcing;
import org.meander.numerics.discretisation.BoxSide;

/**
 * Watches a solution for values that the maximum principle forbids, and keeps no field.
 *
 * <p>The exact solution stays between the least and the greatest of the initial, boundary and ambient values so far. A step
 * with a source f widens that range by {@code δt f / c} on the side of its sign, and a flux through a side lifts the bound
 * on the side of its sign altogether. A cell with a sink s draws the solution towards {@code f / s}.
 */
public final class RangeCheck {
    /** Less than this share of the solution's size is rounding, as in a state at rest. */
    private static final double ROUNDING = 1e-9;

    private final Problem problem;
    private final List<Extremes> steps = new ArrayList<>();

    private record Extremes(int step, Interval values, int lowest, int highest) {}

    /**
     * A value outside the range that the data allow.
     *
     * @param bound the end of that range which it passes
     * @param share its distance from the bound, over the range that the solution covers in all steps
     */
    public record Excursion(int step, int node, double value, double bound, double share) {}

    public RangeCheck(Problem problem) {
        this.problem = problem;
    }

    /** Takes the nodal values at the end of a step. Steps ascend, and may be left out. */
    public void add(int step, double[] nodal) {
        steps.add(extremes(step, nodal));
    }

    /** Whether no step was taken. */
    public boolean isEmpty() {
        return steps.isEmpty();
    }

    /** The largest excursion, if its share is above a tolerance. The data are read only as far as a step is in doubt. */
    public Optional<Excursion> worst(double tolerance) {
        Interval allowed = range(problem.initial().data());
        Interval covered = allowed;
        for (Extremes step : steps) {
            covered = covered.hull(step.values());
        }
        double most = Math.max(tolerance * covered.width(), ROUNDING * Math.max(-covered.low(), covered.high()));
        Excursion worst = null;
        int read = 0;
        for (Extremes step : steps) {
            Interval values = step.values();
            while (read <= step.step() && excess(values, allowed) > most) {
                allowed = widened(allowed, read++);
            }
            if (excess(values, allowed) > most) {
                most = excess(values, allowed);
                double share = most / covered.width();
                worst = allowed.low() - values.low() > values.high() - allowed.high()
                        ? new Excursion(step.step(), step.lowest(), values.low(), allowed.low(), share)
                        : new Excursion(step.step(), step.highest(), values.high(), allowed.high(), share);
            }
        }
        return Optional.ofNullable(worst);
    }

    static Interval range(double[] values) {
        return extremes(0, values).values();
    }

    private static Extremes extremes(int step, double[] nodal) {
        int lowest = 0;
        int highest = 0;
        for (int node = 1; node < nodal.length; node++) {
            if (nodal[node] < nodal[lowest]) {
                lowest = node;
            } else if (nodal[node] > nodal[highest]) {
                highest = node;
            }
        }
        return new Extremes(step, new Interval(nodal[lowest], nodal[highest]), lowest, highest);
    }

    private static double excess(Interval values, Interval allowed) {
        return Math.max(allowed.low() - values.low(), values.high() - allowed.high());
    }

    /** The range at the end of a step, from that at its start. */
    private Interval widened(Interval before, int step) {
        Grid grid = problem.mesh().grid();
        Timeline time = problem.mesh().time();
        Interval allowed = driven(before, step);
        for (Side side : Side.of(grid)) {
            BoxSide face = new BoxSide(grid, side.layer(grid.cells()), side);
            BoundaryCondition condition = problem.condition(side);
            if (condition instanceof BoundaryCondition.Value given) {
                allowed = allowed.hull(onSide(face, given.value(), time.endOf(step)));
            } else if (condition instanceof BoundaryCondition.Transfer transfer) {
                if (!Vectors.isZero(face.onFaces(transfer.coefficient(), time.middleOf(step)))) {
                    allowed = allowed.hull(onSide(face, transfer.ambient(), time.middleOf(step)));
                }
            } else if (condition instanceof BoundaryCondition.Flux given) {
                Interval flux = onSide(face, given.flux(), time.middleOf(step));
                allowed = new Interval(
                        flux.low() < 0 ? Double.NEGATIVE_INFINITY : allowed.low(),
                        flux.high() > 0 ? Double.POSITIVE_INFINITY : allowed.high());
            }
        }
        return allowed;
    }

    /** The range to which sources and sinks can take the solution during a step. */
    private Interval driven(Interval before, int step) {
        double[] sink = Forcing.sinkDensity(problem, step);
        if (sink == null
                && problem.wellCells().isEmpty()
                && problem.source().terms().equals(Optional.of(List.of()))) {
            return before;
        }
        double[] density = Forcing.sourceDensity(problem, step);
        double[] capacity = problem.medium().capacity();
        double low = before.low();
        double high = before.high();
        for (int cell = 0; cell < density.length; cell++) {
            if (sink != null && sink[cell] > 0) {
                low = Math.min(low, density[cell] / sink[cell]);
                high = Math.max(high, density[cell] / sink[cell]);
            } else if (density[cell] != 0) {
                double change = problem.mesh().time().dt() * density[cell] / capacity[cell];
                low = Math.min(low, before.low() + change);
                high = Math.max(high, before.high() + change);
            }
        }
        return new Interval(low, high);
    }

    private static Interval onSide(BoxSide face, SpaceTimeFunction function, double time) {
        if (SpaceTimeFunction.ZERO.equals(function)) {
            return Interval.of(0);
        }
        double[] nodal = new double[face.grid().part(face.box()).nodes().size()];
        face.sample(function, time, 0, nodal);
        return range(Vectors.gather(nodal, face.nodes()));
    }
}
