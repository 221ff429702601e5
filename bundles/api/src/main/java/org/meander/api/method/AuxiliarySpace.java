package org.meander.api.method;

import org.meander.api.Provider;
import org.meander.api.input.Setting;
import org.meander.api.problem.Problem;
import org.osgi.annotation.versioning.ConsumerType;

/** Chooses the functions whose moments are the coarse unknowns. Chosen by {@code method.auxiliary}. */
@ConsumerType
public interface AuxiliarySpace extends Provider {
    /**
     * Makes the choices that hold for the whole problem, such as a threshold. They may depend on its mesh, its medium
     * and the places of its wells.
     *
     * @param method the case's {@code method} section
     */
    Slabs prepare(Problem problem, Setting method, Tools tools);

    /** The auxiliary functions of one problem. */
    @ConsumerType
    @FunctionalInterface
    interface Slabs {
        /** Computes those of a slab, the same each time. It may be called from several threads. */
        AuxiliarySlab slab(int slab);
    }
}
