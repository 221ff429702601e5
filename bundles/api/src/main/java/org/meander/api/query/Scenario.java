package org.meander.api.query;

import java.util.function.DoubleUnaryOperator;
import org.meander.api.problem.Side;
import org.meander.api.problem.Source;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A source, a rate for each well and the boundary data of one model. Immutable: each {@code with} method returns a changed copy.
 *
 * <p>Those methods evaluate what they are given at once, at the middle of each step. They throw an
 * {@link org.meander.api.InputException} for an unknown well, a faulty expression or a value that is not finite.
 *
 * <p>A well with a radius keeps the kinds of its controls. A new rate holds in the steps in which the case gives it a rate, and a
 * new value, which is taken at the step's end, in those in which the case gives it a value. Either is refused if there are none.
 */
@ProviderType
public interface Scenario {
    /** Replaces the source by an expression in x, y, z and t. */
    Scenario withSource(String expression);

    /** Replaces the source by densities on the model's cells. */
    Scenario withSource(Source source);

    /** Replaces a well's rate by a function of time. */
    Scenario withRate(String well, DoubleUnaryOperator rate);

    /** Replaces a well's rate by an expression, taken at the well's point. */
    Scenario withRate(String well, String expression);

    /** Replaces a well's rate by a constant. */
    default Scenario withRate(String well, double rate) {
        return withRate(well, time -> rate);
    }

    /** Replaces a well's rate by a value for each step. */
    Scenario withRates(String well, double[] rates);

    /** Replaces the value in a well with a radius by a function of time. */
    Scenario withValue(String well, DoubleUnaryOperator value);

    /** Replaces the value in a well with a radius by an expression in t. */
    Scenario withValue(String well, String expression);

    /** Replaces the value in a well with a radius by a constant. */
    default Scenario withValue(String well, double value) {
        return withValue(well, time -> value);
    }

    /** Replaces the value in a well with a radius by one for each step. */
    Scenario withValues(String well, double[] values);

    /** Replaces the rate or the value of one of the controls of a well with a radius, counted from 1, by an expression in t. */
    Scenario withControl(String well, int control, String expression);

    /** The same by a function of time. */
    Scenario withControl(String well, int control, DoubleUnaryOperator datum);

    /**
     * Replaces the data of a side by an expression: its value, its flux or its ambient value, whichever the case gives
     * there. A value is taken at the end of each step. The expression must be made of the side's listed shapes.
     */
    Scenario withBoundary(Side side, String expression);

    /** Replaces the data of a side by a function of time alone. */
    Scenario withBoundary(Side side, DoubleUnaryOperator data);

    /**
     * Replaces the value of one of the {@link Model#parameters()}. A value outside its range is refused. Only the listed part
     * answers for other values than the case's.
     */
    Scenario withParameter(String name, double value);

    /** The same scenario, to be answered by the multiscale part alone. That part cannot change the boundary data. */
    Scenario upscaled();

    /** The part of the model that will answer. If the source is projected, the listed part adds what it can. */
    Part part();

    /**
     * Whether some of the source is not made of the shapes that the model was built with, and is replaced by its
     * projection on the auxiliary space.
     */
    boolean projected();

    /** The share of the projected source that its projection misses, in the L2 norm over space and time; 0 if none is. */
    double unresolved();
}
