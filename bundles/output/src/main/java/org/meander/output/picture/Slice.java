package org.meander.output.picture;

import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;

/**
 * A field on the plane through the centres of the middle layer of cells, which in 2D is the whole field.
 *
 * @param values {@code nx} by {@code ny} of them, x fastest
 */
record Slice(int nx, int ny, double[] values, boolean onNodes) {
    /** Takes one column on the grid's nodes or on its cells. */
    static Slice of(Grid grid, Matrix column) {
        boolean onNodes = column.rows() == grid.nodes().size();
        Lattice lattice = onNodes ? grid.nodes() : grid.cells();
        if (column.rows() != lattice.size()) {
            throw new IllegalArgumentException(column + " fits neither the nodes nor the cells of " + lattice);
        }
        double[] values = new double[lattice.nx() * lattice.ny()];
        int first = middleLayer(grid) * values.length;
        int above = onNodes && grid.dimension() == 3 ? values.length : 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = (column.get(first + i, 0) + column.get(first + above + i, 0)) / 2;
        }
        return new Slice(lattice.nx(), lattice.ny(), values, onNodes);
    }

    /** The z of the plane. */
    static double height(Grid grid) {
        return (middleLayer(grid) + 0.5) * grid.hz();
    }

    private static int middleLayer(Grid grid) {
        return grid.cells().nz() / 2;
    }

    /**
     * Fills one row of a picture's pixels with values. Nodal values are interpolated. Where cells are smaller than
     * pixels a pixel takes the largest, so that a thin channel cannot fall between two pixels.
     *
     * @param row counted from y = 0
     */
    void sample(int row, int rows, double[] pixels) {
        if (onNodes) {
            interpolate((row + 0.5) / rows * (ny - 1), pixels);
            return;
        }
        int firstRow = firstCell(row, rows, ny);
        int lastRow = Math.max(firstRow, firstCell(row + 1, rows, ny) - 1);
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            int first = firstCell(pixel, pixels.length, nx);
            int last = Math.max(first, firstCell(pixel + 1, pixels.length, nx) - 1);
            pixels[pixel] = largest(first, last, firstRow, lastRow);
        }
    }

    private static int firstCell(int pixel, int pixels, int cells) {
        return (int) ((pixel + (cells < pixels ? 0.5 : 0)) * cells / pixels);
    }

    private double largest(int first, int last, int firstRow, int lastRow) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int j = firstRow; j <= lastRow; j++) {
            for (int i = first; i <= last; i++) {
                largest = Math.max(largest, values[j * nx + i]);
            }
        }
        return largest;
    }

    private void interpolate(double y, double[] pixels) {
        int j = (int) y;
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            double x = (pixel + 0.5) / pixels.length * (nx - 1);
            int i = (int) x;
            int node = j * nx + i;
            double below = values[node] + (x - i) * (values[node + 1] - values[node]);
            double above = values[node + nx] + (x - i) * (values[node + nx + 1] - values[node + nx]);
            pixels[pixel] = below + (y - j) * (above - below);
        }
    }
}
