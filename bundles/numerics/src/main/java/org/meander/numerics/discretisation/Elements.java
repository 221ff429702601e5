package org.meander.numerics.discretisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.DiscreteOperator;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Point;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;

/** The matrices of one cell of the uniform lattice, with corners numbered as in {@link Grid#cornerOffsets()}. */
public final class Elements {
    private Elements() {}

    /** {@code ∫ φi φj} over a cell. */
    public static Matrix mass(Grid grid) {
        return tensorProduct(grid, axis -> mass(grid, axis));
    }

    /** {@code ∫ φi} times the mean of φj over a cell. */
    public static Matrix means(Grid grid) {
        return tensorProduct(grid, axis -> {
            double quarter = grid.spacing(axis) / 4;
            return grid.placement() == Placement.CELLS ? mass(grid, axis) : new double[] {quarter, quarter, quarter};
        });
    }

    /** A unit conductance between two corners. */
    public static Matrix edge(Grid grid, int from, int to) {
        Matrix element = new Matrix(1 << grid.dimension(), 1 << grid.dimension());
        element.set(from, from, 1);
        element.set(to, to, 1);
        element.set(from, to, -1);
        element.set(to, from, -1);
        return element;
    }

    /** {@code ∫ ∂φi ∂φj} over a cell for Q1 functions, with the derivative along one axis. */
    public static Matrix stiffness(Grid grid, int along) {
        double slope = 1 / grid.spacing(along);
        return tensorProduct(grid, axis -> axis == along ? new double[] {slope, -slope, slope} : mass(grid, axis));
    }

    /** The terms of conduction: those of the discrete operator, or else those of Q1 functions on equal cells. */
    public static List<CellTerm> conduction(Grid grid, Conductivity conductivity) {
        DiscreteOperator operator = conductivity.operator();
        if (operator != null) {
            return operator.conduction();
        }
        List<CellTerm> terms = new ArrayList<>();
        for (int axis = 0; axis < grid.dimension(); axis++) {
            terms.add(new CellTerm(stiffness(grid, axis), Matrix.column(conductivity.along(axis))));
        }
        return terms;
    }

    /** {@code ∫ φi φj} over the face that a cell has towards a side. */
    public static Matrix faceMass(Grid grid, Side side) {
        double[] onFace =
                side.high() && grid.placement() == Placement.NODES ? new double[] {0, 0, 1} : new double[] {1, 0, 0};
        return tensorProduct(grid, axis -> axis == side.axis() ? onFace : mass(grid, axis));
    }

    /** The value of each corner's function at a point, in the cell that {@link Grid#cellAt} gives. */
    public static double[] valuesAt(Grid grid, Point point) {
        return grid.placement().weights(grid.dimension(), grid.locate(point).across());
    }

    /** The mean over a cell of the function with the given nodal values. */
    public static double mean(Grid grid, double[] nodal, int cell) {
        int first = grid.firstNode(cell);
        if (grid.placement() == Placement.CELLS) {
            return nodal[first];
        }
        int[] corners = grid.cornerOffsets();
        double sum = 0;
        for (int corner : corners) {
            sum += nodal[first + corner];
        }
        return sum / corners.length;
    }

    /** The value of a field at each of a problem's probes. */
    public static double[] atProbes(Problem problem, double[] nodal) {
        return problem.probes().stream()
                .mapToDouble(probe -> interpolate(problem.mesh().grid(), nodal, probe.at()))
                .toArray();
    }

    /** The value at a point of the function with the given nodal values. */
    public static double interpolate(Grid grid, double[] nodal, Point point) {
        int first = grid.firstNode(grid.cellAt(point));
        int[] corners = grid.cornerOffsets();
        double[] weights = valuesAt(grid, point);
        double sum = 0;
        for (int corner = 0; corner < corners.length; corner++) {
            sum += weights[corner] * nodal[first + corners[corner]];
        }
        return sum;
    }

    private static double[] mass(Grid grid, int axis) {
        double h = grid.spacing(axis);
        return grid.placement() == Placement.CELLS ? new double[] {h, 0, 0} : new double[] {h / 3, h / 6, h / 3};
    }

    /** Each axis gives a symmetric 2 × 2 matrix as its entries (0, 0), (0, 1) and (1, 1). */
    private static Matrix tensorProduct(Grid grid, IntFunction<double[]> factors) {
        int corners = 1 << grid.dimension();
        Matrix element = new Matrix(corners, corners);
        Arrays.fill(element.data(), 1);
        for (int axis = 0; axis < grid.dimension(); axis++) {
            double[] factor = factors.apply(axis);
            for (int i = 0; i < corners; i++) {
                for (int j = 0; j < corners; j++) {
                    element.set(i, j, element.get(i, j) * factor[(i >> axis & 1) + (j >> axis & 1)]);
                }
            }
        }
        return element;
    }
}
