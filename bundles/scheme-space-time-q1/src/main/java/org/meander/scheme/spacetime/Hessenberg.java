package org.meander.scheme.spacetime;

import java.util.ArrayList;
import java.util.List;

/** The least-squares problem {@code H y ≈ β e₁} of GMRES, kept triangular by Givens rotations as columns arrive. */
final class Hessenberg {
    private final List<double[]> columns = new ArrayList<>();
    private final List<Rotation> rotations = new ArrayList<>();
    private final List<Double> right = new ArrayList<>();
    private double rest;

    Hessenberg(double beta) {
        rest = beta;
    }

    /** Takes over the next column, which reaches one row below the diagonal. */
    void append(double[] column) {
        int last = columns.size();
        for (int i = 0; i < last; i++) {
            rotations.get(i).apply(column, i);
        }
        double length = Math.hypot(column[last], column[last + 1]);
        Rotation rotation = new Rotation(column[last] / length, column[last + 1] / length);
        rotation.apply(column, last);
        rotations.add(rotation);
        columns.add(column);
        right.add(rotation.cosine * rest);
        rest *= -rotation.sine;
    }

    double residual() {
        return Math.abs(rest);
    }

    double[] solution() {
        double[] y = right.stream().mapToDouble(Double::doubleValue).toArray();
        for (int j = y.length - 1; j >= 0; j--) {
            y[j] /= columns.get(j)[j];
            for (int i = 0; i < j; i++) {
                y[i] -= columns.get(j)[i] * y[j];
            }
        }
        return y;
    }

    private record Rotation(double cosine, double sine) {
        void apply(double[] column, int row) {
            double upper = cosine * column[row] + sine * column[row + 1];
            column[row + 1] = cosine * column[row + 1] - sine * column[row];
            column[row] = upper;
        }
    }
}
