package org.meander.discretisation.twopoint;

import java.util.ArrayList;
import java.util.List;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Side;
import org.meander.numerics.discretisation.DiscreteMedium;
import org.meander.numerics.discretisation.Elements;
import org.meander.numerics.discretisation.Faces;

/** The transmissibilities of faces, and Peaceman's radius. */
final class TwoPointFormulas implements DiscreteMedium.Formulas {
    /** Peaceman's radius over the cell's diagonal, rounded as reservoir codes round it. */
    private static final double PEACEMAN = 0.14;

    private final Grid grid;
    private final List<double[]> multipliers;

    TwoPointFormulas(Grid grid, List<double[]> multipliers) {
        this.grid = grid;
        this.multipliers = multipliers;
    }

    @Override
    public String name() {
        return "two-point";
    }

    /** A cell holds its three high faces. Each joins its low corner, where its unknown sits, to that of the next cell. */
    @Override
    public List<CellTerm> conduction(Conductivity conductivity) {
        List<CellTerm> terms = new ArrayList<>();
        for (int axis = 0; axis < grid.dimension(); axis++) {
            terms.add(new CellTerm(
                    Elements.edge(grid, 0, 1 << axis),
                    Matrix.column(transmissibilities(axis, conductivity.along(axis)))));
        }
        return terms;
    }

    /** The two halves in series, times the lower cell's multiplier. */
    private double[] transmissibilities(int axis, double[] conductivity) {
        Lattice cells = grid.cells();
        Side low = Side.of(grid).get(2 * axis);
        Side high = Side.of(grid).get(2 * axis + 1);
        double[] faces = new double[cells.size()];
        for (int cell = 0; cell < faces.length; cell++) {
            int next = cell + cells.stride(axis);
            if (cells.coordinate(cell, axis) + 1 < cells.extent(axis) && grid.active(cell) && grid.active(next)) {
                double resistance = 1 / (conductivity[cell] * Faces.halfFactor(grid, cell, high))
                        + 1 / (conductivity[next] * Faces.halfFactor(grid, next, low));
                faces[cell] = (multipliers.isEmpty() ? 1 : multipliers.get(axis)[cell]) / resistance;
            }
        }
        return faces;
    }

    @Override
    public double equivalentRadius(double first, double second) {
        return PEACEMAN * Math.hypot(first, second);
    }
}
