package org.meander.scheme.euler;

import org.meander.api.method.TimeScheme;
import org.meander.testkit.TimeSchemeContract;

class ImplicitEulerContractTest extends TimeSchemeContract {
    @Override
    protected TimeScheme provider() {
        return new ImplicitEuler();
    }
}
