package org.meander.output;

import org.meander.api.result.Output;
import org.meander.testkit.OutputContract;

class SummaryOutputContractTest extends OutputContract {
    @Override
    protected Output provider() {
        return new SummaryOutput();
    }
}
