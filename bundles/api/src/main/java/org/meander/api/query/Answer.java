package org.meander.api.query;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The solution of a scenario. The caller owns the arrays that it returns. An unknown probe or step is an
 * {@link org.meander.api.InputException}.
 */
@ProviderType
public interface Answer {
    /** The value at a probe, or of another of {@link Model#quantities()}, at the end of each step. */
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
     * Writes the upscaled model, which is the multiscale part's solution of the scenario, into a folder, which is created if need be: each slab's coarse problem and solution in
     * Matrix Market files, and the continua with their mean values in {@code continua.csv}.
     */
    void export(Path folder) throws IOException;

    /** The part of the model that gave this answer. */
    Part part();

    /** How far this answer can be from the fine solution. Only the listed part knows, and not in a model with parameters. */
    Optional<ErrorBound> bound();

    /** What the solution stores, and what came in. Only the listed part knows, and not in a model with parameters. */
    Optional<Totals> balance();

    /**
     * The bound at the probes over the largest change of any probe from time 0, or a little more than that. It is 0 for a
     * model without probes, and absent where the bound is.
     */
    OptionalDouble relativeBound();

    /** Sentences that say why this answer may be wrong, and what to do. A well that passes a limit has one. */
    List<String> warnings();

    /** The value of each of {@link Model#quantities()} at the end time, which may cost less than their histories. */
    double[] finalValues();

    /**
     * The derivative of a probe's {@link #history} in one of the {@link Model#parameters()}. It is exact for the model, and so
     * only as near to that of the fine solution as the model is. Only the listed part has gradients.
     */
    double[] gradient(String probe, String parameter);

    /**
     * The derivatives of a probe's value at the end of one step in a well's rate during each step. They cost one march
     * backwards, however many steps there are. Only the listed part has gradients.
     */
    double[] rateGradient(String probe, int step, String well);

    /** The same in the value that a well with a radius is given. Both are 0 while the well has another control. */
    double[] valueGradient(String probe, int step, String well);

    /**
     * The conductivity along x in each cell, if the model's parameters change it.
     *
     * @param step one of {@link Model#fieldSteps()}
     */
    Optional<double[]> conductivity(int step);
}
