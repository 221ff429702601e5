package org.meander.api.algebra;

import org.meander.api.Provider;
import org.meander.api.Workers;
import org.meander.api.input.Setting;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves the coarse problem of one slab. Chosen by {@code method.solver}. */
@ConsumerType
public interface CoarseSolver extends Provider {
    /**
     * Does the work that all right sides share.
     *
     * @param method the case's {@code method} section
     * @throws org.meander.api.SolveException if the matrix is singular
     */
    Prepared prepare(CoarseMatrix matrix, Setting method, Kernel kernel, Workers workers);

    /**
     * The same for a caller that corrects the solutions by their residuals afterwards, and so needs only a few digits of
     * them. A solver that iterates may stop much sooner.
     */
    default Prepared prepareRoughly(CoarseMatrix matrix, Setting method, Kernel kernel, Workers workers) {
        return prepare(matrix, method, kernel, workers);
    }

    /** A matrix that is ready for right sides. Several threads may solve with it at once. */
    @ConsumerType
    interface Prepared {
        /**
         * Overwrites each column of right sides with its solution.
         *
         * @throws org.meander.api.SolveException if the solver does not converge
         */
        void solve(Matrix rightSides, Workers workers);
    }
}
