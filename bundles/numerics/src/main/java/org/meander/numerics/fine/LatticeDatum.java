package org.meander.numerics.fine;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Point;
import org.meander.api.problem.Side;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;

/**
 * A function of the case as a function on the uniform lattice with equal steps, where its samples are evenly spaced. An amount
 * takes the sizes of cells and steps with it, so that its total stays the same.
 */
final class LatticeDatum implements SpaceTimeFunction {
    private final SpaceTimeFunction function;
    private final Grid grid;
    private final Timeline time;
    private final boolean amount;

    /** The axis across the side on which the function is given, or −1. */
    private final int across;

    private final boolean inSpace;

    /** On a mapped grid, the range of the cells' weights. */
    private final Interval weights;

    private LatticeDatum(
            SpaceTimeFunction function, Grid grid, Timeline time, boolean amount, int across, boolean inSpace) {
        this.function = function;
        this.grid = grid;
        this.time = time;
        this.amount = amount;
        this.across = across;
        this.inSpace = inSpace && grid.geometry() != null;
        double most = this.inSpace && !grid.isRectilinear()
                ? IntStream.range(0, grid.cells().size())
                        .mapToDouble(this::weight)
                        .max()
                        .orElseThrow()
                : 1;
        weights = new Interval(0, most);
    }

    /** A function in the domain, or on one of its sides. */
    static SpaceTimeFunction of(SpaceTimeFunction function, Mesh mesh, boolean amount, @Nullable Side side) {
        boolean inSpace = IntStream.range(0, mesh.grid().dimension()).anyMatch(function::variesAlong);
        return of(function, mesh, amount, side == null ? -1 : side.axis(), inSpace);
    }

    /** A function at a point. */
    static SpaceTimeFunction inTime(SpaceTimeFunction function, Mesh mesh, boolean amount) {
        return of(function, mesh, amount, -1, false);
    }

    private static SpaceTimeFunction of(
            SpaceTimeFunction function, Mesh mesh, boolean amount, int across, boolean inSpace) {
        return mesh.grid().geometry() == null && mesh.time().hasEqualSteps()
                ? function
                : new LatticeDatum(function, mesh.grid(), mesh.time(), amount, across, inSpace);
    }

    @Override
    public double at(double x, double y, double z, double t) {
        double passed = t / time.dt();
        double weight = amount && function.variesAlong(Datum.T) ? time.stretch(piece(passed, time.steps())) : 1;
        Point place = new Point(x, y, z);
        if (inSpace) {
            Point lattice = Point.of(
                    axis -> axis < grid.dimension() ? new Point(x, y, z).coordinate(axis) / grid.spacing(axis) : 0.5);
            Lattice cells = grid.cells();
            int cell = cells.index(
                    piece(lattice.x(), cells.nx()), piece(lattice.y(), cells.ny()), piece(lattice.z(), cells.nz()));
            place = grid.isRectilinear()
                    ? Point.of(axis -> coordinate(axis, lattice.coordinate(axis)))
                    : grid.shape(cell).at(Point.of(axis -> lattice.coordinate(axis) - cells.coordinate(cell, axis)));
            weight *= amount ? weight(cell) : 1;
        }
        return weight == 0 ? 0 : weight * function.at(place.x(), place.y(), place.z(), time.timeAfter(passed));
    }

    @Override
    public Interval bounds(Interval x, Interval y, Interval z, Interval t) {
        Interval passed = new Interval(t.low() / time.dt(), t.high() / time.dt());
        Interval bounds = function.bounds(
                image(0, x),
                image(1, y),
                image(2, z),
                new Interval(time.timeAfter(passed.low()), time.timeAfter(passed.high())));
        if (amount && function.variesAlong(Datum.T)) {
            bounds = times(bounds, range(passed, time.steps(), time::stretch));
        }
        if (!amount || !inSpace) {
            return bounds;
        }
        List<Interval> box = List.of(x, y, z);
        for (int axis = 0; axis < grid.dimension() && grid.isRectilinear(); axis++) {
            int along = axis;
            double h = grid.spacing(axis);
            Interval cells = new Interval(box.get(axis).low() / h, box.get(axis).high() / h);
            IntToDoubleFunction widths =
                    i -> along == across ? 1 : grid.width(i * grid.cells().stride(along), along) / h;
            bounds = times(bounds, range(cells, grid.cells().extent(axis), widths));
        }
        return grid.isRectilinear() && !grid.hasHoles() ? bounds : times(bounds, weights);
    }

    @Override
    public boolean variesAlong(int axis) {
        return function.variesAlong(axis) || (inSpace && axis < grid.dimension());
    }

    private double weight(int cell) {
        return grid.relativeVolume(cell)
                * (across < 0 || !grid.active(cell) ? 1 : grid.spacing(across) / grid.width(cell, across));
    }

    /** On a rectilinear grid, the coordinate that lies so many cells along an axis. */
    private double coordinate(int axis, double cells) {
        if (axis >= grid.dimension()) {
            return 0;
        }
        int cell = piece(cells, grid.cells().extent(axis));
        return grid.corner(cell * grid.nodes().stride(axis), axis)
                + (cells - cell) * grid.width(cell * grid.cells().stride(axis), axis);
    }

    private Interval image(int axis, Interval lattice) {
        if (!inSpace || axis >= grid.dimension()) {
            return lattice;
        }
        double h = grid.spacing(axis);
        return grid.isRectilinear()
                ? new Interval(coordinate(axis, lattice.low() / h), coordinate(axis, lattice.high() / h))
                : Interval.ALL;
    }

    private static int piece(double position, int count) {
        return (int) Math.max(0, Math.min(count - 1, position));
    }

    private static Interval range(Interval positions, int count, IntToDoubleFunction weight) {
        DoubleSummaryStatistics all = IntStream.rangeClosed(
                        piece(positions.low(), count), piece(positions.high(), count))
                .mapToDouble(weight)
                .summaryStatistics();
        return new Interval(all.getMin(), all.getMax());
    }

    /** The weights are not negative. */
    private static Interval times(Interval values, Interval weights) {
        return new Interval(
                values.low() * (values.low() < 0 ? weights.high() : weights.low()),
                values.high() * (values.high() > 0 ? weights.high() : weights.low()));
    }
}
