package org.meander.output.picture;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which cell of a section each pixel shows, and where in it. Pixels count row by row from the lower left. */
final class Raster {
    static final int NO_CELL = -1;

    /** A pixel's centre on the edge between two cells belongs to both, in spite of rounding. */
    private static final double TIE = 1e-9;

    private final Section section;
    private final int width;
    private final int height;

    /** The nodes in pixels, of which the first has its centre at 0. */
    private final double[] x;

    private final double[] y;
    private final int[] cells;

    /** How far each pixel lies along its cell's two axes, from 0 to 1. */
    private final double[] along;

    private final double[] above;

    /** For each cell that holds no pixel's centre, pairs of a pixel near it and the cell. */
    private final int[] slivers;

    Raster(Section section, int width, int height) {
        this.section = section;
        this.width = width;
        this.height = height;
        x = inPixels(0, width);
        y = inPixels(1, height);
        cells = new int[width * height];
        along = new double[cells.length];
        above = new double[cells.length];
        Arrays.fill(cells, NO_CELL);
        IntStream.Builder missed = IntStream.builder();
        for (int cell = 0; cell < section.cells(); cell++) {
            if (section.active(cell)) {
                cover(cell, missed);
            }
        }
        slivers = missed.build().toArray();
    }

    int cell(int column, int row) {
        return cells[row * width + column];
    }

    boolean hasGaps() {
        for (int cell : cells) {
            if (cell == NO_CELL) {
                return true;
            }
        }
        return false;
    }

    /** The value of each pixel; NaN where there is no cell. */
    double[] sample(Slice slice) {
        double[] values = slice.values();
        double[] pixels = new double[cells.length];
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            int cell = cells[pixel];
            pixels[pixel] = cell == NO_CELL
                    ? Double.NaN
                    : slice.kind() == Slice.Kind.NODAL ? interpolate(values, pixel) : values[cell];
        }
        for (int i = 0; i < slivers.length && slice.kind() == Slice.Kind.MEDIUM; i += 2) {
            pixels[slivers[i]] = Math.max(pixels[slivers[i]], values[slivers[i + 1]]);
        }
        return pixels;
    }

    private double interpolate(double[] values, int pixel) {
        int low = section.firstNode(cells[pixel]);
        int high = low + section.nx() + 1;
        double lower = values[low] + along[pixel] * (values[low + 1] - values[low]);
        double upper = values[high] + along[pixel] * (values[high + 1] - values[high]);
        return lower + above[pixel] * (upper - lower);
    }

    private void cover(int cell, IntStream.Builder missed) {
        int first = section.firstNode(cell);
        int last = first + section.nx() + 2;
        int[] columns = span(x, first, last, width);
        int[] rows = span(y, first, last, height);
        boolean seen = false;
        for (int row = rows[0]; row <= rows[1]; row++) {
            for (int column = columns[0]; column <= columns[1]; column++) {
                seen |= claim(cell, column, row, first, 1) || claim(cell, column, row, last, -1);
            }
        }
        for (int row = rows[0]; row <= rows[1] && !seen; row++) {
            for (int column = columns[0]; column <= columns[1]; column++) {
                missed.add(row * width + column).add(cell);
            }
        }
    }

    /** The first and the last pixel whose centres lie within a cell's range, or else twice the nearest. */
    private static int[] span(double[] nodes, int first, int last, int pixels) {
        double low = Math.min(Math.min(nodes[first], nodes[first + 1]), Math.min(nodes[last - 1], nodes[last]));
        double high = Math.max(Math.max(nodes[first], nodes[first + 1]), Math.max(nodes[last - 1], nodes[last]));
        int from = (int) Math.ceil(low - TIE);
        int to = (int) Math.floor(high + TIE);
        int nearest = (int) Math.max(0, Math.min(pixels - 1, Math.round((low + high) / 2)));
        return from > to ? new int[] {nearest, nearest} : new int[] {from, to};
    }

    /** Takes a free pixel if it lies in the half of a cell at its first corner, with the sign 1, or at its last, with −1. */
    private boolean claim(int cell, int column, int row, int corner, int sign) {
        int beside = corner + sign;
        int over = corner + sign * (section.nx() + 1);
        double dx = column - x[corner];
        double dy = row - y[corner];
        double area = (x[beside] - x[corner]) * (y[over] - y[corner]) - (y[beside] - y[corner]) * (x[over] - x[corner]);
        double s = (dx * (y[over] - y[corner]) - dy * (x[over] - x[corner])) / area;
        double t = (dy * (x[beside] - x[corner]) - dx * (y[beside] - y[corner])) / area;
        int pixel = row * width + column;
        boolean inside = s >= -TIE && t >= -TIE && s + t <= 1 + TIE && cells[pixel] == NO_CELL;
        if (inside) {
            cells[pixel] = cell;
            along[pixel] = sign > 0 ? s : 1 - s;
            above[pixel] = sign > 0 ? t : 1 - t;
        }
        return inside;
    }

    private double[] inPixels(int axis, int pixels) {
        Scale extent = section.extent(axis);
        double[] places = section.coordinates(axis).clone();
        Arrays.setAll(places, node -> extent.fraction(places[node]) * pixels - 0.5);
        return places;
    }
}
