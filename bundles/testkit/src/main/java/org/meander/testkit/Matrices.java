package org.meander.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.algebra.StencilMatrix;

/** Test matrices, and products written as their definitions to check kernels and solvers against. */
public final class Matrices {
    private Matrices() {}

    /** Normal deviates, in a view whose array holds NaN before, between and after its rows. */
    public static Matrix random(int rows, int columns, Random random) {
        int stride = columns + random.nextInt(3);
        int offset = random.nextInt(3);
        double[] data = new double[offset + rows * stride];
        Arrays.fill(data, Double.NaN);
        Matrix matrix = new Matrix(data, offset, rows, columns, stride);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix.set(i, j, random.nextGaussian());
            }
        }
        return matrix;
    }

    /**
     * A positive definite matrix in which neighbours exchange at the lesser of their conductivities. A node whose
     * conductivity is zero is fixed: its row holds its diagonal alone.
     */
    public static StencilMatrix diffusion(Lattice nodes, double storage, IntToDoubleFunction conductivity) {
        StencilMatrix matrix = new StencilMatrix(nodes);
        int width = matrix.width();
        int[] offsets = matrix.offsets();
        for (int node = 0; node < nodes.size(); node++) {
            double diagonal = storage;
            for (int slot = 0; slot < width; slot++) {
                if (slot != width / 2 && pointsInside(nodes, node, slot)) {
                    double exchange = Math.min(
                            conductivity.applyAsDouble(node), conductivity.applyAsDouble(node + offsets[slot]));
                    matrix.values()[node * width + slot] = -exchange;
                    diagonal += exchange;
                }
            }
            matrix.values()[node * width + width / 2] = diagonal;
        }
        return matrix;
    }

    private static boolean pointsInside(Lattice nodes, int node, int slot) {
        int[] step = {slot % 3 - 1, slot / 3 % 3 - 1, nodes.nz() == 1 ? 0 : slot / 9 - 1};
        for (int axis = 0; axis < 3; axis++) {
            int at = nodes.coordinate(node, axis) + step[axis];
            if (at < 0 || at >= nodes.extent(axis)) {
                return false;
            }
        }
        return true;
    }

    /**
     * An unsymmetric, diagonally dominant matrix with three unknowns for each block on average, in no order.
     *
     * @param reach how many blocks apart, along any axis, two coupled unknowns can be
     * @param everywhere how many further unknowns couple to all
     */
    public static CoarseMatrix coarse(Lattice blocks, int reach, int everywhere, Random random) {
        int[] blockOf =
                random.ints(3L * blocks.size() + everywhere, 0, blocks.size()).toArray();
        Arrays.fill(blockOf, 0, everywhere, CoarseMatrix.EVERYWHERE);
        SparseMatrix.Builder builder = new SparseMatrix.Builder(blockOf.length);
        for (int i = 0; i < blockOf.length; i++) {
            builder.add(i, 0.1);
            for (int j = 0; j < blockOf.length; j++) {
                if (Math.min(i, j) < everywhere || distance(blocks, blockOf[i], blockOf[j]) <= reach) {
                    double exchange = random.nextDouble();
                    builder.add(j, -exchange);
                    builder.add(i, exchange);
                }
            }
            builder.endRow();
        }
        return new CoarseMatrix(builder.build(), blocks, blockOf);
    }

    private static int distance(Lattice points, int first, int second) {
        int distance = 0;
        for (int axis = 0; axis < 3; axis++) {
            distance = Math.max(distance, Math.abs(points.coordinate(first, axis) - points.coordinate(second, axis)));
        }
        return distance;
    }

    /** The same matrix in compressed rows. */
    public static SparseMatrix sparse(StencilMatrix matrix) {
        int[] offsets = matrix.offsets();
        SparseMatrix.Builder builder = new SparseMatrix.Builder(matrix.nodes().size());
        for (int node = 0; node < matrix.nodes().size(); node++) {
            for (int slot = 0; slot < offsets.length; slot++) {
                builder.add(node + offsets[slot], matrix.values()[node * offsets.length + slot]);
            }
            builder.endRow();
        }
        return builder.build();
    }

    /** {@code c + alpha a b}, as a new matrix. */
    public static Matrix plusProduct(Matrix c, double alpha, SparseMatrix a, Matrix b) {
        Matrix sum = c.copy();
        for (int i = 0; i < a.rows(); i++) {
            for (int at = a.rowStarts()[i]; at < a.rowStarts()[i + 1]; at++) {
                for (int j = 0; j < b.columns(); j++) {
                    sum.add(i, j, alpha * a.values()[at] * b.get(a.columnIndices()[at], j));
                }
            }
        }
        return sum;
    }

    /** {@code a b}. */
    public static Matrix product(SparseMatrix a, Matrix b) {
        return plusProduct(new Matrix(a.rows(), b.columns()), 1, a, b);
    }

    /** The largest difference over the largest expected entry; infinite if an entry is NaN. */
    public static double relativeError(Matrix actual, Matrix expected) {
        double difference = 0;
        double size = Double.MIN_NORMAL;
        for (int i = 0; i < expected.rows(); i++) {
            for (int j = 0; j < expected.columns(); j++) {
                difference = Math.max(difference, Math.abs(actual.get(i, j) - expected.get(i, j)));
                size = Math.max(size, Math.abs(expected.get(i, j)));
            }
        }
        return Double.isNaN(difference) ? Double.POSITIVE_INFINITY : difference / size;
    }
}
