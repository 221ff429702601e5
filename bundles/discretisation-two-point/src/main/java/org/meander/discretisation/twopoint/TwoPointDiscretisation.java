package org.meander.discretisation.twopoint;

import org.meander.api.Feature;
import org.meander.api.Progress;
import org.meander.api.Provider;
import org.meander.api.problem.Discretisation;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Problem;
import org.meander.numerics.discretisation.DiscreteMedium;
import org.osgi.service.component.annotations.Component;

/**
 * One unknown for each cell, and a flow through each face in proportion to the difference between its two cells. No entry off
 * the diagonal is positive, so with implicit Euler the solution never overshoots.
 */
@Component(property = Provider.NAME + "=two-point")
public final class TwoPointDiscretisation implements Discretisation {
    @Override
    public Placement placement() {
        return Placement.CELLS;
    }

    @Override
    public boolean supports(Feature feature) {
        return feature != Feature.TENSOR;
    }

    @Override
    public Medium discretise(Problem problem, Progress progress) {
        Skew.warn(problem.mesh().grid(), progress);
        return new DiscreteMedium(
                problem,
                new TwoPointFormulas(problem.mesh().grid(), problem.medium().multipliers()),
                progress);
    }
}
