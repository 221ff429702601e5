package org.meander.api.query;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that opens saved models.
 *
 * <pre>{@code
 * try (Model model = models.open(Path.of("field.model"))) {
 *     Scenario faster = model.scenario().withRate("injector", t -> 2 + t);
 *     double[] pressure = model.solve(faster).history("centre");
 * }
 * }</pre>
 */
@ProviderType
public interface Models {
    /**
     * Opens a file that {@code meander build} wrote. The model computes on the threads that call it.
     *
     * @throws org.meander.api.InputException if the file is missing, damaged or of a newer format
     */
    Model open(Path file);
}
