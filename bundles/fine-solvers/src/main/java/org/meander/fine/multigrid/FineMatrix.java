package org.meander.fine.multigrid;

import static org.meander.fine.multigrid.Layout.CENTRE;
import static org.meander.fine.multigrid.Layout.SLOTS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilRows;

/**
 * The given matrix on the solver's axes, and the way of vectors there and back. Lines run along the axis of the strongest
 * coupling. A node that is joined to no other, such as a fixed one or a hole, is solved by a division and is dead in
 * {@link #diagonals}.
 */
final class FineMatrix {
    /** Rock is layered along the last axis, so another must be this much stronger to get the lines. */
    private static final double PREFERENCE = 1.5;

    /** Fewer lines than this in a plane do not fill the vectors. */
    private static final int FEW_LINES = 32;

    final Diagonals diagonals;
    final Layout layout;

    private final Lattice nodes;

    /** For each axis of the grid and each position on it, its share of a node's index in the layout. */
    private final int[][] places = new int[3][];

    private final Isolated[] isolated;
    private final Terms[][] terms;

    /** The nodes of a part that are joined to no other, with their diagonal entries. */
    private record Isolated(int[] nodes, Matrix entries) {}

    FineMatrix(StencilRows rows, Workers workers) {
        nodes = rows.nodes();
        int middle = rows.parts() / 2;
        StencilRows.Part sample = rows.part(middle);
        int[] axes = axes(nodes, strengths(sample.entries()));
        layout = new Layout(Lattice.of(own -> nodes.extent(axes[own])));
        for (int own = 0; own < 3; own++) {
            int axis = own;
            places[axes[own]] = IntStream.range(0, nodes.extent(axes[own]))
                    .map(at -> layout.index(axis == 0 ? at : 0, axis == 1 ? at : 0, axis == 2 ? at : 0)
                            - (axis == 0 ? 0 : layout.index(0, 0, 0)))
                    .toArray();
        }
        diagonals = new Diagonals(layout);
        diagonals.allocate(CENTRE);
        isolated = new Isolated[rows.parts()];
        int[] slots = slots(axes);
        workers.forEach(rows.parts(), part -> isolated[part] = load(part == middle ? sample : rows.part(part), slots));
        terms = diagonals.terms();
    }

    /** {@code y = A x} on one plane. */
    void multiply(double[] x, double[] y, int plane, Loops loops) {
        diagonals.multiply(x, y, plane, terms[plane], loops);
    }

    Lattice nodes() {
        return nodes;
    }

    /** A node's index in the layout. */
    int index(int node) {
        return base(node / nodes.nx()) + places[0][node % nodes.nx()];
    }

    /** Copies a column to the live nodes of a vector. */
    void gather(Matrix columns, int column, double[] vector, Workers workers) {
        double[] main = diagonals.of(CENTRE);
        double[] data = columns.data();
        int[] xs = places[0];
        forEachRow(workers, (first, base) -> {
            for (int x = 0, at = columns.start(first) + column; x < xs.length; x++, at += columns.stride()) {
                vector[base + xs[x]] = main[base + xs[x]] == 0 ? 0 : data[at];
            }
        });
    }

    /** Replaces a column of right sides with its solution, of which a vector has the live nodes. */
    void scatter(double[] vector, Matrix columns, int column, Workers workers) {
        double[] main = diagonals.of(CENTRE);
        double[] data = columns.data();
        int[] xs = places[0];
        forEachRow(workers, (first, base) -> {
            for (int x = 0, at = columns.start(first) + column; x < xs.length; x++, at += columns.stride()) {
                if (main[base + xs[x]] != 0) {
                    data[at] = vector[base + xs[x]];
                }
            }
        });
        for (Isolated part : isolated) {
            for (int i = 0; i < part.nodes().length; i++) {
                data[columns.start(part.nodes()[i]) + column] /= part.entries().get(i, 0);
            }
        }
    }

    private interface RowVisitor {
        void visit(int firstNode, int base);
    }

