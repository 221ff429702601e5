package org.meander.fine.multigrid;

import static org.meander.fine.multigrid.Layout.CENTRE;

import java.util.Arrays;
import org.meander.api.SolveException;

/**
 * One right side in flexible conjugate gradients, which tolerate the rounding and the changing scale of the
 * preconditioner. Each phase works on one plane and leaves that plane's sums, which are added up in order afterwards.
 */
final class Iterate {
    /** An offset counts as this share of variation, which is what its rounding leaves to be resolved. */
    private static final double OFFSET_SHARE = 1e-6;

    final double[] solution;
    final double[] residual;

    /** The search direction p and {@code A p}. Between solves they are free for other use. */
    final double[] direction;

    final double[] image;

    final LevelVectors[] levels;

    private final FineMatrix matrix;
    private final Layout layout;
    private final Loops loops;
    private final double[] first;
    private final double[] second;

    /** The largest entry of the residual. The preconditioner is given the residual over this. */
    private double size;

    /** The size by which the preconditioner's present right side was divided. */
    private double handed;

    private double descent;
    private double curvature;
    private double alpha;
    private double beta;

    Iterate(FineMatrix matrix, LevelVectors[] levels, Loops loops) {
        this.matrix = matrix;
        this.levels = levels;
        this.loops = loops;
        layout = matrix.layout;
        solution = new double[layout.length];
        residual = new double[layout.length];
        direction = new double[layout.length];
        image = new double[layout.length];
        first = new double[layout.planes()];
        second = new double[layout.planes()];
    }

    void measureResidual(int plane) {
        double most = 0;
        for (int i = from(plane), to = from(plane + 1); i < to; i++) {
            double entry = Math.abs(residual[i]);
            most = entry > most || Double.isNaN(entry) ? entry : most;
        }
        second[plane] = most;
    }

    /** Starts after {@link #measureResidual}. False if there is nothing to solve. */
    boolean start() {
        size = largest(second);
        handed = size;
        curvature = 0;
        if (!Double.isFinite(size)) {
            throw new SolveException("a right side is not finite; if the case's numbers overflow, use other units");
        }
        return size >= Double.MIN_NORMAL;
    }

    void correct(Islands islands) {
        islands.correct(residual, 1 / handed, levels[0].solution);
    }

    void handOver(int plane) {
        float[] right = levels[0].right;
        double scale = 1 / size;
        for (int i = from(plane), to = from(plane + 1); i < to; i++) {
            right[i] = LineSmoother.single(scale * residual[i]);
        }
    }

    /** The products of the preconditioned residual z with the residual and with the last {@code A p}. */
    void project(int plane) {
        float[] z = levels[0].solution;
        double withResidual = 0;
        double withImage = 0;
        for (int i = from(plane), to = from(plane + 1); i < to; i++) {
            withResidual += z[i] * residual[i];
            withImage += z[i] * image[i];
        }
        first[plane] = withResidual;
        second[plane] = withImage;
    }

    void chooseDirection() {
        descent = sum(first);
        beta = curvature == 0 ? 0 : -sum(second) / curvature;
    }

    /** {@code p = z + β p}. */
    void turn(int plane) {
        float[] z = levels[0].solution;
        double factor = beta;
        for (int i = from(plane), to = from(plane + 1); i < to; i++) {
            direction[i] = z[i] + factor * direction[i];
        }
    }

    void multiply(int plane) {
        matrix.multiply(direction, image, plane, loops);
        first[plane] = dot(direction, image, from(plane), from(plane + 1));
    }

    /** Completes {@code A p} first. */
    void chooseStep(LowRank coupling) {
        curvature = sum(first) + coupling.multiplyAdd(1, direction, image);
        if (!(curvature > 0 && curvature < Double.POSITIVE_INFINITY)) {
            throw new SolveException("the matrix is not positive definite, or its entries differ too much in size;"
                    + " lower the contrast, or set method.fine-solver to cholesky");
        }
        alpha = descent / curvature;
    }

    /** {@code x += α p} and {@code r −= α A p}, which is also handed to the preconditioner. */
    void advance(int plane) {
        double step = alpha;
        double mostDirection = 0;
        double mostResidual = 0;
        for (int i = from(plane), to = from(plane + 1); i < to; i++) {
            double p = direction[i];
            double r = residual[i] - step * image[i];
            solution[i] += step * p;
            residual[i] = r;
            if (Math.abs(p) > mostDirection) {
                mostDirection = Math.abs(p);
            }
            if (Math.abs(r) > mostResidual) {
                mostResidual = Math.abs(r);
            }
        }
        first[plane] = mostDirection;
        second[plane] = mostResidual;
        handOver(plane);
    }

    void report(Convergence convergence) {
        handed = size;
        size = largest(second);
        convergence.add(Math.abs(alpha) * largest(first), size < Double.MIN_NORMAL ? 0 : size);
    }

    void measureSolution(int plane) {
        double[] main = matrix.diagonals.of(CENTRE);
        double high = Double.NEGATIVE_INFINITY;
        double low = Double.POSITIVE_INFINITY;
        for (int i = from(plane), to = from(plane + 1); i < to; i++) {
            if (main[i] != 0) {
                if (solution[i] > high) {
                    high = solution[i];
                }
                if (solution[i] < low) {
                    low = solution[i];
                }
            }
        }
        first[plane] = high;
        second[plane] = -low;
    }

    /** The range of the solution, after {@link #measureSolution}. */
    double variation() {
        double high = largest(first);
        double low = -largest(second);
        return high - low + OFFSET_SHARE * Math.max(high, -low);
    }

    private int from(int plane) {
        return layout.start(plane, 0);
    }

    /** Two sums run side by side, since each addition waits for the one before it. The length must be even. */
    static double dot(double[] x, double[] y, int from, int to) {
        double even = 0;
        double odd = 0;
        for (int i = from; i < to; i += 2) {
            even += x[i] * y[i];
            odd += x[i + 1] * y[i + 1];
        }
        return even + odd;
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }
}
