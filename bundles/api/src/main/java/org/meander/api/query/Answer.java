package org.meander.api.query;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The solution of a scenario. The caller owns the arrays that it returns. An unknown probe or step is an
 * {@link org.meander.api.InputException}.
 */
@ProviderType
public interface Answer {
    /** The value at a probe at the end of each step. */
    double[] history(String probe);

    /** The value at a probe at the end time. */
    default double finalValue(String probe) {
        double[] history = history(probe);
        return history[history.length - 1];
    }

    /**
     * Rebuilds the solution on the grid's nodes, with x running fastest. The model must still be open.
     *
     * @param step one of {@link Model#fieldSteps()}
     */
    double[] field(int step);

    /**
     * Writes the upscaled model into a folder, which is created if need be: each slab's coarse problem and solution in
     * Matrix Market files, and the continua with their mean values in {@code continua.csv}.
     */
    void export(Path folder) throws IOException;
}
