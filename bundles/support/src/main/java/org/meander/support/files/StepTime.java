package org.meander.support.files;

import java.math.BigDecimal;
import java.math.MathContext;
import org.meander.api.problem.Timeline;

/** Times as users wrote them. */
public final class StepTime {
    private static final MathContext DIGITS = new MathContext(15);

    private StepTime() {}

    /** The end of a step without the noise of {@code (step + 1) dt}: 0.07, not 0.07000000000000001. */
    public static double endOf(int step, Timeline time) {
        if (!time.hasEqualSteps()) {
            return new BigDecimal(time.endOf(step), DIGITS).doubleValue();
        }
        return BigDecimal.valueOf(time.end())
                .multiply(BigDecimal.valueOf(step + 1L))
                .divide(BigDecimal.valueOf(time.steps()), DIGITS)
                .doubleValue();
    }
}
