package org.meander.scheme.euler;

import org.meander.api.Feature;
import org.meander.api.Provider;
import org.meander.api.algebra.Kernel;
import org.meander.api.method.Region;
import org.meander.api.method.SlabOperator;
import org.meander.api.method.TimeScheme;
import org.osgi.service.component.annotations.Component;

/** {@code (M + δt A_k) u_k = M u_{k−1} + δt f_k}, read as constant in time on each step. */
@Component(property = {Provider.NAME + "=implicit-euler", "service.ranking:Integer=100"})
public final class ImplicitEuler implements TimeScheme {
    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public boolean linearInTime() {
        return false;
    }

    @Override
    public SlabOperator operator(Region region, Kernel kernel) {
        return new EulerOperator(region, kernel);
    }
}
