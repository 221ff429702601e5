package org.meander.api.problem;

import java.util.Arrays;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;

/**
 * A part of a discrete operator: in each cell, the same small matrix times the cell's weight. Nobody changes its values.
 *
 * @param element symmetric, with a row and a column for each corner, as in {@link Grid#cornerOffsets()}
 * @param weights one column, with a row for each cell
 */
public record CellTerm(Matrix element, Matrix weights) {
    /** The part in a box of the given cells. */
    public CellTerm cut(Box box, Lattice cells) {
        return new CellTerm(element, Matrix.column(box.cut(weights.data(), cells)));
    }

    /** Whether both hold the same numbers. */
    public boolean sameAs(CellTerm other) {
        return Arrays.equals(element.data(), other.element.data())
                && Arrays.equals(weights.data(), other.weights.data());
    }
}
