package org.meander.api.problem;

import org.meander.api.ContentKey;
import org.osgi.annotation.versioning.ConsumerType;

/** The coefficients of the equation. Safe for several threads. Its arrays are shared: do not change them. */
@ConsumerType
public interface Medium {
    /** The positive capacity of each cell. */
    double[] capacity();

    /** The conductivity during a step. It may be computed on demand, so ask once and keep it while you need it. */
    Conductivity conductivity(int step);

    /** Names the capacity and the conductivity of all steps by content, not by the files that they came from. */
    ContentKey key();
}
