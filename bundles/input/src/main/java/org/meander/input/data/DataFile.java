package org.meander.input.data;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.meander.api.Progress;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.support.input.Wording;

/** A field given as {@code {file: PATH, ...}}. The format is told from the content, not from the name. */
public final class DataFile {
    private static final List<String> KEYS = List.of(
            "file",
            "keyword",
            "layer",
            "scale",
            "order",
            "column",
            "decimal",
            "format",
            "first-row",
            "no-data",
            "values");

    private final Setting field;
    private final Grid grid;
    private final Layout layout;
    private final Legend legend;
    private final DataArray array;

    /** Reads the file, and notes the statistics of its whole array. */
    public DataFile(Setting field, Grid grid, Progress progress) {
        this.field = field.allowOnly(KEYS);
        this.grid = grid;
        layout = new Layout(field, grid.dimension());
        legend = new Legend(field);
        Setting file = field.get("file");
        List<Setting> files = file.isList() ? file.items() : List.of(file);
        List<FileRequest> requests = files.stream()
                .map(each -> new FileRequest(each.path(), field, grid, progress))
                .toList();
        if (requests.isEmpty()) {
            throw file.error("the list is empty; name a file, or the images of a stack");
        }
        array = file.isList()
                ? ImageStack.read(requests)
                : Format.of(requests.get(0)).read(requests.get(0));
        Setting part = field.get(field.get("keyword").present() ? "keyword" : "column");
        progress.note(files.get(0).text()
                + (files.size() > 1 ? " to " + files.get(files.size() - 1).text() : "")
                + (part.present() ? ", " + part.text() : "")
                + ": " + statistics());
    }

    private String statistics() {
        DoubleSummaryStatistics known = new DoubleSummaryStatistics();
        for (double number : array.values()) {
            double value = legend.unscaled(number);
            if (!isGap(number) && !Double.isNaN(value)) {
                known.accept(value);
            }
        }
        long others = array.values().length - known.getCount();
        String range = ", min " + Wording.number(known.getMin()) + ", max " + Wording.number(known.getMax()) + ", mean "
                + Wording.number(known.getAverage());
        return known.getCount() + " values" + (known.getCount() > 0 ? range : "")
                + (others > 0 ? "; " + others + " more without data" : "");
    }

    private boolean isGap(double number) {
        return legend.isNoData(number) || (array.kind() == DataArray.Kind.MAP && Double.isNaN(number));
    }

    /** Whether the array is for the nodes and not for the cells. It must be for one of the two. */
    public boolean isOnNodes() {
        boolean nodes = layout.fits(array, grid.nodes());
        boolean cells = layout.fits(array, grid.cells());
        if (!nodes && !cells) {
            throw layout.wrongCount(array, grid.cells(), grid.nodes());
        }
        if (nodes && cells) {
            throw field.error("its " + array.values().length
                    + " values may be layers of cells or of nodes; save the one layer that you need");
        }
        return nodes;
    }

    /** A finite value for each cell. An inactive cell gets 0 if the file has none for it. */
    public double[] onCells() {
        return onCells(false);
    }

    /** The same with NaN where the file says that it has no data. */
    public double[] onCellsWithGaps() {
        return onCells(true);
    }

    private double[] onCells(boolean gaps) {
        if (!layout.fits(array, grid.cells())) {
            throw layout.wrongCount(array, grid.cells(), null);
        }
        return values(grid.cells(), grid::active, gaps, cell -> Wording.cell(grid, cell));
    }

    /** A finite value for each node, if the array {@linkplain #isOnNodes is on the nodes}. */
    public double[] onNodes() {
        BitSet used = new BitSet();
        int[] corners = grid.cornerOffsets();
        for (int cell = 0; cell < grid.cells().size(); cell++) {
            for (int corner = 0; corner < corners.length && grid.active(cell); corner++) {
                used.set(grid.firstNode(cell) + corners[corner]);
            }
        }
        Lattice nodes = grid.nodes();
        return values(nodes, used::get, false, node -> "node " + Wording.indices(nodes, grid.dimension(), node));
    }

    private double[] values(Lattice points, IntPredicate used, boolean gaps, IntFunction<String> names) {
        double[] values = layout.arrange(array, points);
        for (int point = 0; point < values.length; point++) {
            double number = values[point];
            boolean gap = isGap(number);
            values[point] = gap ? Double.NaN : legend.valueOf(number);
            if (Double.isFinite(values[point]) || (gap && gaps)) {
                continue;
            }
            if (used.test(point)) {
                throw gap
                        ? field.error("the file has no data in " + names.apply(point)
                                + "; fill it in, or make that place inactive with domain.active")
                        : legend.error(field, number, names.apply(point));
            }
            values[point] = 0;
        }
        return values;
    }
}
