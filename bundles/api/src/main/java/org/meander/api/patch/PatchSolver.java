package org.meander.api.patch;

import org.meander.api.Provider;
import org.meander.api.method.Tools;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Solves one kind of local problem. A basis registers its solver as a service under {@link Provider#NAME}, so that a
 * worker in another process can find it.
 */
@ConsumerType
public interface PatchSolver extends Provider {
    /** A pure function of the data, the scheme and the kernel. */
    Parcel solve(Parcel data, Tools tools);

    /** What messages call several of its tasks. */
    default String plural() {
        return "patches";
    }

    /** Says, as a clause about a worker, why this process cannot solve a task that another may. */
    final class Declined extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Declined(String reason) {
            super(reason);
        }
    }
}
