package org.meander.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Geometry;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Point;
import org.meander.api.problem.Probe;
import org.meander.api.problem.Side;
import org.meander.api.problem.Timeline;
import org.meander.api.result.Account;
import org.meander.api.result.Presentation;
import org.meander.api.result.Result;
import org.meander.api.result.Units;
import org.meander.api.result.WellHistory;

/** Results made from formulas, for tests of outputs. Their names are ones that break careless writers. */
public final class SampleResults {
    public static final String TITLE = "</script><b>&\"";
    public static final List<String> PROBES = List.of("<b>&\"", "=1+1", "κ, centre");

    /** It has the value 3 t, and the rate 2 until it is shut at time 0.5. It lies in the last column of the first row. */
    public static final String WELL = "-<i>";

    /** 100 steps up to time 1. */
    public static final Timeline TIME = new Timeline(1, 100, 10);

    /** The steps of the snapshots, which end at the times 0.07, 0.5 and 1. */
    public static final List<Integer> STEPS = List.of(6, 49, 99);

    private static final double UNUSED = -1e9;

    private SampleResults() {}

    /** The solution. It is linear, so interpolation gives it exactly, and it tells the axes apart. */
    public static double solution(double x, double y, double z, double t) {
        return t * (1 + x + 10 * y + 100 * z);
    }

    /** The solution less the reference. */
    public static double error(double x) {
        return 1e-3 * (x - 0.5);
    }

    /** The x index of the cells where κ is 1000 and not 1, and the continuum 1 and not 0. */
    public static int channel(Grid grid, int step) {
        return grid.cells().nx() * (step + 1) / (2 * TIME.steps());
    }

    /**
     * A grid far from the origin whose cells widen along x, lean with y, dip along x, and count backwards along y. Every
     * cell with both i and j below 2 is a hole. It is 2D if it has one layer.
     */
    public static Grid sheared(Lattice cells) {
        int dimension = cells.nz() == 1 ? 2 : 3;
        Lattice nodes = Lattice.of(axis -> axis < dimension ? cells.extent(axis) + 1 : 1);
        List<double[]> coordinates =
                List.of(new double[nodes.size()], new double[nodes.size()], new double[nodes.size()]);
        for (int node = 0; node < nodes.size(); node++) {
            double along = nodes.coordinate(node, 0) / (double) cells.nx();
            double back = nodes.coordinate(node, 1) / (double) cells.ny();
            coordinates.get(0)[node] = 100 + along * (1 + along) + back / 2;
            coordinates.get(1)[node] = 21 - back;
            coordinates.get(2)[node] = 5 + 0.1 * nodes.coordinate(node, 2) + along * (1 + along) / 10;
        }
        BitSet holes = new BitSet();
        IntStream.range(0, cells.size())
                .filter(cell -> cells.coordinate(cell, 0) < 2 && cells.coordinate(cell, 1) < 2)
                .forEach(holes::set);
        return Grid.of(Geometry.mapped(cells, coordinates.subList(0, dimension)))
                .without(holes);
    }

    /** A multiscale result with a reference. Unknowns that the grid does not use hold a value far from all others. */
    public static Result on(Grid grid) {
        List<Result.History> probes = new ArrayList<>();
        for (String name : PROBES) {
            Point at = grid.geometry() == null
                    ? new Point(grid.length(0) * probes.size() / 2, grid.length(1) / 2, 0)
                    : grid.shape(grid.cells().size() - 1 - probes.size()).centre();
            IntToDoubleFunction value = step -> solution(at.x(), at.y(), at.z(), TIME.endOf(step));
            Matrix reference = column(TIME.steps(), step -> value.applyAsDouble(step) - error(at.x()));
            probes.add(new Result.History(new Probe(name, at), column(TIME.steps(), value), reference).startingAt(0));
        }
        return new Result(
                        TITLE,
                        "{\"source\":\"if(x<1, 1, 0)\",\"probes\":{\"</script><!--\":[0,0]},\"method\":{\"layers\":2}}",
                        new Mesh(grid, new Lattice(1, 1, 1), TIME),
                        summary(),
                        List.of("A note on <b>&\"."),
                        probes,
                        STEPS.stream().map(step -> snapshot(grid, step)).toList())
                .withWells(List.of(well(grid)))
                .withBalance(STEPS.stream().map(SampleResults::account).toList())
                .withPresentation(new Presentation(Units.NONE, false, false, true));
    }

