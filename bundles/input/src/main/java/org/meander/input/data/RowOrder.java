package org.meander.input.data;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meander.input.text.Numerals;

/**
 * Watches the coordinates of a file with a row for each cell. Its rows go to the cells in their order, so a file that a GIS
 * wrote from the north, or a script with y fastest, would otherwise be turned round in silence.
 */
final class RowOrder {
    private static final String SUFFIX = "([ _-]?(coord|loc|cent)\\p{L}*)?(\\s*[(\\[].*)?";
    private static final Pattern X = Pattern.compile("(?i)(x|easting)" + SUFFIX);
    private static final Pattern Y = Pattern.compile("(?i)(y|northing)" + SUFFIX);

    private final FileRequest request;
    private final int xColumn;
    private final int yColumn;
    private boolean watching;

    /** Points as y and then x, which is the order in which they should rise. */
    private double[] first = {};

    private double[] last = {};

    /** Takes the names of all columns. A case that says how the rows run is believed. */
    RowOrder(FileRequest request, List<String> names) {
        this.request = request;
        xColumn = find(names, X);
        yColumn = find(names, Y);
        watching = xColumn >= 0
                && yColumn >= 0
                && !request.field().get("order").present()
                && !request.field().get("first-row").present();
    }

    private static int find(List<String> names, Pattern name) {
        return IntStream.range(0, names.size())
                .filter(column -> name.matcher(names.get(column).strip()).matches())
                .findFirst()
                .orElse(-1);
    }

    /** False once further rows can show nothing. */
    boolean watching() {
        return watching;
    }

    /** Takes the next row. One that returns to the first point starts another layer. */
    void see(List<String> row, boolean decimalComma, int line) {
        if (!watching) {
            return;
        }
        double[] point = {number(row, yColumn, decimalComma), number(row, xColumn, decimalComma)};
        if (Double.isNaN(point[0] + point[1])) {
            watching = false;
        } else if (first.length == 0) {
            first = point;
        } else if (Arrays.compare(point, last) <= 0 && !Arrays.equals(point, first)) {
            watching = false;
            request.progress()
                    .warn("The rows of " + request.path().getFileName()
                            + " fill the cells along x and then along y, but in line "
                            + line + " its coordinates run another way. Sort the rows, or say how they run with 'order'"
                            + " or 'first-row: north'.");
        }
        last = point;
    }

    /** Adding 0 makes −0 the same as 0. */
    private static double number(List<String> row, int column, boolean decimalComma) {
        return column < row.size()
                ? Numerals.parse(row.get(column), decimalComma).orElse(Double.NaN) + 0.0
                : Double.NaN;
    }
}
