package org.meander.basis.blended;

import org.meander.api.Provider;
import org.meander.api.method.Tools;
import org.meander.api.patch.Parcel;
import org.meander.api.patch.PatchSolver;
import org.osgi.service.component.annotations.Component;

/** Solves the local problem of a patch that covers the domain, here or on a worker. */
@Component(property = Provider.NAME + "=" + BlendedWholeSolver.SOLVER)
public final class BlendedWholeSolver implements PatchSolver {
    static final String SOLVER = "blended-whole";

    @Override
    public Parcel solve(Parcel data, Tools tools) {
        return new WholeMarch(WholeProblem.unpack(data), tools, new SlabFactors(), new Spares())
                .solve(() -> {})
                .pack();
    }
}
