package org.meander.fine.multigrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;

/**
 * Solves the steps of a march with one matrix. Each starts from the best combination of the solutions before it
 * (Fischer, 1998).
 *
 * <p>Their span is held in a basis V that is orthogonal under A, so the start takes one product with each vector. What the iteration adds to
 * that start becomes the next vector. A full basis begins again with the last solution.
 */
final class Marching implements Kernel.Factor {
    private static final int MOST_VECTORS = 24;
    private static final int FEWEST_VECTORS = 5;

    /** Large grids keep fewer vectors, so that they have about this many values in all. */
    private static final int VALUES = 1 << 25;

    /** The errors of the steps add up, so from this many steps on each is solved more exactly. */
    private static final double EARLY_STEPS = 20;

    private final MultigridFactor factor;
    private final FineMatrix matrix;
    private final LowRank coupling;
    private final Layout layout;
    private final Iterate iterate;

    /** Its first {@link #size} vectors are in use. They are not scaled: {@link #energies} has their {@code vᵀ A v}. */
    private final List<double[]> basis = new ArrayList<>();

    private final double[] energies;
    private int size;
    private int steps;

    Marching(MultigridFactor factor, LowRank coupling, double[] start) {
        this.coupling = coupling;
        this.factor = factor;
        matrix = factor.matrix;
        layout = matrix.layout;
        iterate = factor.newIterate();
        energies = new double[vectors(start.length)];
        factor.requireRows(Matrix.column(start));
        matrix.gather(Matrix.column(start), 0, iterate.solution, Workers.SERIAL);
    }

    /** The size of the basis on so many nodes. */
    static int vectors(int nodes) {
        return Math.max(FEWEST_VECTORS, Math.min(MOST_VECTORS, VALUES / nodes));
    }

    @Override
    public void solve(Matrix rightSides, Workers workers) {
        factor.requireRows(rightSides);
        for (int column = 0; column < rightSides.columns(); column++) {
            if (size == 0 || size == energies.length) {
                size = 0;
                System.arraycopy(iterate.solution, 0, next(), 0, layout.length);
                accept(workers);
            }
            matrix.gather(rightSides, column, iterate.residual, workers);
            double[] added = next();
            start(added, workers);
            factor.iterate(List.of(iterate), coupling, Math.min(1, EARLY_STEPS / ++steps), workers);
            matrix.scatter(iterate.solution, rightSides, column, workers);
            layout.forEachPlane(workers, plane -> {
                for (int i = from(plane), to = from(plane + 1); i < to; i++) {
                    added[i] = iterate.solution[i] - added[i];
                }
            });
            orthogonalise(added, workers);
            accept(workers);
        }
    }

    /** Turns the right side into the residual of the start, which goes into the solution and into {@code copy}. */
    private void start(double[] copy, Workers workers) {
        double[] weights = weights(iterate.residual, workers);
        layout.forEachPlane(workers, plane -> {
            Arrays.fill(copy, from(plane), from(plane + 1), 0);
            combine(1, weights, copy, plane);
            System.arraycopy(copy, from(plane), iterate.solution, from(plane), 2 * layout.pitch);
        });
        layout.forEachPlane(workers, plane -> {
            matrix.multiply(copy, iterate.image, plane, factor.loops);
            add(-1, iterate.image, iterate.residual, plane);
        });
        coupling.multiplyAdd(-1, copy, iterate.residual);
    }

    /** Rounding and the tolerance leave a little of the basis in a correction, which matters once corrections are small. */
    private void orthogonalise(double[] vector, Workers workers) {
        multiply(vector, workers);
        double[] weights = weights(iterate.image, workers);
        layout.forEachPlane(workers, plane -> combine(-1, weights, vector, plane));
    }

    /** Takes {@link #next} into the basis, unless it is zero or its energy is out of range. */
    private void accept(Workers workers) {
        double[] vector = next();
        if (size == 0) {
            multiply(vector, workers);
        }
        double[] parts = new double[layout.planes()];
        layout.forEachPlane(
                workers, plane -> parts[plane] = Iterate.dot(vector, iterate.image, from(plane), from(plane + 1)));
        energies[size] = Iterate.sum(parts);
        if (energies[size] > 1e-280 && energies[size] < 1e280) {
            size++;
        }
    }

    private void multiply(double[] vector, Workers workers) {
        layout.forEachPlane(workers, plane -> matrix.multiply(vector, iterate.image, plane, factor.loops));
        coupling.multiplyAdd(1, vector, iterate.image);
    }

    /** The coefficients of the best solution for a right side within the basis. */
    private double[] weights(double[] right, Workers workers) {
        double[][] parts = new double[size][layout.planes()];
        layout.forEachPlane(workers, plane -> {
            for (int k = 0; k < size; k++) {
                parts[k][plane] = Iterate.dot(basis.get(k), right, from(plane), from(plane + 1));
            }
        });
        double[] weights = new double[size];
        Arrays.setAll(weights, k -> Iterate.sum(parts[k]) / energies[k]);
        return weights;
    }

    private void combine(double sign, double[] weights, double[] target, int plane) {
        for (int k = 0; k < weights.length; k++) {
            add(sign * weights[k], basis.get(k), target, plane);
        }
    }

    private void add(double weight, double[] x, double[] y, int plane) {
        for (int i = from(plane), to = from(plane + 1); i < to; i++) {
            y[i] += weight * x[i];
        }
    }

    /** The array of the vector after those in use. */
    private double[] next() {
        if (basis.size() == size) {
            basis.add(new double[layout.length]);
        }
        return basis.get(size);
    }

    private int from(int plane) {
        return layout.start(plane, 0);
    }
}
