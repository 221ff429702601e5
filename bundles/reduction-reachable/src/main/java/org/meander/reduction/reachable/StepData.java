package org.meander.reduction.reachable;

import java.util.Arrays;
import java.util.BitSet;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.Region;
import org.meander.api.model.Input;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.kit.algebra.RowOperations;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Forcing;
import org.meander.numerics.discretisation.Assembly;
import org.meander.numerics.discretisation.BoxSide;
import org.meander.numerics.discretisation.DiscreteMedium;
import org.meander.numerics.discretisation.Gauges;
import org.meander.numerics.discretisation.Wellbores;

/** What the inputs put into a step, and how the outputs are read off it. Both depend on the step's coefficients. */
final class StepData {
    private final Problem problem;
    private final Grid grid;
    private final Region region;

    private final int step;

    /** The region holds the coefficients of that step, and may be longer than it. */
    StepData(Problem problem, Region region, int step) {
        this.problem = problem;
        this.region = region;
        this.step = step;
        grid = region.grid();
    }

    /** The same for a step that is so many times as long. */
    StepData stretched(double times) {
        return new StepData(
                problem,
                new Region(grid, times * region.dt(), region.capacity(), region.steps(), region.fixed()),
                step);
    }

    Region region() {
        return region;
    }

    /** The load of an input at unit strength. The value of fixed nodes has none. */
    double[] load(Input input) {
        Side side = input.side();
        if (side == null) {
            return Assembly.load(grid, region.dt() * problem.mesh().time().stretch(step), density(input), 0);
        }
        if (region.fixed().contains(side)) {
            return new double[grid.nodes().size()];
        }
        return sideLoad(side, onSide(input, side));
    }

    /** The weights that give what a reaction and wells at a given value take out during the step. */
    double[] sinks() {
        double[] density = Forcing.sinkDensity(problem, step);
        return density == null ? new double[grid.nodes().size()] : Assembly.load(grid, region.dt(), density, 0);
    }

    /** On the uniform lattice. */
    private double[] density(Input input) {
        if (!input.ofWellbore()) {
            return DiscreteMedium.pulledBack(
                    grid, input.shape().density().toDense().data());
        }
        Completion completion = Wellbores.completions(problem, step).get(input.wellbore());
        double[] density = new double[grid.cells().size()];
        if (acts(input, completion)) {
            Wellbores.addIndices(completion, (input.fixed() ? 1 : 1 / completion.total()) / grid.cellVolume(), density);
        }
        return density;
    }

    /** Whether a wellbore is open, and has the control of an input. */
    static boolean acts(Input input, Completion completion) {
        return completion.total() > 0 && completion.atRate() != input.fixed();
    }

    /** The values that an input gives to fixed nodes. */
    double[] values(Input input) {
        double[] values = new double[grid.nodes().size()];
        Side side = input.side();
        if (side != null && region.fixed().contains(side)) {
            double[] shape = onSide(input, side);
            ownNodes(side).stream().forEach(node -> values[node] = shape[node]);
        }
        return values;
    }

    /** The weights that give what leaves through a side by transfer during the step; zeros for another kind of side. */
    double[] transfer(Side side) {
        int nodes = grid.nodes().size();
        return region.steps().get(0).transfer().containsKey(side)
                ? sideLoad(side, Vectors.filled(nodes, 1))
                : new double[nodes];
    }

    /** The nodes whose value a side gives: none if it is not fixed, and none that a later fixed side has too. */
    BitSet ownNodes(Side side) {
        BitSet own = new BitSet();
        if (region.fixed().contains(side)) {
            Arrays.stream(nodesOn(side)).forEach(own::set);
            region.fixed().stream()
                    .filter(other -> other.compareTo(side) > 0)
                    .forEach(other -> Arrays.stream(nodesOn(other)).forEach(own::clear));
        }
        return own;
    }

    /** A row for each gauge. */
    SparseMatrix gauges() {
        return Gauges.during(problem, step);
    }

    /** Adds a multiple of a matrix's rows at some nodes to the current row. */
    static void addRows(double factor, StencilMatrix matrix, BitSet nodes, SparseMatrix.Builder row) {
        int[] offsets = matrix.offsets();
        nodes.stream().forEach(node -> {
            for (int slot = 0; slot < offsets.length; slot++) {
                // Entries that point out of the grid are zero, which the builder passes over.
                row.add(node + offsets[slot], factor * matrix.values()[node * offsets.length + slot]);
            }
        });
    }

    private double[] sideLoad(Side side, double[] nodal) {
        Matrix transfer = region.steps().get(0).transfer().get(side);
        double[] coefficient =
                transfer == null ? face(side).weights(problem.mesh().time(), step) : transfer.data();

        double[] load = new double[nodal.length];
        face(side).addLoad(region.dt(), coefficient, nodal, load);
        return load;
    }

    private double[] onSide(Input input, Side side) {
        double[] nodal = new double[grid.nodes().size()];
        RowOperations.scatter(input.shape().density().toDense().transposed(), Matrix.column(nodal), nodesOn(side));
        return nodal;
    }

    private int[] nodesOn(Side side) {
        return face(side).nodes();
    }

    private BoxSide face(Side side) {
        return new BoxSide(grid, grid.whole(), side);
    }
}
