package org.meander.api.input;

import org.meander.api.Progress;
import org.meander.api.problem.Grid;
import org.osgi.annotation.versioning.ProviderType;

/** Turns a field of the case (a number, an expression or a file) into values on cells. */
@ProviderType
public interface FieldReader {
    /**
     * A finite value for each cell, in an array that the caller owns.
     *
     * @param time the value of t in an expression
     * @param progress takes notes about the file, such as geometry that was ignored
     */
    double[] read(Setting field, Grid grid, double time, Progress progress);
}
