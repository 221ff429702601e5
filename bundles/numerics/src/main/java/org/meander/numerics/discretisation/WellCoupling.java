package org.meander.numerics.discretisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.DiscreteOperator;
import org.meander.api.problem.Grid;

/**
 * The part {@code −V Vᵀ} of a step's matrix that joins the cells of each well at a given rate: see {@link DiscreteOperator}.
 * V has a column for each such well. It is applied beside the stencil, and solved for by the Woodbury identity.
 */
public final class WellCoupling {
    /** A pivot of {@code I − Vᵀ K⁻¹ V} is what is left of 1, so one below this has few digits. */
    private static final double LEAST_PIVOT = 1e-9;

    /** Vᵀ. */
    private final SparseMatrix rows;

    private WellCoupling(SparseMatrix rows) {
        this.rows = rows;
    }

    /** That of {@code factor} times a step's operator on the whole grid. */
    public static WellCoupling of(Grid grid, double factor, Conductivity conductivity) {
        DiscreteOperator operator = conductivity.operator();
        List<Integer> starts = new ArrayList<>(List.of(0));
        List<Map.Entry<Integer, Double>> entries = new ArrayList<>();
        for (Completion completion : operator == null ? List.<Completion>of() : operator.completions()) {
            if (operator != null && completion.couplesCells()) {
                entries.addAll(load(grid, completion, Math.sqrt(factor * operator.stretch() / completion.total()))
                        .entrySet());
                starts.add(entries.size());
            }
        }
        int[] rowStarts = new int[starts.size()];
        for (int row = 0; row < rowStarts.length; row++) {
            rowStarts[row] = starts.get(row);
        }
        int[] nodes = new int[entries.size()];
        double[] values = new double[nodes.length];
        for (int at = 0; at < nodes.length; at++) {
            nodes[at] = entries.get(at).getKey();
            values[at] = entries.get(at).getValue();
        }
        return new WellCoupling(new SparseMatrix(grid.nodes().size(), rowStarts, nodes, values));
    }

    private static Map<Integer, Double> load(Grid grid, Completion completion, double scale) {
        double[] shares = grid.placement().shares(grid.dimension());
        int[] corners = grid.cornerOffsets();
        SparseMatrix indices = completion.indices();
        Map<Integer, Double> load = new TreeMap<>();
        for (int i = 0; i < indices.values().length; i++) {
            for (int corner = 0; corner < corners.length; corner++) {
                int node = grid.firstNode(indices.columnIndices()[i]) + corners[corner];
                load.merge(node, scale * shares[corner] * indices.values()[i], Double::sum);
            }
        }
        load.values().removeIf(value -> value == 0);
        return load;
    }

    /** Vᵀ, with a row for each well and a column for each node. */
    public SparseMatrix rows() {
        return rows;
    }

    /** {@code sum += alpha (−V Vᵀ) u}. */
    public void multiplyAdd(double alpha, Matrix u, Matrix sum) {
        for (int well = 0; well < rows.rows(); well++) {
            for (int column = 0; column < u.columns(); column++) {
                double product = dot(well, u, column);
                for (int at = rows.rowStarts()[well]; at < rows.rowStarts()[well + 1]; at++) {
                    sum.add(rows.columnIndices()[at], column, -alpha * rows.values()[at] * product);
                }
            }
        }
    }

    /**
     * Solves with {@code K − V Vᵀ}, given a solver for the stencil K. With {@code Z = K⁻¹ V}, the solution for a right side b is
     * {@code x + Z (I − Vᵀ Z)⁻¹ Vᵀ x}, where {@code x = K⁻¹ b}.
     *
     * @param fixed the nodes that K keeps at zero
     */
    public Kernel.Factor around(Kernel.Factor stencil, int[] fixed, Kernel kernel, Workers workers) {
        return around(stencil, stencil, fixed, kernel, workers);
    }

    /** The same with one solver for Z, and another for each x, which may start from the solutions before it. */
    public Kernel.Factor around(
            Kernel.Factor stencil, Kernel.Factor marching, int[] fixed, Kernel kernel, Workers workers) {
        int wells = rows.rows();
        if (wells == 0) {
            return marching;
        }
        Matrix responses = rows.toDense().transposed();
        for (int node : fixed) {
            responses.rows(node, 1).clear();
        }
        stencil.solve(responses, workers);
        Matrix schur = new Matrix(wells, wells);
        kernel.multiplyAdd(-1, rows, responses, schur);
        for (int well = 0; well < wells; well++) {
            schur.add(well, well, 1);
        }
        Matrix inverse = invert(schur);
        return (sides, threads) -> {
            marching.solve(sides, threads);
            Matrix products = new Matrix(wells, sides.columns());
            kernel.multiplyAdd(1, rows, sides, products);
            Matrix weights = new Matrix(wells, sides.columns());
            kernel.multiplyAdd(1, inverse, products, weights);
            kernel.multiplyAdd(1, responses, weights, sides);
        };
    }

    /** Gauss–Jordan elimination in place. The matrix is positive definite, with entries of at most 1. */
    private static Matrix invert(Matrix matrix) {
        for (int pivot = 0; pivot < matrix.rows(); pivot++) {
            double diagonal = matrix.get(pivot, pivot);
            if (!(diagonal > LEAST_PIVOT)) {
                throw new SolveException(
                        "the value of a well at a given rate is lost in rounding, because its index is too large or a closed"
                                + " domain stores too little; lower the index, raise the capacity, or give one well a value");
            }
            matrix.set(pivot, pivot, 1);
            for (int column = 0; column < matrix.rows(); column++) {
                matrix.set(pivot, column, matrix.get(pivot, column) / diagonal);
            }
            for (int row = 0; row < matrix.rows(); row++) {
                double factor = row == pivot ? 0 : matrix.get(row, pivot);
                matrix.add(row, pivot, -factor);
                for (int column = 0; column < matrix.rows(); column++) {
                    matrix.add(row, column, -factor * matrix.get(pivot, column));
                }
            }
        }
        return matrix;
    }

    private double dot(int well, Matrix u, int column) {
        double sum = 0;
        for (int at = rows.rowStarts()[well]; at < rows.rowStarts()[well + 1]; at++) {
            sum += rows.values()[at] * u.get(rows.columnIndices()[at], column);
        }
        return sum;
    }
}