    /** The same result with neither probes nor snapshots nor summary. */
    public static Result bare(Result result) {
        return new Result(result.title(), "{}", result.mesh(), Map.of(), List.of(), List.of(), List.of());
    }

    private static Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("probes", Map.of(PROBES.get(0), 0.25));
        summary.put("errors", Map.of("energy_percent", 0.73, "l2_percent", 0.063));
        summary.put("size", Map.of("fine", 980_100L, "auxiliary", 2344));
        summary.put("seconds", Map.of("build", 6.0, "query", 0.25, "fine", 0.75, "total", 7.5));
        summary.put("break_even", Map.of("queries", 12, "fine_seconds", 0.75, "estimated", false));
        summary.put("services", Map.of("basis", "blended", "kernel", "simd"));
        return summary;
    }

    private static WellHistory well(Grid grid) {
        Lattice cells = grid.cells();
        Matrix values = column(TIME.steps(), step -> 3 * TIME.endOf(step));
        Matrix rates = column(TIME.steps(), step -> TIME.middleOf(step) < 0.5 ? 2 : 0);
        List<Integer> connected = IntStream.range(0, cells.nz())
                .mapToObj(k -> cells.index(cells.nx() - 1, 0, k))
                .toList();
        return new WellHistory(WELL, connected, values, rates)
                .withReference(column(TIME.steps(), step -> values.get(step, 0) + 0.125), rates)
                .startingAt(0);
    }

    private static Account account(int step) {
        double time = TIME.endOf(step);
        return new Account(step, 3 * time, 4 * time, Map.of(Side.XMIN, -time, Side.XMAX, 0.0), 0);
    }

    private static Result.Snapshot snapshot(Grid grid, int step) {
        Lattice cells = grid.cells();
        double time = TIME.endOf(step);
        Matrix continua = column(cells.size(), cell -> cells.coordinate(cell, 0) == channel(grid, step) ? 1 : 0);
        Matrix conductivity = column(cells.size(), cell -> grid.active(cell) ? 1 + 999 * continua.get(cell, 0) : 0);
        Matrix flux = new Matrix(cells.size(), grid.dimension());
        Arrays.setAll(
                flux.data(), i -> -conductivity.get(i / flux.columns(), 0) * time * Math.pow(10, i % flux.columns()));
        return new Result.Snapshot(
                step,
                unknowns(grid, at -> solution(at.x(), at.y(), at.z(), time), UNUSED),
                unknowns(grid, at -> solution(at.x(), at.y(), at.z(), time) - error(at.x()), -UNUSED),
                conductivity,
                continua,
                () -> flux);
    }

    private static Matrix unknowns(Grid grid, ToDoubleFunction<Point> function, double unused) {
        Matrix values = column(grid.nodes().size(), node -> unused);
        boolean inCells = grid.placement() == Placement.CELLS;
        int[] corners = inCells ? new int[1] : grid.cornerOffsets();
        IntStream.range(0, grid.cells().size()).filter(grid::active).forEach(cell -> {
            for (int corner : corners) {
                int node = grid.firstNode(cell) + corner;
                if (values.get(node, 0) == unused) {
                    values.set(
                            node,
                            0,
                            function.applyAsDouble(
                                    Point.of(axis -> inCells ? grid.centre(cell, axis) : grid.corner(node, axis))));
                }
            }
        });
        return values;
    }

    /** The second column of a wider matrix, so that a writer that ignores offset or stride fails. */
    private static Matrix column(int rows, IntToDoubleFunction value) {
        Matrix column = new Matrix(rows, 2).columns(1, 1);
        IntStream.range(0, rows).forEach(row -> column.set(row, 0, value.applyAsDouble(row)));
        return column;
    }
}
