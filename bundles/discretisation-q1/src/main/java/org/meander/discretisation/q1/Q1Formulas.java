package org.meander.discretisation.q1;

import java.util.ArrayList;
import java.util.List;
import org.meander.api.InputException;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.CellShape;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.kit.algebra.Vectors;
import org.meander.numerics.discretisation.DiscreteMedium;
import org.meander.numerics.discretisation.Elements;
import org.meander.support.input.Wording;

/**
 * The stiffness {@code ∫ ∇φi · κ ∇φj} of mapped cells, and the radius of a well's cell.
 *
 * <p>The mass of a cell is that of a box of its volume. That keeps the stored amount and the second order, and lets every later
 * stage do without the cell's shape.
 */
record Q1Formulas(Grid grid) implements DiscreteMedium.Formulas {
    private static final double EULER_GAMMA = 0.5772156649015329;

    /** The midpoint rule with so many points gives the radius to five digits. */
    private static final int POINTS = 200;

    @Override
    public String name() {
        return "q1";
    }

    @Override
    public List<CellTerm> conduction(Conductivity conductivity) {
        return grid.isRectilinear() && conductivity.offDiagonal().isEmpty()
                ? ofBoxes(conductivity)
                : byQuadrature(conductivity);
    }

    /** A box's matrix along an axis is that of the uniform lattice, times the ratio of their {@code volume / width²}. */
    private List<CellTerm> ofBoxes(Conductivity conductivity) {
        List<CellTerm> terms = new ArrayList<>();
        for (int axis = 0; axis < grid.dimension(); axis++) {
            double[] weights = DiscreteMedium.pulledBack(grid, conductivity.along(axis));
            for (int cell = 0; cell < weights.length && !grid.hasEqualCells(); cell++) {
                weights[cell] *= Math.pow(grid.spacing(axis) / grid.width(cell, axis), 2);
            }
            terms.add(new CellTerm(Elements.stiffness(grid, axis), Matrix.column(weights)));
        }
        return terms;
    }

    /** The rows of a stiffness matrix sum to zero, so it is a conductance between each pair of corners. */
    private List<CellTerm> byQuadrature(Conductivity conductivity) {
        int corners = 1 << grid.dimension();
        double[][] pairs = new double[corners * (corners - 1) / 2][grid.cells().size()];
        List<Point> points = CellShape.gaussPoints().subList(0, corners);
        for (int cell = 0; cell < grid.cells().size(); cell++) {
            if (grid.active(cell)) {
                Workers.SERIAL.checkCancelled();
                integrate(conductivity, cell, points, pairs);
            }
        }
        List<CellTerm> terms = new ArrayList<>();
        for (int i = 0; i < corners; i++) {
            for (int j = 0; j < i; j++) {
                terms.add(new CellTerm(Elements.edge(grid, i, j), Matrix.column(pairs[terms.size()])));
            }
        }
        return terms;
    }

    private void integrate(Conductivity conductivity, int cell, List<Point> points, double[][] pairs) {
        CellShape shape = grid.shape(cell);
        double orientation = Math.signum(shape.signedVolume());
        for (Point point : points) {
            double weight = orientation * shape.jacobian(point) / points.size();
            if (!(weight > 0)) {
                throw new InputException(
                        "The " + Wording.cell(grid, cell) + " is folded, so finite elements cannot use it;"
                                + " mend the grid, or leave the cell out with domain.active");
            }
            double[][] gradients = gradients(shape, point);
            for (int i = 0, pair = 0; i < gradients.length; i++) {
                double[] flux = new double[grid.dimension()];
                for (int row = 0; row < flux.length; row++) {
                    for (int column = 0; column < flux.length; column++) {
                        flux[row] += conductivity.entry(cell, row, column) * gradients[i][column];
                    }
                }
                for (int j = 0; j < i; j++) {
                    pairs[pair++][cell] -= weight * Vectors.dot(flux, gradients[j]);
                }
            }
        }
    }

    /** The gradient of each corner's function at a point of the unit cube. */
    private double[][] gradients(CellShape shape, Point point) {
        int dimension = grid.dimension();
        double[][] gradients = new double[1 << dimension][dimension];
        for (int along = 0; along < dimension; along++) {
            Point direction = shape.gradient(point, along);
            for (int corner = 0; corner < gradients.length; corner++) {
                double slope = 1;
                for (int axis = 0; axis < dimension; axis++) {
                    boolean high = (corner >> axis & 1) == 1;
                    double across = point.coordinate(axis);
                    slope *= axis == along ? (high ? 1 : -1) : high ? across : 1 - across;
                }
                for (int axis = 0; axis < dimension; axis++) {
                    gradients[corner][axis] += slope * direction.coordinate(axis);
                }
            }
        }
        return gradients;
    }

    /**
     * Compares the mean of a cell with a unit source, on an endless lattice of such cells, with {@code −ln(r) / 2π} far away.
     * The Fourier integral across the narrow axis has a closed form g, in which A₀ and Aπ are the symbol of the stiffness at its
     * two ends. What remains is {@code ln(wide / r0) = ln π + γ + 2 ∫ (g − 1 / 2φ) dφ} from 0 to π.
     */
    @Override
    public double equivalentRadius(double first, double second) {
        double wide = Math.max(first, second);
        double aspect = wide / Math.min(first, second);
        double integral = 0;
        for (int i = 0; i < POINTS; i++) {
            double angle = (i + 0.5) * Math.PI / POINTS;
            double cosine = Math.cos(angle);
            double atZero = Math.sqrt((2 - 2 * cosine) / aspect);
            double atPi = Math.sqrt(4 * aspect * (2 + cosine) / 3 + atZero * atZero / 3);
            integral += ((1 + cosine) / 2 / (atZero * (atZero + atPi)) - 1 / (2 * angle)) * Math.PI / POINTS;
        }
        return wide / (Math.PI * Math.exp(EULER_GAMMA + 2 * integral));
    }
}
