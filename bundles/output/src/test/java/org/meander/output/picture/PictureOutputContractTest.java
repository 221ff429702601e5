package org.meander.output.picture;

import org.meander.api.result.Output;
import org.meander.testkit.OutputContract;

class PictureOutputContractTest extends OutputContract {
    @Override
    protected Output provider() {
        return new PictureOutput();
    }
}
