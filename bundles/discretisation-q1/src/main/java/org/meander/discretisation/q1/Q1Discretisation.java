package org.meander.discretisation.q1;

import org.meander.api.Feature;
import org.meander.api.Progress;
import org.meander.api.Provider;
import org.meander.api.problem.Discretisation;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Problem;
import org.meander.numerics.discretisation.DiscreteMedium;
import org.osgi.service.component.annotations.Component;

/** Continuous functions that are multilinear in each cell, with an unknown at each node. */
@Component(property = {Provider.NAME + "=q1", "service.ranking:Integer=100"})
public final class Q1Discretisation implements Discretisation {
    @Override
    public Placement placement() {
        return Placement.NODES;
    }

    @Override
    public boolean supports(Feature feature) {
        return feature != Feature.MULTIPLIERS && feature != Feature.CELL_UNKNOWNS;
    }

    @Override
    public Medium discretise(Problem problem, Progress progress) {
        Grid grid = problem.mesh().grid();
        if (isUniform(problem)) {
            return problem.medium();
        }
        Contacts.warn(grid, progress);
        return new DiscreteMedium(problem, new Q1Formulas(grid), progress);
    }

    /** Such a problem lies on the uniform lattice already. */
    private static boolean isUniform(Problem problem) {
        Medium medium = problem.medium();
        Grid grid = problem.mesh().grid();
        boolean uniform = grid.geometry() == null
                && problem.mesh().time().hasEqualSteps()
                && problem.wellbores().isEmpty()
                && medium.reaction().isEmpty()
                && medium.conductivity(0).offDiagonal().isEmpty();
        double[] capacity = medium.capacity();
        for (int cell = 0; cell < capacity.length && uniform; cell++) {
            uniform = capacity[cell] > 0;
        }
        return uniform;
    }
}
