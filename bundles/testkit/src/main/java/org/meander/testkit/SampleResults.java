package org.meander.testkit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Point;
import org.meander.api.problem.Probe;
import org.meander.api.problem.Timeline;
import org.meander.api.result.Result;

/** Results made from formulas, for tests of outputs. Their names are ones that break careless writers. */
public final class SampleResults {
    public static final String TITLE = "</script><b>&\"";
    public static final List<String> PROBES = List.of("<b>&\"", "=1+1", "κ, centre");

    /** 100 steps up to time 1. */
    public static final Timeline TIME = new Timeline(1, 100, 10);

    /** The steps of the snapshots, which end at the times 0.07, 0.5 and 1. */
    public static final List<Integer> STEPS = List.of(6, 49, 99);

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

    /** A multiscale result with a reference. */
    public static Result on(Grid grid) {
        List<Result.History> probes = new ArrayList<>();
        for (String name : PROBES) {
            Point at = new Point(grid.length(0) * probes.size() / 2, grid.length(1) / 2, 0);
            IntToDoubleFunction value = step -> solution(at.x(), at.y(), 0, TIME.endOf(step));
            Matrix reference = column(TIME.steps(), step -> value.applyAsDouble(step) - error(at.x()));
            probes.add(new Result.History(new Probe(name, at), column(TIME.steps(), value), reference));
        }
        return new Result(
                TITLE,
                "{\"source\":\"if(x<1, 1, 0)\",\"probes\":{\"</script><!--\":[0,0]},\"method\":{\"layers\":2}}",
                new Mesh(grid, new Lattice(1, 1, 1), TIME),
                summary(),
                List.of("A note on <b>&\"."),
                probes,
                STEPS.stream().map(step -> snapshot(grid, step)).toList());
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

    private static Result.Snapshot snapshot(Grid grid, int step) {
        Lattice nodes = grid.nodes();
        Lattice cells = grid.cells();
        Matrix solution = column(
                nodes.size(),
                node -> solution(
                        nodes.coordinate(node, 0) * grid.hx(),
                        nodes.coordinate(node, 1) * grid.hy(),
                        nodes.coordinate(node, 2) * grid.hz(),
                        TIME.endOf(step)));
        Matrix continua = column(cells.size(), cell -> cells.coordinate(cell, 0) == channel(grid, step) ? 1 : 0);
        return new Result.Snapshot(
                step,
                solution,
                column(nodes.size(), node -> solution.get(node, 0) - error(nodes.coordinate(node, 0) * grid.hx())),
                column(cells.size(), cell -> 1 + 999 * continua.get(cell, 0)),
                continua);
    }

    /** The second column of a wider matrix, so that a writer that ignores offset or stride fails. */
    private static Matrix column(int rows, IntToDoubleFunction value) {
        Matrix column = new Matrix(rows, 2).columns(1, 1);
        IntStream.range(0, rows).forEach(row -> column.set(row, 0, value.applyAsDouble(row)));
        return column;
    }
}
