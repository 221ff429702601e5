package org.meander.api.algebra;

import org.osgi.annotation.versioning.ConsumerType;

/** A {@link StencilMatrix} that is handed over in parts, so that a large one never has to exist as a whole. */
@ConsumerType
public interface StencilRows {
    Lattice nodes();

    /** The number of parts. Each row is in exactly one. */
    int parts();

    /** Gives a part, and may assemble it anew on each call. Threads call this at once. */
    Part part(int index);

    /** The matrix in one piece. */
    default StencilMatrix whole() {
        StencilMatrix matrix = new StencilMatrix(nodes());
        for (int index = 0; index < parts(); index++) {
            Part part = part(index);
            entries(matrix).rows(part.firstRow(), part.entries().rows()).copyFrom(part.entries());
        }
        return matrix;
    }

    /** The planes of a matrix that exists already. Nothing is copied. */
    static StencilRows of(StencilMatrix matrix) {
        return new StencilRows() {
            @Override
            public Lattice nodes() {
                return matrix.nodes();
            }

            @Override
            public int parts() {
                return nodes().nz();
            }

            @Override
            public Part part(int index) {
                int rows = nodes().stride(2);
                return new Part(index * rows, entries(matrix).rows(index * rows, rows));
            }

            @Override
            public StencilMatrix whole() {
                return matrix;
            }
        };
    }

    private static Matrix entries(StencilMatrix matrix) {
        return Matrix.of(matrix.values(), matrix.nodes().size(), matrix.width());
    }

    /**
     * Consecutive rows.
     *
     * @param entries a row for each node and a column for each slot, which nobody changes
     */
    record Part(int firstRow, Matrix entries) {}
}
