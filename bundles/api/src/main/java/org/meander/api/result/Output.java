package org.meander.api.result;

import java.io.IOException;
import java.nio.file.Path;
import org.meander.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes a result in one format. Every registered output runs. */
@ConsumerType
public interface Output extends Provider {
    /**
     * Writes files into a folder that the engine moves into place once all outputs have succeeded.
     *
     * @param folder exists, and is shared with the other outputs
     */
    void write(Result result, Path folder) throws IOException;

    /**
     * Whether this writes the snapshots and nothing else, for a viewer. Only such outputs run for a result that is no
     * solution, such as a basis function.
     */
    default boolean writesFieldsOnly() {
        return false;
    }

    /** Whether this shows a result's {@link Result#ensemble()}. Only such outputs run for a batch of scenarios. */
    default boolean writesEnsembles() {
        return false;
    }
}
