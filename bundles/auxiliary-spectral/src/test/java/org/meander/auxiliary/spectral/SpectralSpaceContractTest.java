package org.meander.auxiliary.spectral;

import org.meander.api.method.AuxiliarySpace;
import org.meander.testkit.AuxiliarySpaceContract;

class SpectralSpaceContractTest extends AuxiliarySpaceContract {
    @Override
    protected AuxiliarySpace provider() {
        return new SpectralSpace();
    }
}
