package org.meander.api.method;

import java.util.Map;
import java.util.function.Consumer;
import org.meander.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/** Builds the multiscale basis and its coarse problem, slab by slab. Chosen by {@code method.basis}. */
@ConsumerType
public interface BasisBuilder extends Provider {
    /**
     * Decides how to build, without solving anything.
     *
     * @throws org.meander.api.InputException if this basis cannot take the problem
     */
    Plan plan(BasisRequest request);

    /** A build that has not started. */
    @ConsumerType
    interface Plan {
        /** What was chosen for each option, such as {@code layers}, with {@code auto} resolved. */
        Map<String, String> choices();

        /** An estimate of the floating-point operations of the build. */
        double operations();

        /** An estimate of the heap that the build needs, with the reduced slabs kept. */
        long bytes();

        /** Builds the slabs and hands them over in order, on the calling thread. */
        void build(Consumer<BasisSlab> slabs);
    }
}
