package org.meander.api.model;

import java.util.Optional;
import org.meander.api.query.ErrorBound;
import org.meander.api.query.Totals;
import org.osgi.annotation.versioning.ConsumerType;

/** The small problem that a {@link Reduction} made. It and its solutions are safe for several threads. */
@ConsumerType
public interface ReducedModel {
    /** The solution for some schedules. It may compute each of its parts only when that is asked for. */
    Solution solve(Excitation excitation);

    /** The solution for one excitation. The caller does not change the arrays that it returns, fields aside. */
    @ConsumerType
    interface Solution {
        /** The value of a {@linkplain BuiltModel gauge} at the end of a step, at {@code step * gauges + gauge}. */
        double[] histories();

        /** The value of each gauge at the end time, which may cost less than the histories. */
        double[] finals();

        /** A new array with the nodal values at the end of one of the field steps. */
        double[] field(int step);

        /** The conductivity along x in each cell during one of the field steps, if the parameters change it. */
        default Optional<double[]> conductivity(int step) {
            return Optional.empty();
        }

        /**
         * The derivatives of the {@link #histories} in one of the parameters, which a reduction that
         * {@linkplain Reduction#takesParameters takes parameters} must give.
         */
        default double[] gradient(int parameter) {
            throw new IndexOutOfBoundsException(parameter);
        }

        /** The sum of a wellbore's indices during a step, at {@code step * wellbores + well}, if the parameters change it. */
        default Optional<double[]> wellIndices() {
            return Optional.empty();
        }

        /** The derivatives of those in one of the parameters. */
        default Optional<double[]> wellIndexGradient(int parameter) {
            return Optional.empty();
        }

        /** The derivatives of a gauge at the end of a step in the factor of a source or a well during each step, if known. */
        default Optional<double[]> scheduleGradient(int gauge, int step, int input) {
            return Optional.empty();
        }

        /** Whether it knows its {@link #bound} and its {@link #balance}. They are not asked for otherwise. */
        default boolean bounded() {
            return true;
        }

        /** How far the solution can be from the fine one. */
        ErrorBound bound();

        /** What it stores, and what came in. */
        Totals balance();
    }
}
