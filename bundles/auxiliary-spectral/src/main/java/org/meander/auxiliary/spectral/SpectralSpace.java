package org.meander.auxiliary.spectral;

import java.util.List;
import org.meander.api.Feature;
import org.meander.api.Option;
import org.meander.api.Provider;
import org.meander.api.input.Setting;
import org.meander.api.method.AuxiliarySpace;
import org.meander.api.method.Tools;
import org.meander.api.problem.Problem;
import org.meander.numerics.discretisation.Weight;
import org.osgi.service.component.annotations.Component;

/**
 * The lowest eigenfunctions of stiffness against weighted mass on each block, as in CEM-GMsFEM. It needs no threshold,
 * so it suits media with no clear channels.
 */
@Component(service = AuxiliarySpace.class, property = Provider.NAME + "=spectral")
public final class SpectralSpace implements AuxiliarySpace {
    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    private static final int MODES = 4;
    private static final int MOST_MODES = 64;

    @Override
    public List<Option> options() {
        return List.of(
                new Option(
                        "modes",
                        Integer.toString(MODES),
                        "How many eigenfunctions each block has, the constant included."),
                new Option("time-degree", "1", "1 adds each function times t; 0 does not."),
                new Option("space-degree", "0", "1 adds x, y and z to the eigenfunctions; 0 does not."),
                Weight.OPTION);
    }

    @Override
    public void validate(Setting method) {
        choices(method);
    }

    @Override
    public Slabs prepare(Problem problem, Setting method, Tools tools) {
        return new SpectralSlabs(problem, choices(method), tools);
    }

    private static SpectralSlabs.Choices choices(Setting method) {
        return new SpectralSlabs.Choices(
                method.get("modes").integer(1, MOST_MODES, MODES),
                method.get("time-degree").integer(0, 1, 1),
                method.get("space-degree").integer(0, 1, 0),
                Weight.of(method));
    }
}
