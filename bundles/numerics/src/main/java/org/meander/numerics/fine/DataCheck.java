package org.meander.numerics.fine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Point;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Well;
import org.meander.api.problem.Wellbore;
import org.meander.numerics.fine.Datum.Axis;

/** Finds the sources, rates, boundary data and initial data that the steps or the cells do not resolve. */
public final class DataCheck {
    /** A value that varies by less than this share of the range of all given values cannot mislead. */
    private static final double NEGLIGIBLE = 0.01;

    private final Workers workers;
    private final Mesh mesh;
    private final Grid grid;
    private final Axis middles;
    private final List<Unresolved> found = new ArrayList<>();

    private DataCheck(Mesh mesh, Workers workers) {
        this.workers = workers;
        this.mesh = mesh;
        grid = mesh.grid();
        middles = Axis.centres(mesh.time().dt(), mesh.time().steps());
    }

    /**
     * Checks all data of a problem. The result is the same on every call.
     *
     * @param initial the function whose values at the nodes are the initial state, if there is one
     */
    public static List<Unresolved> of(Problem problem, @Nullable SpaceTimeFunction initial, Workers workers) {
        DataCheck check = new DataCheck(problem.mesh(), workers);
        check.loads(problem.source().sampledFunction().orElse(null), problem.wells());
        problem.wellbores().forEach(check::controls);
        check.boundaryAmounts(problem);
        check.values(problem, initial);
        return List.copyOf(check.found);
    }

    /** Checks a source, if there is one, and the rates and controls of wells. */
    public static List<Unresolved> ofLoads(
            Mesh mesh,
            @Nullable SpaceTimeFunction source,
            List<Well> wells,
            List<Wellbore> wellbores,
            Workers workers) {
        DataCheck check = new DataCheck(mesh, workers);
        check.loads(source, wells);
        wellbores.forEach(check::controls);
        return List.copyOf(check.found);
    }

    private void loads(@Nullable SpaceTimeFunction source, List<Well> wells) {
        if (source != null) {
            amounts(Map.of("source", datum(source, true, false, null, middles)));
        }
        for (Well well : wells) {
            Point at = well.at();
            List<Axis> axes = List.of(Axis.at(at.x()), Axis.at(at.y()), Axis.at(at.z()), middles);
            amounts(Map.of(
                    "wells." + well.name() + ".rate", new Datum(LatticeDatum.inTime(well.rate(), mesh, true), axes)));
        }
    }

    /** Each control is judged as if it held throughout the run. */
    private void controls(Wellbore well) {
        Timeline time = mesh.time();
        for (Wellbore.Control control : well.controls()) {
            if (control.mode() != Wellbore.Mode.SHUT && control.datum().variesAlong(Datum.T)) {
                boolean rate = control.mode() == Wellbore.Mode.RATE;
                Axis times = rate ? middles : Axis.ends(time.dt(), time.steps());
                Datum datum = new Datum(
                        LatticeDatum.inTime(control.datum(), mesh, rate),
                        List.of(Axis.at(0), Axis.at(0), Axis.at(0), times));
                Interval first = Interval.of(datum.at(datum.whole(), Datum.TIME));
                add(
                        "wells." + well.name() + (rate ? ".rate" : ".value"),
                        rate ? Resolution.ofAmount(datum) : Resolution.ofValue(datum, first),
                        0);
            }
        }
    }

    /** With {@code nodes}, the function is sampled where the unknowns are, and otherwise at centres. */
    private Datum datum(SpaceTimeFunction function, boolean amount, boolean nodes, @Nullable Side side, Axis time) {
        return new Datum(
                LatticeDatum.of(function, mesh, amount, side),
                axes(nodes && grid.placement() == Placement.NODES, side, time));
    }

    private void boundaryAmounts(Problem problem) {
        Map<String, Datum> fluxes = new LinkedHashMap<>();
        Map<String, Datum> transfers = new LinkedHashMap<>();
        for (Side side : Side.of(grid)) {
            if (problem.condition(side) instanceof BoundaryCondition.Flux flux && !isZero(flux.flux())) {
                fluxes.put(key(side, "flux"), datum(flux.flux(), true, true, side, middles));
            } else if (problem.condition(side) instanceof BoundaryCondition.Transfer transfer) {
                transfers.put(key(side, "transfer"), datum(transfer.coefficient(), true, false, side, middles));
            }
        }
        amounts(fluxes);
        amounts(transfers);
    }

    /** Judges parts of one whole, so that the far tail of a spot does not count for the side that it barely reaches. */
    private void amounts(Map<String, Datum> parts) {
        Map<String, Resolution> judged = new LinkedHashMap<>();
        double gross = 0;
        for (Map.Entry<String, Datum> part : parts.entrySet()) {
            workers.checkCancelled();
            Resolution resolution = Resolution.ofAmount(part.getValue());
            judged.put(part.getKey(), resolution);
            gross += resolution.gross();
        }
        for (Map.Entry<String, Resolution> part : judged.entrySet()) {
            add(part.getKey(), part.getValue(), gross - part.getValue().gross());
        }
    }

    private void values(Problem problem, @Nullable SpaceTimeFunction initial) {
        Timeline time = problem.mesh().time();
        Map<String, Datum> values = new LinkedHashMap<>();
        if (initial != null) {
            values.put("initial", datum(initial, false, true, null, Axis.at(0)));
        }
        for (Side side : Side.of(grid)) {
            if (problem.condition(side) instanceof BoundaryCondition.Value value && !isZero(value.value())) {
                Axis ends = Axis.ends(time.dt(), time.steps());
                values.put(key(side, "value"), datum(value.value(), false, true, side, ends));
            } else if (problem.condition(side) instanceof BoundaryCondition.Transfer transfer
                    && !isZero(transfer.ambient())) {
                values.put(key(side, "ambient"), datum(transfer.ambient(), false, true, side, middles));
            }
        }
        Interval start = RangeCheck.range(problem.initial().data());
        Interval all = start;
        for (Datum datum : values.values()) {
            all = all.hull(Interval.of(datum.at(datum.whole(), Datum.SPACE | Datum.TIME)));
        }
        for (Map.Entry<String, Datum> value : values.entrySet()) {
            workers.checkCancelled();
            Datum datum = value.getValue();
            if (datum.varying() != 0 && !(datum.bounds(datum.whole(), 0).width() <= NEGLIGIBLE * all.width())) {
                add(value.getKey(), Resolution.ofValue(datum, start), 0);
            }
        }
    }

    private void add(String key, Resolution resolution, double others) {
        Unresolved verdict = resolution.verdict(key, others).orElse(null);
        if (verdict != null) {
            found.add(verdict);
        }
    }

    /** The samples at the nodes or at the centres, in the whole domain or on one side. */
    private List<Axis> axes(boolean nodes, @Nullable Side side, Axis time) {
        List<Axis> axes = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            int count = grid.cells().extent(axis);
            if (axis >= grid.dimension()) {
                axes.add(Axis.at(0));
            } else if (side != null && side.axis() == axis) {
                axes.add(Axis.at(side.high() ? grid.length(axis) : 0));
            } else {
                axes.add(nodes ? Axis.nodes(grid.spacing(axis), count) : Axis.centres(grid.spacing(axis), count));
            }
        }
        axes.add(time);
        return axes;
    }

    private static boolean isZero(SpaceTimeFunction function) {
        return SpaceTimeFunction.ZERO.equals(function);
    }

    private static String key(Side side, String name) {
        return "boundary." + side.key() + "." + name;
    }
}
