package org.meander.api.algebra;

/**
 * A symmetric matrix on the nodes of a tensor grid that couples each node to its 9 (2D) or 27 (3D) neighbours.
 *
 * <p>The entry of node i for the neighbour at (dx, dy, dz), each -1, 0 or 1, is {@code values[i * width + slot]} with
 * {@code slot = (dx + 1) + 3 (dy + 1)}, plus {@code 9 (dz + 1)} in 3D. Both triangles are stored, and entries that point
 * out of the grid are zero. Whoever creates the matrix fills its array; after that nobody changes it.
 */
public final class StencilMatrix {
    private final Lattice nodes;
    private final double[] values;

    /** A matrix of zeros. */
    public StencilMatrix(Lattice nodes) {
        this(nodes, new double[Math.multiplyExact(nodes.size(), width(nodes))]);
    }

    /** Takes the array over. */
    public StencilMatrix(Lattice nodes, double[] values) {
        if (values.length != (long) nodes.size() * width(nodes)) {
            throw new IllegalArgumentException(values.length + " values for " + nodes);
        }
        this.nodes = nodes;
        this.values = values;
    }

    private static int width(Lattice nodes) {
        return nodes.nz() == 1 ? 9 : 27;
    }

    public Lattice nodes() {
        return nodes;
    }

    public double[] values() {
        return values;
    }

    /** The entries in a row: 9 or 27. The diagonal is at slot {@code width / 2}. */
    public int width() {
        return width(nodes);
    }

    /** For each slot, the neighbour's number less the node's. */
    public int[] offsets() {
        int[] offsets = new int[width()];
        for (int slot = 0; slot < offsets.length; slot++) {
            offsets[slot] = nodes.index(slot % 3 - 1, slot / 3 % 3 - 1, nodes.nz() == 1 ? 0 : slot / 9 - 1);
        }
        return offsets;
    }
}
