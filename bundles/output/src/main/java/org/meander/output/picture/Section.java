package org.meander.output.picture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.meander.api.result.Units;
import org.meander.support.files.GridField;

/** One layer of a grid's cells seen along z, which in 2D is the whole grid. Its nodes lie halfway through the layer. */
final class Section {
    private final Grid grid;
    private final int layer;
    private final int nx;
    private final int ny;
    private final double[] x;
    private final double[] y;

    /** The corners of the layer's active cells. */
    private final BitSet used = new BitSet();

    Section(Grid grid, int layer) {
        this.grid = grid;
        this.layer = layer;
        nx = grid.cells().nx();
        ny = grid.cells().ny();
        for (int cell = 0; cell < cells(); cell++) {
            if (active(cell)) {
                int first = firstNode(cell);
                used.set(first, first + 2);
                used.set(first + nx + 1, first + nx + 3);
            }
        }
        x = onNodes(node -> grid.corner(node, 0));
        y = onNodes(node -> grid.corner(node, 1));
    }

    /** The section of a layer, or of the nearest one that has an active cell. */
    static Section near(Grid grid, int layer) {
        int cells = grid.cells().stride(2);
        return new Section(
                grid,
                IntStream.range(0, grid.cells().nz())
                        .boxed()
                        .sorted(Comparator.comparingInt(other -> Math.abs(other - layer)))
                        .filter(other -> IntStream.range(other * cells, (other + 1) * cells)
                                .anyMatch(grid::active))
                        .findFirst()
                        .orElse(layer));
    }

    static Section middle(Grid grid) {
        return near(grid, grid.cells().nz() / 2);
    }

    /** How many cells it has. They and its nodes are numbered as those of a 2D grid. */
    int cells() {
        return nx * ny;
    }

    /** How many cells a row has. */
    int nx() {
        return nx;
    }

    boolean active(int cell) {
        return grid.active(layer * cells() + cell);
    }

    /** Whether a cell of the grid lies in this layer. */
    boolean holds(int gridCell) {
        return gridCell / cells() == layer;
    }

    int firstNode(int cell) {
        return cell + cell / nx;
    }

    /** Where each node lies along x or y; NaN if no active cell has it. Do not change the array. */
    double[] coordinates(int axis) {
        return axis == 0 ? x : y;
    }

    /** The range of the active cells along x or y. */
    Scale extent(int axis) {
        return Scale.covering(coordinates(axis), false);
    }

    /** Where it lies, for a heading; empty in 2D. */
    String place(String unit) {
        if (grid.dimension() == 2) {
            return "";
        }
        return grid.isRectilinear()
                ? "slice z = " + Units.measure(FieldFigure.brief(grid.centre(layer * cells(), 2)), unit)
                : "layer " + (layer + 1) + " of " + grid.cells().nz();
    }

    /** The part of a field, which is one column on the grid's cells or with its unknowns. */
    Slice slice(Matrix column) {
        GridField field = GridField.of(grid, column);
        if (field.onNodes()) {
            return new Slice(onNodes(field::get), Slice.Kind.NODAL);
        }
        double[] values = new double[cells()];
        Arrays.setAll(values, cell -> field.get(layer * values.length + cell));
        return new Slice(values, column.rows() == grid.cells().size() ? Slice.Kind.MEDIUM : Slice.Kind.CELLWISE);
    }

    private double[] onNodes(IntToDoubleFunction atNode) {
        double[] values = new double[(nx + 1) * (ny + 1)];
        int first = layer * values.length;
        boolean flat = grid.dimension() == 2;
        for (int node = 0; node < values.length; node++) {
            double below = used.get(node) ? atNode.applyAsDouble(first + node) : Double.NaN;
            values[node] = flat ? below : (below + atNode.applyAsDouble(first + values.length + node)) / 2;
        }
        return values;
    }
}
