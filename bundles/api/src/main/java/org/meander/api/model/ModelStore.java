package org.meander.api.model;

import java.io.IOException;
import java.nio.file.Path;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.osgi.annotation.versioning.ProviderType;

/** Keeps models in files. */
@ProviderType
public interface ModelStore {
    /**
     * Checks, before a build, that {@link #save} would have a place to write and would replace nothing but a model.
     *
     * @throws org.meander.api.InputException if not
     */
    void checkTarget(Path file);

    /**
     * Replaces the file in one step, so that a failure leaves the previous one as it was.
     *
     * @param solution one column with the case's own coefficients, which show how finely the basis must be kept; no rows
     *     if they are not known
     */
    void save(BuiltModel model, Matrix solution, Path file, Workers workers) throws IOException;

    /**
     * Checks the whole file and reads its outline. The caller closes the model.
     *
     * @throws org.meander.api.InputException if the file is missing, damaged or of a newer format
     */
    BuiltModel open(Path file);
}
