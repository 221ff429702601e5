package org.meander.fine.multigrid;

import org.meander.support.threads.Hardware;

/**
 * The loops that take the time, in plain Java. {@link VectorLoops} does the same operations in the same order. Neither
 * fuses a multiplication with an addition, so they give the same bits, and need no more of a processor than vectors.
 */
class Loops {
    /** The fastest loops that run here. */
    static Loops best() {
        try {
            return Hardware.compilesVectors() && VectorLoops.worthwhile() ? new VectorLoops() : new Loops();
        } catch (LinkageError missingModule) {
            return new Loops();
        }
    }

    /** {@code y[i] -= a[i + da] x[i + dx]} for i from {@code from} to before {@code to}. */
    void subtract(float[] y, int from, int to, float[] a, int da, float[] x, int dx) {
        for (int i = from; i < to; i++) {
            y[i] -= a[i + da] * x[i + dx];
        }
    }

    /** The same for each of some terms in turn, from number {@code first} on. */
    void subtract(float[] y, int from, int to, float[][] a, float[] x, Terms terms, int first) {
        for (int k = first; k < terms.count; k++) {
            subtract(y, from, to, a[terms.diagonals[k]], terms.entries[k], x, terms.neighbours[k]);
        }
    }

    /** {@code y[i] += a[i + da] x[i + dx]}. */
    void add(double[] y, int from, int to, double[] a, int da, double[] x, int dx) {
        for (int i = from; i < to; i++) {
            y[i] += a[i + da] * x[i + dx];
        }
    }

    /** The same for each of some terms in turn, from number {@code first} on. */
    void add(double[] y, int from, int to, double[][] a, double[] x, Terms terms, int first) {
        for (int k = first; k < terms.count; k++) {
            add(y, from, to, a[terms.diagonals[k]], terms.entries[k], x, terms.neighbours[k]);
        }
    }

    /** Solves {@code L y = y} on all lines of a half. {@code lower[i]} joins node i to the next on its line. */
    void forward(float[] y, int from, int to, float[] lower, int width) {
        for (int i = from + width; i < to; i++) {
            y[i] -= lower[i - width] * y[i - width];
        }
    }

    /** Solves {@code D Lᵀ y = y} on all lines of a half. */
    void backward(float[] y, int from, int to, float[] lower, float[] inversePivots, int width) {
        for (int i = to - 1; i >= from; i--) {
            y[i] = inversePivots[i] * y[i] - lower[i] * y[i + width];
        }
    }
}
