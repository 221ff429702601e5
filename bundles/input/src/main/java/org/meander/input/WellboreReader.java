package org.meander.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meander.api.Progress;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Setting;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Point;
import org.meander.api.problem.Wellbore;
import org.meander.support.input.Axes;

/** Reads a well with a radius: where it is connected, and how it is run. */
final class WellboreReader {
    static final List<String> KEYS = List.of(
            "at", "from", "to", "connections", "radius", "skin", "offset", "rate", "value", "controls", "limits");

    private static final List<String> AXES = List.of("x", "y", "z");

    private final Setting well;
    private final Mesh mesh;
    private final Grid grid;
    private final Progress progress;

    WellboreReader(Setting well, Mesh mesh, Progress progress) {
        this.well = well.allowOnly(KEYS);
        this.mesh = mesh;
        this.progress = progress;
        grid = mesh.grid();
    }

    /** Whether a well of the case is of this kind. */
    static boolean describes(Setting well) {
        return well.isMapping()
                && (well.get("radius").present() || well.get("connections").present());
    }

    Wellbore read(String name) {
        List<Wellbore.Connection> all = connections(name);
        List<Wellbore.Connection> active = all.stream()
                .filter(connection -> grid.active(connection.cell()))
                .toList();
        if (active.isEmpty()) {
            throw well.error("this well passes through no active cell; move it");
        }
        if (active.size() < all.size()) {
            progress.note("wells." + name + " passes through " + (all.size() - active.size())
                    + " inactive cells, to which it is not connected.");
        }
        Setting offset = well.get("offset");
        Wellbore wellbore = new Wellbore(
                name,
                active,
                new WellControls(well, mesh, progress).read(name),
                offset.present() ? offset.number() : 0);
        // A datum that has no value at some step is found before any work.
        IntStream.range(0, mesh.time().steps()).forEach(step -> wellbore.datum(mesh.time(), step));
        return wellbore;
    }

    private List<Wellbore.Connection> connections(String name) {
        Setting list = well.get("connections");
        if (Stream.of("at", "from", "connections")
                                .filter(key -> well.get(key).present())
                                .count()
                        != 1
                || well.get("from").present() != well.get("to").present()) {
            throw well.error("give the well's place by one of: at; from and to; connections");
        }
        if (list.present()) {
            if (!list.isList() || list.items().isEmpty()) {
                throw list.error("give a list, as in [{cell: [3, 4, 1], to: [3, 4, 5]}]");
            }
            return list.items().stream().flatMap(item -> listed(name, item)).toList();
        }
        Map<Integer, Point> lengths =
                well.get("at").present() ? vertical(Places.inside(well.get("at"), grid)) : straight(name);
        double radius = positive(well.get("radius"));
        double skin = number(well.get("skin"), 0);
        return lengths.entrySet().stream()
                .map(cell -> new Wellbore.Connection(
                        cell.getKey(), cell.getValue(), radius, skin, OptionalDouble.empty(), 1, Interval.ALL))
                .toList();
    }

    private Map<Integer, Point> vertical(Point at) {
        int cell = grid.cellAt(at);
        return Map.of(cell, through(cell, 2));
    }

    private Map<Integer, Point> straight(String name) {
        if (grid.dimension() == 2) {
            throw well.get("from").error("in 2D a well is a point; give at");
        }
        Point from = Axes.point(well.get("from"), 3);
        Point to = Axes.point(well.get("to"), 3);
        if (to.minus(from).length() == 0) {
            throw well.get("to").error("this is the point from; for a well through one cell, give at");
        }
        if (!grid.contains(from) || !grid.contains(to)) {
            progress.note("wells." + name + " ends outside the domain, and only its part inside is connected.");
        }
        return WellPath.through(grid, from, to);
    }

    private Stream<Wellbore.Connection> listed(String name, Setting item) {
        item.allowOnly(List.of("cell", "to", "axis", "radius", "skin", "index", "factor", "during"));
        int axis = AXES.indexOf(item.get("axis").choice(AXES.subList(grid.dimension() == 2 ? 2 : 0, 3), "z"));
        OptionalDouble index = item.get("index").present()
                ? OptionalDouble.of(notNegative(item.get("index")))
                : OptionalDouble.empty();
        Setting radius = item.get("radius").present() ? item.get("radius") : well.get("radius");
        double size = index.isPresent() && !radius.present() ? 0 : positive(radius);
        double skin = number(item.get("skin"), number(well.get("skin"), 0));
        double factor = item.get("factor").present() ? notNegative(item.get("factor")) : 1;
        Interval open = during(name, item.get("during"));
        return Arrays.stream(cells(item))
                .mapToObj(cell -> new Wellbore.Connection(cell, through(cell, axis), size, skin, index, factor, open));
    }

    /** The cells from one to another, which count from 1. */
    private int[] cells(Setting item) {
        int[] first = indices(item.get("cell"));
        int[] last = item.get("to").present() ? indices(item.get("to")) : first;
        if (IntStream.range(0, 3).filter(axis -> first[axis] != last[axis]).count() > 1) {
            throw item.get("to").error("this may differ from cell along one axis only; list the others one by one");
        }
        return new Box(
                        Math.min(first[0], last[0]),
                        Math.min(first[1], last[1]),
                        Math.min(first[2], last[2]),
                        Lattice.of(axis -> Math.abs(last[axis] - first[axis]) + 1))
                .indicesIn(grid.cells());
    }

    private int[] indices(Setting cell) {
        List<Setting> items = Axes.items(cell, grid.dimension(), "a cell's number, from 1,");
        return IntStream.range(0, 3)
                .map(axis -> axis < items.size()
                        ? items.get(axis).integer(1, grid.cells().extent(axis)) - 1
                        : 0)
                .toArray();
    }

    private Point through(int cell, int along) {
        return Point.of(axis -> axis == along ? grid.width(cell, axis) : 0);
    }

    private Interval during(String name, Setting during) {
        if (!during.present()) {
            return Interval.ALL;
        }
        if (!during.isList() || during.items().size() != 2) {
            throw during.error("give two times, as in [0, 0.5]");
        }
        Setting last = during.items().get(1);
        Interval open = new Interval(
                during.items().get(0).number(),
                last.text().matches("(?i)\\.?inf") ? Double.POSITIVE_INFINITY : last.number());
        if (open.width() <= 0) {
            throw during.error("this interval is empty; give [start, end] with start < end");
        }
        WellControls.warnWithinStep(name, open.low(), mesh.time(), progress);
        WellControls.warnWithinStep(name, open.high(), mesh.time(), progress);
        return open;
    }

    private static double number(Setting setting, double fallback) {
        return setting.present() ? setting.number() : fallback;
    }

    private static double positive(Setting setting) {
        if (!setting.present() || setting.number() <= 0) {
            throw setting.error("give a positive number");
        }
        return setting.number();
    }

    private static double notNegative(Setting setting) {
        if (setting.number() < 0) {
            throw setting.error("give a number that is not negative");
        }
        return setting.number();
    }
}
