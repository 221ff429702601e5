package org.meander.report;

import static org.meander.report.ReportData.extents;
import static org.meander.report.ReportData.object;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.api.problem.Timeline;
import org.meander.api.result.Result;
import org.meander.support.files.Evenly;
import org.meander.support.files.GridField;
import org.meander.support.files.Landmark;
import org.meander.support.files.SnapshotField;
import org.meander.support.files.StepTime;

/** A result's grid and snapshots as the page reads them. See {@code Fields} in data.js. */
final class FieldData {
    private static final int MOST_FRAMES = 60;
    private static final int SAMPLES_OF_A_FRAME = 300_000;
    private static final int SAMPLES_OF_ALL_FRAMES = 1_200_000;

    /** Arrows stand far apart, so the flux needs fewer samples than a field by this factor. */
    private static final int SPARSER_FLUX = 10;

    private final Grid grid;
    private final Thinning thinning;
    private final Thinning fluxThinning;

    /** Whether the solution is given at the corners of bins. Those of a bin with a hole in it may have no value. */
    private final boolean nodal;

    private FieldData(Grid grid, int frames) {
        this.grid = grid;
        int budget = Math.min(SAMPLES_OF_A_FRAME, SAMPLES_OF_ALL_FRAMES / frames);
        thinning = Thinning.toFit(grid, budget);
        fluxThinning = Thinning.toFit(grid, budget / SPARSER_FLUX);
        nodal = SnapshotField.SOLUTION.onNodes(grid) && !(grid.hasHoles() && thinning.merges());
    }

    /** Of a result with snapshots. */
    static Map<String, Object> of(Result result) {
        List<Result.Snapshot> shown = Evenly.spread(result.snapshots().size(), MOST_FRAMES).stream()
                .map(result.snapshots()::get)
                .toList();
        FieldData fields = new FieldData(result.mesh().grid(), shown.size());
        Map<String, Object> data = fields.geometry();
        data.put(
                "blockStarts",
                byAxis(
                        axis -> IntStream.range(0, result.mesh().blocks().extent(axis))
                                .mapToObj(block -> result.mesh().cellsBefore(block, axis))
                                .toList(),
                        3));
        data.put("showBlocks", result.presentation().blocks());
        data.put("landmarks", Landmark.of(result).stream().map(fields::landmark).toList());
        data.put("outputTimes", result.snapshots().size());
        data.put(
                "frames",
                shown.stream()
                        .map(snapshot -> fields.frame(snapshot, result.mesh().time()))
                        .toList());
        return data;
    }

    private Map<String, Object> geometry() {
        Map<String, Object> data = object(
                "stride", extents(thinning.stride()), "fluxStride", extents(fluxThinning.stride()), "nodal", nodal);
        BitSet used = GridField.usedNodes(grid);
        data.put(
                "bounds",
                byAxis(
                        axis -> {
                            DoubleSummaryStatistics places = (grid.hasHoles()
                                            ? used.stream().mapToDouble(node -> grid.corner(node, axis))
                                            : DoubleStream.of(
                                                    grid.bounds(axis).low(),
                                                    grid.bounds(axis).high()))
                                    .summaryStatistics();
                            return List.of(places.getMin(), places.getMax());
                        },
                        grid.dimension()));
        if (grid.isRectilinear()) {
            data.put("planes", byAxis(this::planes, grid.dimension()));
        } else {
            data.put("corners", byAxis(axis -> corners(axis, used), grid.dimension()));
        }
        Point firstAxis = grid.shape(IntStream.range(0, grid.cells().size())
                        .filter(grid::active)
                        .findFirst()
                        .orElse(0))
                .span(0);
        data.put("turned", Math.abs(firstAxis.y()) > Math.abs(firstAxis.x()));
        if (grid.hasHoles()) {
            double[] active = new double[grid.cells().size()];
            Arrays.setAll(active, cell -> grid.active(cell) ? 1 : 0);
            data.put("active", PackedValues.of(thinning.strongest(Matrix.column(active)), false));
        }
        return data;
    }

    /** Where the bins begin and end along an axis; for equal cells, only where the first begins and the last ends. */
    private List<Double> planes(int axis) {
        int cells = grid.cells().extent(axis);
        int stride = grid.hasEqualCells() ? cells : thinning.stride().extent(axis);
        return IntStream.rangeClosed(0, (cells - 1) / stride + 1)
                .mapToObj(plane -> grid.corner(
                        Math.min(plane * stride, cells) * grid.nodes().stride(axis), axis))
                .toList();
    }

    /** Unused nodes may lie anywhere, and would cost the others their digits, so they are left out unless bins need them. */
    private Map<String, Object> corners(int axis, BitSet used) {
        double[] places = new double[grid.nodes().size()];
        Arrays.setAll(places, node -> used.get(node) || thinning.merges() ? grid.corner(node, axis) : Double.NaN);
        return PackedValues.of(thinning.nodes(Matrix.column(places)), false);
    }

    private Map<String, Object> landmark(Landmark landmark) {
        List<Map<String, Object>> places = landmark.places().stream()
                .map(place -> object(
                        "at",
                        byAxis(place.at()::coordinate, 3),
                        "cell",
                        byAxis(axis -> grid.cells().coordinate(place.cell(), axis), 3)))
                .toList();
        return object("name", landmark.name(), "well", landmark.well(), "places", places);
    }

    private Map<String, Object> frame(Result.Snapshot snapshot, Timeline time) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (SnapshotField field : SnapshotField.presentIn(snapshot)) {
            if (field != SnapshotField.REFERENCE) {
                fields.put(
                        field.key(),
                        PackedValues.of(thinned(field, field.on(grid, snapshot)), field == SnapshotField.CONDUCTIVITY));
            }
        }
        Map<String, Object> frame = object("time", StepTime.endOf(snapshot.step(), time), "fields", fields);
        Supplier<Matrix> flux = snapshot.flux();
        if (flux != null) {
            Matrix vectors = flux.get();
            frame.put(
                    "flux",
                    byAxis(
                            axis -> PackedValues.roughly(fluxThinning.means(vectors.columns(axis, 1))),
                            grid.dimension()));
        }
        return frame;
    }

    private double[] thinned(SnapshotField field, GridField values) {
        if (values.onNodes() && nodal) {
            return thinning.nodes(values.values());
        }
        Matrix cells = values.onCells().values();
        return field == SnapshotField.SOLUTION ? thinning.means(cells) : thinning.strongest(cells);
    }

    private static List<Object> byAxis(IntFunction<Object> value, int axes) {
        return IntStream.range(0, axes).mapToObj(value).toList();
    }
}
