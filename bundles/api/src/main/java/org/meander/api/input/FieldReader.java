package org.meander.api.input;

import org.meander.api.Progress;
import org.meander.api.problem.Grid;
import org.osgi.annotation.versioning.ProviderType;

/** Turns a field of the case (a number, an expression or a file) into values on cells. */
@ProviderType
public interface FieldReader {
    /**
     * A value for each cell, in an array that the caller owns. It is finite wherever the cell is active.
     *
     * @param time the value of t in an expression
     * @param progress takes notes about the file, such as geometry that was ignored
     */
    double[] read(Setting field, Grid grid, double time, Progress progress);

    /** The same with NaN in the cells for which a file says that it has no data. Those become inactive. */
    default double[] readWithGaps(Setting field, Grid grid, double time, Progress progress) {
        return read(field, grid, time, progress);
    }

    /** The cells of a grid file, given as {@code {file: PATH}}. */
    default CellCorners corners(Setting file, Progress progress) {
        throw file.error("this field reader reads no grid files");
    }
}
