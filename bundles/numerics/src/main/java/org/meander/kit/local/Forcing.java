package org.meander.kit.local;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.TimeElement;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.Box;
import org.meander.api.problem.DiscreteOperator;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Well;
import org.meander.kit.algebra.Vectors;
import org.meander.numerics.discretisation.BoxSide;
import org.meander.numerics.discretisation.DiscreteMedium;
import org.meander.numerics.discretisation.Wellbores;

/**
 * What drives one solution on a region, its start state aside.
 *
 * @param values a row for each step and a column for each node: the solution on fixed nodes, and zero elsewhere
 * @param loads a row for each step and a column for each node: what enters during the step
 */
public record Forcing(Matrix values, Matrix loads) {
    /** No load, and zero on the fixed sides. */
    public static Forcing zero(Grid grid, int steps) {
        int nodes = grid.nodes().size();
        return new Forcing(new Matrix(steps, nodes), new Matrix(steps, nodes));
    }

    /**
     * The boundary data of {@code u − level} on a box of the domain.
     *
     * @param level a constant that is taken off the values and the ambient values
     */
    public static Forcing ofBoundary(Problem problem, Box box, int firstStep, int steps, double level) {
        Grid grid = problem.mesh().grid();
        Forcing forcing = zero(grid.part(box), steps);
        int nodes = forcing.values.columns();
        List<BoxSide> sides = Side.of(grid).stream()
                .filter(side -> Regions.touches(grid, box, side))
                .map(side -> new BoxSide(grid, box, side))
                .toList();
        double[] values = steps == 1 ? forcing.values.data() : new double[nodes];
        double[] load = steps == 1 ? forcing.loads.data() : new double[nodes];
        for (int k = 0; k < steps && !sides.isEmpty(); k++) {
            Arrays.fill(load, 0);
            for (BoxSide side : sides) {
                addSide(problem, side, firstStep + k, level, values, load);
            }
            System.arraycopy(values, 0, forcing.values.data(), k * nodes, nodes);
            System.arraycopy(load, 0, forcing.loads.data(), k * nodes, nodes);
        }
        return forcing;
    }

    /**
     * The density in each cell of the source and the wells together during a step, pulled back to the uniform lattice and to a
     * step of mean length.
     */
    public static double[] sourceDensity(Problem problem, int step) {
        Grid grid = problem.mesh().grid();
        Timeline time = problem.mesh().time();
        double[] density = problem.source().density(step);
        if (grid.geometry() != null) {
            density = DiscreteMedium.pulledBack(grid, density);
        }
        for (Well well : problem.wells()) {
            Point at = well.at();
            density[grid.cellAt(at)] += well.rate().at(at.x(), at.y(), at.z(), time.middleOf(step)) / grid.cellVolume();
        }
        Wellbores.addDensity(problem, step, density);
        for (int cell = 0; cell < density.length && !time.hasEqualSteps(); cell++) {
            density[cell] *= time.stretch(step);
        }
        return density;
    }

    /** The same for {@code u − level}. */
    public static double[] sourceDensity(Problem problem, int step, double level) {
        double[] density = sourceDensity(problem, step);
        double[] sink = level == 0 ? null : sinkDensity(problem, step);
        if (sink != null) {
            Vectors.add(-level, sink, density);
        }
        return density;
    }

    /** In the same measure, what the reaction and the wells at a given value take from the constant 1; absent if nothing. */
    public static double @Nullable [] sinkDensity(Problem problem, int step) {
        DiscreteOperator operator = problem.medium().conductivity(step).operator();
        Matrix sink = operator == null ? null : operator.sink();
        if (operator == null || sink == null) {
            return null;
        }
        double[] density = new double[sink.rows()];
        Vectors.add(operator.stretch(), sink.data(), density);
        return density;
    }

    public boolean isZero() {
        return Vectors.isZero(values.data()) && Vectors.isZero(loads.data());
    }

    /** Adds to what enters during a step. Only the creator of a forcing does so. */
    public void addLoad(int step, double[] nodal) {
        int start = loads.start(step);
        double[] data = loads.data();
        for (int node = 0; node < nodal.length; node++) {
            data[start + node] += nodal[node];
        }
    }

    /** Adds the right side of a step's equation to a column. A step's end is the next one's start, and takes a share of both loads. */
    public void addRightSide(int step, TimeElement element, Matrix right) {
        addLoads(step, element.endShare(), right);
        if (step + 1 < loads.rows() && element.startShare() != 0) {
            addLoads(step + 1, element.startShare(), right);
        }
    }

    private void addLoads(int step, double share, Matrix right) {
        double[] from = loads.data();
        double[] to = right.data();
        int stride = right.stride();
        for (int i = loads.start(step), end = i + right.rows(), at = right.offset(); i < end; i++, at += stride) {
            to[at] += share * from[i];
        }
    }

    private static void addSide(Problem problem, BoxSide side, int step, double level, double[] values, double[] load) {
        if (problem.fixes(side.side()) && problem.condition(side.side()) instanceof BoundaryCondition.Value given) {
            side.sample(given.value(), problem.mesh().time().endOf(step), level, values);
        } else {
            side.addData(problem, step, level, load);
        }
    }
}
