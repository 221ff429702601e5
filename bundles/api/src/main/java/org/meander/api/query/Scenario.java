package org.meander.api.query;

import java.util.function.DoubleUnaryOperator;
import org.meander.api.problem.Source;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A source and a rate for each well of one model. Immutable: each {@code with} method returns a changed copy.
 *
 * <p>Those methods evaluate what they are given at once, at the middle of each step. They throw an
 * {@link org.meander.api.InputException} for an unknown well, a faulty expression or a value that is not finite.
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

    /**
     * Whether some of the source is not made of the shapes that the model was built with, and is replaced by its
     * projection on the auxiliary space. Otherwise the answer is the one that a new build would give.
     */
    boolean projected();
}