    private void forEachRow(Workers workers, RowVisitor visitor) {
        int rows = nodes.ny() * nodes.nz();
        int shares = layout.shares(workers);
        workers.forEach(shares, share -> {
            for (int row = (int) ((long) rows * share / shares); row < (long) rows * (share + 1) / shares; row++) {
                visitor.visit(row * nodes.nx(), base(row));
            }
        });
    }

    private int base(int row) {
        return places[1][row % nodes.ny()] + places[2][row / nodes.ny()];
    }

    private Isolated load(StencilRows.Part part, int[] slots) {
        Matrix entries = part.entries();
        IntStream.Builder alone = IntStream.builder();
        double[][] targets = new double[Diagonals.COUNT][0];
        for (int row = 0; row < entries.rows(); ) {
            int node = part.firstRow() + row;
            int x = node % nodes.nx();
            int count = Math.min(nodes.nx() - x, entries.rows() - row);
            int base = base(node / nodes.nx());
            for (int i = 0; i < count; i++) {
                if (!loadRow(entries, row + i, slots, base + places[0][x + i], targets)) {
                    alone.add(node + i);
                }
            }
            row += count;
        }
        int[] found = alone.build().toArray();
        double[] values = new double[found.length];
        Arrays.setAll(values, i -> entries.get(found[i] - part.firstRow(), entries.columns() / 2));
        return new Isolated(found, Matrix.column(values));
    }

    /** False if the node is joined to no other. */
    private boolean loadRow(Matrix entries, int row, int[] slots, int index, double[][] targets) {
        double[] data = entries.data();
        int reach = entries.columns() / 2;
        int centre = entries.start(row) + reach;
        if (!(data[centre] > 0 && data[centre] < Double.POSITIVE_INFINITY)) {
            throw new SolveException("the matrix is not positive definite: its diagonal holds " + data[centre]);
        }
        boolean joined = false;
        for (int away = 1; away <= reach && !joined; away++) {
            joined = data[centre + away] != 0 || data[centre - away] != 0;
        }
        for (int diagonal = 0; joined && diagonal < Diagonals.COUNT; diagonal++) {
            double value = Math.abs(slots[diagonal]) <= reach ? data[centre + slots[diagonal]] : 0;
            if (value != 0) {
                if (targets[diagonal].length == 0) {
                    targets[diagonal] = diagonals.allocate(CENTRE + diagonal);
                }
                targets[diagonal][index] = value;
            }
        }
        return joined;
    }

    /** For each diagonal, its slot in the given matrix, counted from the centre. */
    private static int[] slots(int[] axes) {
        int[] slots = new int[Diagonals.COUNT];
        for (int slot = CENTRE; slot < SLOTS; slot++) {
            for (int own = 0; own < 3; own++) {
                slots[slot - CENTRE] += Layout.step(slot, own) * Layout.stride(axes[own]);
            }
        }
        return slots;
    }

    /** As {@link Diagonals#strength}, for each axis of the grid. */
    private static double[] strengths(Matrix entries) {
        double[] strengths = new double[3];
        int reach = entries.columns() / 2;
        for (int row = 0; row < entries.rows(); row += 1 + entries.rows() / 2000) {
            for (int away = -reach; away <= reach; away++) {
                double share = entries.get(row, reach + away) / entries.get(row, reach);
                for (int axis = 0; axis < 3; axis++) {
                    strengths[axis] -= Math.abs(Layout.step(CENTRE + away, axis)) * share;
                }
            }
        }
        return strengths;
    }

    /** The axes of the grid that become the solver's. */
    private static int[] axes(Lattice nodes, double[] strengths) {
        int last = nodes.nz() == 1 ? 1 : 2;
        strengths[last] *= PREFERENCE;
        int along = last;
        for (int axis = last - 1; axis >= 0; axis--) {
            along = strengths[axis] > strengths[along] ? axis : along;
        }
        int across = along == 0 ? 1 : 0;
        int through = 3 - along - across;
        return nodes.extent(across) < Math.min(FEW_LINES, nodes.extent(through))
                ? new int[] {through, along, across}
                : new int[] {across, along, through};
    }
}
