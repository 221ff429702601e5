package org.meander.report;

import java.util.Arrays;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;

/**
 * Groups the cells of a grid into bins. The last bin along an axis may be short.
 *
 * @param stride the cells of a bin along each axis
 */
record Thinning(Grid grid, Lattice stride) {
    /** The finest thinning with at most {@code budget} bins that merges along the axis with the most bins first. */
    static Thinning toFit(Grid grid, int budget) {
        Thinning thinning = new Thinning(grid, new Lattice(1, 1, 1));
        while (thinning.bins().size() > budget) {
            thinning = thinning.coarser();
        }
        return thinning;
    }

    Lattice bins() {
        return Lattice.of(axis -> (grid.cells().extent(axis) - 1) / stride.extent(axis) + 1);
    }

    /** Whether any bin has more than one cell. */
    boolean merges() {
        return stride.size() > 1;
    }

    /** The value of each bin that is furthest from zero, so that thin channels stay visible. NaN counts as none. */
    double[] strongest(Matrix values) {
        double[] strongest = new double[bins().size()];
        Arrays.fill(strongest, Double.NaN);
        forEachCell((cell, bin) -> {
            double value = values.get(cell, 0);
            if (Double.isNaN(strongest[bin]) || Math.abs(value) > Math.abs(strongest[bin])) {
                strongest[bin] = value;
            }
        });
        return strongest;
    }

    /** The mean over the active cells of each bin, by volume; NaN if it has none. */
    double[] means(Matrix values) {
        double[] sums = new double[bins().size()];
        double[] volumes = new double[sums.length];
        forEachCell((cell, bin) -> {
            if (grid.active(cell)) {
                double volume = grid.volume(cell);
                sums[bin] += volume * values.get(cell, 0);
                volumes[bin] += volume;
            }
        });
        Arrays.setAll(sums, bin -> sums[bin] / volumes[bin]);
        return sums;
    }

    /** The values at the corners of the bins. */
    double[] nodes(Matrix values) {
        Lattice nodes = grid.nodes();
        Lattice corners = new Grid(grid.dimension(), bins(), 1, 1, 1).nodes();
        double[] kept = new double[corners.size()];
        for (int row = 0; row < corners.ny() * corners.nz(); row++) {
            int first = nodes.index(
                    0,
                    Math.min(row % corners.ny() * stride.ny(), nodes.ny() - 1),
                    Math.min(row / corners.ny() * stride.nz(), nodes.nz() - 1));
            for (int i = 0; i < corners.nx(); i++) {
                kept[row * corners.nx() + i] = values.get(first + Math.min(i * stride.nx(), nodes.nx() - 1), 0);
            }
        }
        return kept;
    }

    private interface CellInBin {
        void accept(int cell, int bin);
    }

    private void forEachCell(CellInBin action) {
        Lattice cells = grid.cells();
        Lattice bins = bins();
        for (int row = 0; row < cells.ny() * cells.nz(); row++) {
            int first = bins.index(0, row % cells.ny() / stride.ny(), row / cells.ny() / stride.nz());
            for (int i = 0; i < cells.nx(); i++) {
                action.accept(row * cells.nx() + i, first + i / stride.nx());
            }
        }
    }

    private Thinning coarser() {
        Lattice bins = bins();
        int longest = bins.nx() >= Math.max(bins.ny(), bins.nz()) ? 0 : bins.ny() >= bins.nz() ? 1 : 2;
        return new Thinning(grid, Lattice.of(axis -> stride.extent(axis) + (axis == longest ? 1 : 0)));
    }
}
