package org.meander.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meander.api.Feature;
import org.meander.api.Progress;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.Region;
import org.meander.api.problem.Discretisation;
import org.meander.api.problem.Geometry;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Timeline;
import org.meander.numerics.discretisation.Assembly;

/** What every {@link Discretisation} must do. The checks on graded cells are skipped if it does not support them. */
public abstract class DiscretisationContract extends ProviderContract<Discretisation> {
    private static final double[] XS = {3, 3.1, 3.4, 4.2, 4.3, 6};
    private static final double[] YS = {-1, 0, 0.5, 0.6, 2};

    @Test
    void keepsTheCapacityOfTheDomain() {
        Problem problem = discretised(graded(XS));

        assertThat(Arrays.stream(problem.medium().capacity()).sum()
                        * problem.mesh().grid().cellVolume())
                .isCloseTo(9, within(1e-12));
    }

    @Test
    void passesTheFlowOfALinearFunctionUnchanged() {
        Problem problem = discretised(graded(XS));
        Grid grid = problem.mesh().grid();
        Matrix linear = new Matrix(grid.nodes().size(), 1);
        for (int cell = 0; cell < grid.cells().size(); cell++) {
            int first = grid.firstNode(cell);
            if (grid.placement() == Placement.CELLS) {
                linear.set(first, 0, 7 + grid.centre(cell, 0));
            } else {
                Arrays.stream(grid.cornerOffsets())
                        .forEach(corner -> linear.set(first + corner, 0, 7 + grid.corner(first + corner, 0)));
            }
        }
        StencilMatrix stiffness = new StencilMatrix(grid.nodes());
        Assembly.addDiffusion(
                stiffness, grid, 1, new Region.Step(problem.medium().conductivity(0), Map.of(), null));
        Matrix flows = new Matrix(linear.rows(), 1);
        new PlainKernel().multiplyAdd(1, stiffness, linear, flows);

        // Each column of unknowns gains what it loses, but for the first, which lacks κ = 2 times the height 3.
        double[] byColumn = new double[grid.nodes().nx()];
        for (int node = 0; node < flows.rows(); node++) {
            byColumn[grid.nodes().coordinate(node, 0)] += flows.get(node, 0);
        }
        assertThat(Arrays.copyOf(byColumn, 4)).containsExactly(new double[] {-6, 0, 0, 0}, within(1e-11));
    }

    @Test
    void namesTheGeometryInItsKey() {
        double[] other = XS.clone();
        other[2] = 3.5;

        assertThat(discretised(graded(XS)).medium().key())
                .isEqualTo(discretised(graded(XS)).medium().key())
                .isNotEqualTo(discretised(graded(other)).medium().key());
    }

    private Grid graded(double[] xs) {
        assumeTrue(provider().supports(Feature.GEOMETRY));
        return Grid.of(Geometry.rectilinear(List.of(xs, YS))).with(provider().placement());
    }

    private Problem discretised(Grid grid) {
        Problem given = Problems.of(
                new Mesh(grid, new Lattice(1, 1, 1), new Timeline(1, 2, 1)), (x, y, z, t) -> 2, Problems.XYT);
        return given.with(provider().discretise(given, Progress.NONE));
    }
}
