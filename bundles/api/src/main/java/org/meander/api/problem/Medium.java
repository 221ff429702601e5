package org.meander.api.problem;

import java.util.List;
import java.util.Optional;
import org.meander.api.ContentKey;
import org.osgi.annotation.versioning.ConsumerType;

/** The coefficients of the equation. Safe for several threads. Its arrays are shared: do not change them. */
@ConsumerType
public interface Medium {
    /** The capacity of each cell. It is not negative, and it is zero in a hole, as the conductivity is. */
    double[] capacity();

    /** The conductivity during a step. It may be computed on demand, so ask once and keep it while you need it. */
    Conductivity conductivity(int step);

    /** The coefficient r of the term {@code r u} in each cell, if there is one. It is not negative. */
    default Optional<double[]> reaction() {
        return Optional.empty();
    }

    /** For each axis, the factor on the flow through each cell's high face; none if all are 1. */
    default List<double[]> multipliers() {
        return List.of();
    }

    /** Names all coefficients of all steps by content, not by the files that they came from. */
    ContentKey key();
}
