package org.meander.report;

import org.meander.api.result.Output;
import org.meander.testkit.OutputContract;

class ReportOutputContractTest extends OutputContract {
    @Override
    protected Output provider() {
        return new ReportOutput();
    }
}
