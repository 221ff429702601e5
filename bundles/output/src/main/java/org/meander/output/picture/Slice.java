package org.meander.output.picture;

/**
 * A field on a {@link Section}.
 *
 * @param values x fastest, and NaN where the section has no active cell
 */
record Slice(double[] values, Kind kind) {
    enum Kind {
        /** On nodes, and interpolated between them. */
        NODAL,
        /** A solution that is constant in each cell. */
        CELLWISE,
        /** A property of cells. A pixel shows the largest within it, so that no thin channel falls between two. */
        MEDIUM
    }
}
