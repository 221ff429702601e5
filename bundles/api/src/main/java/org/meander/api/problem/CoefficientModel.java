package org.meander.api.problem;

import org.meander.api.Progress;
import org.meander.api.Provider;
import org.meander.api.input.FieldReader;
import org.meander.api.input.Setting;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes the medium from {@code conductivity} and {@code capacity}. Chosen by {@code method.medium}. */
@ConsumerType
public interface CoefficientModel extends Provider {
    /** Checks every key of the two sections, and that all values are finite and not negative at every step. */
    Medium build(Setting root, Mesh mesh, FieldReader fields, Progress progress);
}
