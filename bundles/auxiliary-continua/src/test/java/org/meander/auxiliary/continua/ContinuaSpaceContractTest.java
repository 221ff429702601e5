package org.meander.auxiliary.continua;

import org.meander.api.method.AuxiliarySpace;
import org.meander.testkit.AuxiliarySpaceContract;

class ContinuaSpaceContractTest extends AuxiliarySpaceContract {
    @Override
    protected AuxiliarySpace provider() {
        return new ContinuaSpace();
    }
}
