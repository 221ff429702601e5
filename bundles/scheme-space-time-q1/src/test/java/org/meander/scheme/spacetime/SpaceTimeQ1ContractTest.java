package org.meander.scheme.spacetime;

import org.meander.api.method.TimeScheme;
import org.meander.testkit.TimeSchemeContract;

class SpaceTimeQ1ContractTest extends TimeSchemeContract {
    @Override
    protected TimeScheme provider() {
        return new SpaceTimeQ1();
    }

    /** The constant is not a test function, so the content is right only to the order of the scheme. */
    @Override
    protected double allowedLoss() {
        return 0.01;
    }
}
