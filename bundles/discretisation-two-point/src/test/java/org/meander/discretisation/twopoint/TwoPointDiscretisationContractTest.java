package org.meander.discretisation.twopoint;

import org.meander.api.problem.Discretisation;
import org.meander.testkit.DiscretisationContract;

class TwoPointDiscretisationContractTest extends DiscretisationContract {
    @Override
    protected Discretisation provider() {
        return new TwoPointDiscretisation();
    }
}
