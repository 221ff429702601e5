package org.meander.api.method;

import java.util.List;
import org.meander.api.Workers;
import org.osgi.annotation.versioning.ConsumerType;

/** The basis on one slab at all its steps. It can be large: keep {@link #reduced()} and let the rest go. */
@ConsumerType
public interface BasisSlab {
    ReducedSlab reduced();

    /**
     * The fine field at the end of each of the slab's steps.
     *
     * @param coefficients of the unknowns of all slabs, at least up to this one's last
     */
    List<FineField> downscale(double[] coefficients, Workers workers);

    /** The heap that this object holds, the reduced slab included. */
    long bytes();

    /**
     * Says that nothing but {@link #reduced()} will be called again, so that the build may reuse the memory of the rest.
     * It is called at most once, and by the consumer before it returns.
     */
    default void release() {}
}
