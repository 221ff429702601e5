package org.meander.discretisation.q1;

import org.meander.api.problem.Discretisation;
import org.meander.testkit.DiscretisationContract;

class Q1DiscretisationContractTest extends DiscretisationContract {
    @Override
    protected Discretisation provider() {
        return new Q1Discretisation();
    }
}
