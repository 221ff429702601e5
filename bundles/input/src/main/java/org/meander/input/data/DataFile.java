package org.meander.input.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import org.meander.api.Progress;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.input.text.Limits;
import org.meander.support.input.Wording;

/** A field given as {@code {file: PATH, ...}}. The format is told from the content, not from the name. */
public final class DataFile {
    private final Setting field;
    private final Grid grid;
    private final Layout layout;
    private final double scale;
    private final DataArray array;

    /** Reads the file, and notes the statistics of its whole array. */
    public DataFile(Setting field, Grid grid, Progress progress) {
        this.field = field.allowOnly(List.of("file", "keyword", "layer", "scale", "order", "column", "decimal"));
        this.grid = grid;
        layout = new Layout(field, grid.dimension());
        scale = field.get("scale").present() ? field.get("scale").number() : 1;
        Path path = field.get("file").path();
        Limits.fileSize(path, field.get("file")::error);
        array = read(path, field, grid, progress);
        DoubleSummaryStatistics all = Arrays.stream(array.values()).summaryStatistics();
        Setting part = field.get(field.get("keyword").present() ? "keyword" : "column");
        progress.note(field.get("file").text() + (part.present() ? ", " + part.text() : "") + ": " + all.getCount()
                + " values, min "
                + Wording.number(all.getMin()) + ", max " + Wording.number(all.getMax()) + ", mean "
                + Wording.number(all.getAverage()));
    }

    private static DataArray read(Path path, Setting field, Grid grid, Progress progress) {
        if (NpyFile.recognises(path)) {
            refuse(field, "a .npy file", "keyword", "column", "decimal");
            return NpyFile.read(path);
        }
        if (field.get("keyword").present() || GrdeclFile.recognises(path)) {
            refuse(field, "a GRDECL file", "column", "decimal");
            return GrdeclFile.read(path, field, grid, progress);
        }
        return TableFile.read(path, field, grid.cells().size());
    }

    private static void refuse(Setting field, String format, String... keys) {
        for (String key : keys) {
            if (field.get(key).present()) {
                throw field.get(key).error("this does not apply to " + format + "; remove it");
            }
        }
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

    /** A finite value for each cell. */
    public double[] onCells() {
        if (!layout.fits(array, grid.cells())) {
            throw layout.wrongCount(array, grid.cells(), null);
        }
        return finite(grid.cells(), cell -> Wording.cell(grid, cell));
    }

    /** A finite value for each node, if the array {@linkplain #isOnNodes is on the nodes}. */
    public double[] onNodes() {
        return finite(grid.nodes(), node -> "node " + Wording.indices(grid.nodes(), grid.dimension(), node));
    }

    private double[] finite(Lattice points, IntFunction<String> names) {
        double[] values = layout.arrange(array, points);
        for (int point = 0; point < values.length; point++) {
            values[point] *= scale;
            if (!Double.isFinite(values[point])) {
                throw field.error(
                        "the value in " + names.apply(point) + " is " + values[point] + "; give a finite number");
            }
        }
        return values;
    }
}
