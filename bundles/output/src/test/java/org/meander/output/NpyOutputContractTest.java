package org.meander.output;

import org.meander.api.result.Output;
import org.meander.testkit.OutputContract;

class NpyOutputContractTest extends OutputContract {
    @Override
    protected Output provider() {
        return new NpyOutput();
    }
}
