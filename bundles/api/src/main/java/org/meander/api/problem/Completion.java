package org.meander.api.problem;

import java.util.Arrays;
import org.meander.api.algebra.SparseMatrix;

/**
 * The open connections of a {@link Wellbore} during one step.
 *
 * @param indices one row, with the well index of each cell of the grid that is connected; empty if the well is shut
 * @param atRate whether the rate is given, so that the value in the well is unknown
 */
public record Completion(SparseMatrix indices, boolean atRate) {
    /** The sum of the indices. */
    public double total() {
        return Arrays.stream(indices.values()).sum();
    }

    /** Whether the well carries flow from cell to cell, which no stencil can hold. */
    public boolean couplesCells() {
        return atRate && indices.values().length > 1;
    }

    /** Whether both hold the same numbers. */
    public boolean sameAs(Completion other) {
        return atRate == other.atRate && indices.sameAs(other.indices);
    }
}
