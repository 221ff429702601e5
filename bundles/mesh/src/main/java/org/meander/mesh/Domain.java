package org.meander.mesh;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meander.api.Progress;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Expression;
import org.meander.api.input.FieldReader;
import org.meander.api.input.Setting;
import org.meander.api.problem.Geometry;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.support.input.Axes;
import org.meander.support.input.Heap;
import org.meander.support.input.Wording;

/** Reads the cells of {@code domain}: their number, their places, and which of them are active. */
final class Domain {
    /** 512³. */
    private static final int MOST_CELLS = 1 << 27;

    /** What reading a case takes: a few arrays of doubles. Solving it takes more, which the engine estimates. */
    private static final int BYTES_PER_NODE = 96;

    /** A cell below this share of its coordinates has too few digits left in its width. */
    private static final double NARROWEST = 1e-10;

    private Domain() {}

    static Grid read(Setting domain, FieldReader fields, Progress progress) {
        Grid grid;
        if (domain.get("grid").present()) {
            exclude(domain, "grid", List.of("size", "cells", "widths", "origin", "map"));
            grid = CornerPoints.read(domain.get("grid"), fields, progress);
        } else if (domain.get("widths").present()) {
            exclude(domain, "widths", List.of("size", "cells"));
            grid = placed(domain, widths(domain.get("widths")));
        } else {
            grid = equal(domain);
        }
        Setting map = domain.get("map");
        Grid whole = map.present() ? mapped(map, grid) : grid;
        Grid masked = whole.without(holes(domain.get("active"), whole, fields, progress));
        if (IntStream.range(0, masked.cells().size()).noneMatch(masked::active)) {
            throw domain.error("no cell is active");
        }
        CornerPoints.requireOneOrientation(masked, map.present() ? map : domain.get("grid"));
        return masked;
    }

    private static void exclude(Setting domain, String given, List<String> others) {
        for (String key : others) {
            if (domain.get(key).present()) {
                throw domain.get(key).error("domain." + given + " decides this; remove one of the two");
            }
        }
    }

    private static Grid equal(Setting domain) {
        Setting size = domain.get("size");
        int dimension = size.isList() ? size.items().size() : 0;
        if (dimension != 2 && dimension != 3) {
            throw size.error("give a list of two or three lengths, such as [1, 0.5]");
        }
        List<Setting> counts = Axes.items(domain.get("cells"), dimension, "a number of cells");
        int[] along = {1, 1, 1};
        double[] spacing = {1, 1, 1};
        for (int axis = 0; axis < dimension; axis++) {
            along[axis] = counts.get(axis).integer(1, MOST_CELLS);
            spacing[axis] = Lengths.one(size.items().get(axis)) / along[axis];
        }
        requireRoom(Arrays.copyOf(along, dimension), domain.get("cells"));
        if (!domain.get("origin").present()) {
            return new Grid(dimension, Lattice.of(axis -> along[axis]), spacing[0], spacing[1], spacing[2]);
        }
        return placed(
                domain,
                IntStream.range(0, dimension)
                        .mapToObj(axis -> DoubleStream.generate(() -> spacing[axis])
                                .limit(along[axis])
                                .toArray())
                        .toList());
    }

    private static List<double[]> widths(Setting setting) {
        int dimension = setting.isList() ? setting.items().size() : 0;
        if (dimension != 2 && dimension != 3) {
            throw setting.error("give the widths along two or three axes, as in [[80, 40, 20], [25, 25]]");
        }
        List<double[]> widths = setting.items().stream()
                .map(axis -> Lengths.list(axis, "width", 1 << 22))
                .toList();
        requireRoom(widths.stream().mapToInt(axis -> axis.length).toArray(), setting);
        return widths;
    }

    private static void requireRoom(int[] counts, Setting setting) {
        double total = 1;
        double nodes = 1;
        for (int count : counts) {
            total *= count;
            nodes *= count + 1;
        }
        if (total > MOST_CELLS) {
            throw setting.error("that is " + Wording.number(total) + " cells, and the limit is " + MOST_CELLS
                    + "; use fewer cells");
        }
        Heap.require(nodes * BYTES_PER_NODE, Wording.number(total) + " cells", "use fewer cells", setting::error);
    }

    /** Equal cells from 0 need no geometry. */
    private static Grid placed(Setting domain, List<double[]> widths) {
        Setting given = domain.get("origin");
        Point origin = given.present() ? Axes.point(given, widths.size()) : new Point(0, 0, 0);
        List<double[]> planes = new ArrayList<>();
        for (double[] axis : widths) {
            BigDecimal sum = BigDecimal.valueOf(origin.coordinate(planes.size()));
            double[] along = new double[axis.length + 1];
            along[0] = sum.doubleValue();
            for (int cell = 0; cell < axis.length; cell++) {
                sum = sum.add(BigDecimal.valueOf(axis[cell]));
                along[cell + 1] = sum.doubleValue();
                if (axis[cell] < NARROWEST * Math.abs(along[cell + 1])) {
                    throw (given.present() ? given : domain.get("widths"))
                            .error("cell " + (cell + 1) + " along " + "xyz".charAt(planes.size())
                                    + " is lost in the rounding of its coordinates; move the origin nearer to it");
                }
            }
            planes.add(along);
        }
        Grid grid = Grid.of(Geometry.rectilinear(planes));
        return origin.length() == 0 && grid.hasEqualCells() ? grid.part(grid.whole()) : grid;
    }

    private static Grid mapped(Setting map, Grid grid) {
        List<double[]> coordinates = new ArrayList<>();
        for (Setting item : Axes.items(map, grid.dimension(), "an expression")) {
            Expression expression = item.expression();
            if (expression.variesInTime() || (grid.dimension() == 2 && expression.variesAlong(2))) {
                throw item.error("a map may use " + (grid.dimension() == 2 ? "x and y" : "x, y and z") + " only");
            }
            double[] values = new double[grid.nodes().size()];
            for (int node = 0; node < values.length; node++) {
                values[node] = expression.at(grid.corner(node, 0), grid.corner(node, 1), grid.corner(node, 2), 0);
                if (!Double.isFinite(values[node])) {
                    throw item.error("this is " + values[node] + " at node "
                            + Wording.indices(grid.nodes(), grid.dimension(), node) + "; make it finite");
                }
            }
            coordinates.add(values);
        }
        return Grid.of(Geometry.mapped(grid.cells(), coordinates));
    }

    private static BitSet holes(Setting active, Grid grid, FieldReader fields, Progress progress) {
        BitSet holes = new BitSet();
        if (!active.present()) {
            return holes;
        }
        if (!active.isMapping() && !active.isList() && active.expression().variesInTime()) {
            throw active.error("holes are fixed in time; remove t");
        }
        double[] values = fields.readWithGaps(active, grid, 0, progress);
        for (int cell = 0; cell < values.length; cell++) {
            if (values[cell] < 0 && grid.active(cell)) {
                throw active.error(
                        "the value in " + Wording.cell(grid, cell) + " is " + Wording.number(values[cell])
                                + "; give 0 for a hole and a positive number elsewhere. Cells at a fixed value need a well or a side");
            }
            holes.set(cell, !(values[cell] > 0));
        }
        return holes;
    }
}
