package org.meander.api.problem;

import org.osgi.annotation.versioning.ConsumerType;

/** Data that vary in place and time. Safe for several threads. */
@ConsumerType
@FunctionalInterface
public interface SpaceTimeFunction {
    /** Zero everywhere. */
    SpaceTimeFunction ZERO = (x, y, z, t) -> 0;

    /**
     * A finite value.
     *
     * @throws org.meander.api.InputException if the case's expression has none here
     */
    double at(double x, double y, double z, double t);
}
