package org.meander.input.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Setting;

/**
 * Keeps {@code layer} from mixing the columns of a table. With a layer, any multiple of the cells is a right count, so a table
 * of several quantities would pass for one list that is wrapped into lines.
 */
final class ColumnCheck {
    /** Columns whose mean sizes differ by this factor are not one list. */
    private static final double UNLIKE = 2;

    /** Programs wrap a list into lines of more values than this, with spaces between them. */
    private static final int FEW = 3;

    private ColumnCheck() {}

    /** Checks a rectangular table, with the cells of the line above it. */
    static void check(FileRequest request, DataArray table, List<String> header, boolean spaced) {
        Setting field = request.field();
        int rows = table.shape().get(0);
        int width = table.shape().get(1);
        if (!field.get("layer").present() || field.get("order").present() || width == 1) {
            return;
        }
        Lattice cells = request.grid().cells();
        boolean columnsFit =
                rows % cells.size() == 0 || rows % request.grid().nodes().size() == 0;
        boolean rowsFit = width == cells.nx();
        // The words of a title may be as many as the columns by chance, and a grid's columns are x1, x2 and so on.
        boolean named = header.size() == width && (columnsFit || !spaced) && !(rowsFit && isSerial(header));
        boolean doubtful = columnsFit && !rowsFit;
        if (named || (doubtful && (!spaced || width <= FEW || areUnlike(table.values(), width)))) {
            throw field.error(
                    request.path() + " has " + width + " columns"
                            + (named ? " (" + FileRequest.listed(header) + ")" : "")
                            + ", which 'layer' would mix; pick one with 'column', or say 'order: yx' if they are all one field");
        }
        if (doubtful) {
            request.progress()
                    .warn(
                            "The " + width + " columns of " + request.path().getFileName()
                                    + " are read as one list, line by"
                                    + " line. If each is a field of its own, pick one with 'column'; 'order: yx' ends this warning.");
        }
    }

    private static boolean isSerial(List<String> names) {
        return names.stream()
                        .map(name -> name.replaceAll("[\\d.]+", ""))
                        .distinct()
                        .count()
                == 1;
    }

    private static boolean areUnlike(double[] values, int width) {
        double[] sizes = new double[width];
        for (int place = 0; place < values.length; place++) {
            sizes[place % width] += Math.abs(values[place]);
        }
        DoubleSummaryStatistics all = Arrays.stream(sizes).summaryStatistics();
        return all.getMax() > UNLIKE * all.getMin();
    }
}
