package org.meander.fine.multigrid;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops on the Vector API. Each is small, so that it is compiled soon, and leaves its remainder to the plain one. */
final class VectorLoops extends Loops {
    private static final VectorSpecies<Float> F = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Double> D = DoubleVector.SPECIES_PREFERRED;
    private static final int FLOATS = F.length();
    private static final int DOUBLES = D.length();

    /** So many terms share one pass over y. Several streams at once come faster from memory than one after another. */
    private static final int GROUP = 6;

    /** Without vectors of two doubles, Java emulates the Vector API, which is far slower than plain loops. */
    static boolean worthwhile() {
        return DOUBLES >= 2;
    }

    @Override
    void subtract(float[] y, int from, int to, float[] a, int da, float[] x, int dx) {
        int end = to - (to - from) % FLOATS;
        for (int i = from; i < end; i += FLOATS) {
            FloatVector product = FloatVector.fromArray(F, a, i + da).mul(FloatVector.fromArray(F, x, i + dx));
            FloatVector.fromArray(F, y, i).sub(product).intoArray(y, i);
        }
        super.subtract(y, end, to, a, da, x, dx);
    }

    @Override
    void subtract(float[] y, int from, int to, float[][] a, float[] x, Terms terms, int first) {
        int end = to - (to - from) % FLOATS;
        int k = first;
        for (; k + GROUP <= terms.count; k += GROUP) {
            subtractGroup(y, from, end, a, x, terms, k);
            for (int term = k; term < k + GROUP; term++) {
                super.subtract(y, end, to, a[terms.diagonals[term]], terms.entries[term], x, terms.neighbours[term]);
            }
        }
        super.subtract(y, from, to, a, x, terms, k);
    }

    private static void subtractGroup(float[] y, int from, int to, float[][] a, float[] x, Terms terms, int k) {
        float[] a0 = a[terms.diagonals[k]];
        int da0 = terms.entries[k];
        int dx0 = terms.neighbours[k];
        float[] a1 = a[terms.diagonals[k + 1]];
        int da1 = terms.entries[k + 1];
        int dx1 = terms.neighbours[k + 1];
        float[] a2 = a[terms.diagonals[k + 2]];
        int da2 = terms.entries[k + 2];
        int dx2 = terms.neighbours[k + 2];
        float[] a3 = a[terms.diagonals[k + 3]];
        int da3 = terms.entries[k + 3];
        int dx3 = terms.neighbours[k + 3];
        float[] a4 = a[terms.diagonals[k + 4]];
        int da4 = terms.entries[k + 4];
        int dx4 = terms.neighbours[k + 4];
        float[] a5 = a[terms.diagonals[k + 5]];
        int da5 = terms.entries[k + 5];
        int dx5 = terms.neighbours[k + 5];
        for (int i = from; i < to; i += FLOATS) {
            FloatVector.fromArray(F, y, i)
                    .sub(FloatVector.fromArray(F, a0, i + da0).mul(FloatVector.fromArray(F, x, i + dx0)))
                    .sub(FloatVector.fromArray(F, a1, i + da1).mul(FloatVector.fromArray(F, x, i + dx1)))
                    .sub(FloatVector.fromArray(F, a2, i + da2).mul(FloatVector.fromArray(F, x, i + dx2)))
                    .sub(FloatVector.fromArray(F, a3, i + da3).mul(FloatVector.fromArray(F, x, i + dx3)))
                    .sub(FloatVector.fromArray(F, a4, i + da4).mul(FloatVector.fromArray(F, x, i + dx4)))
                    .sub(FloatVector.fromArray(F, a5, i + da5).mul(FloatVector.fromArray(F, x, i + dx5)))
                    .intoArray(y, i);
        }
    }

    @Override
    void add(double[] y, int from, int to, double[] a, int da, double[] x, int dx) {
        int end = to - (to - from) % DOUBLES;
        for (int i = from; i < end; i += DOUBLES) {
            DoubleVector product = DoubleVector.fromArray(D, a, i + da).mul(DoubleVector.fromArray(D, x, i + dx));
            DoubleVector.fromArray(D, y, i).add(product).intoArray(y, i);
        }
        super.add(y, end, to, a, da, x, dx);
    }

    @Override
    void add(double[] y, int from, int to, double[][] a, double[] x, Terms terms, int first) {
        int end = to - (to - from) % DOUBLES;
        int k = first;
        for (; k + GROUP <= terms.count; k += GROUP) {
            addGroup(y, from, end, a, x, terms, k);
            for (int term = k; term < k + GROUP; term++) {
                super.add(y, end, to, a[terms.diagonals[term]], terms.entries[term], x, terms.neighbours[term]);
            }
        }
        super.add(y, from, to, a, x, terms, k);
    }

    private static void addGroup(double[] y, int from, int to, double[][] a, double[] x, Terms terms, int k) {
        double[] a0 = a[terms.diagonals[k]];
        int da0 = terms.entries[k];
        int dx0 = terms.neighbours[k];
        double[] a1 = a[terms.diagonals[k + 1]];
        int da1 = terms.entries[k + 1];
        int dx1 = terms.neighbours[k + 1];
        double[] a2 = a[terms.diagonals[k + 2]];
        int da2 = terms.entries[k + 2];
        int dx2 = terms.neighbours[k + 2];
        double[] a3 = a[terms.diagonals[k + 3]];
        int da3 = terms.entries[k + 3];
        int dx3 = terms.neighbours[k + 3];
        double[] a4 = a[terms.diagonals[k + 4]];
        int da4 = terms.entries[k + 4];
        int dx4 = terms.neighbours[k + 4];
        double[] a5 = a[terms.diagonals[k + 5]];
        int da5 = terms.entries[k + 5];
        int dx5 = terms.neighbours[k + 5];
        for (int i = from; i < to; i += DOUBLES) {
            DoubleVector.fromArray(D, y, i)
                    .add(DoubleVector.fromArray(D, a0, i + da0).mul(DoubleVector.fromArray(D, x, i + dx0)))
                    .add(DoubleVector.fromArray(D, a1, i + da1).mul(DoubleVector.fromArray(D, x, i + dx1)))
                    .add(DoubleVector.fromArray(D, a2, i + da2).mul(DoubleVector.fromArray(D, x, i + dx2)))
                    .add(DoubleVector.fromArray(D, a3, i + da3).mul(DoubleVector.fromArray(D, x, i + dx3)))
                    .add(DoubleVector.fromArray(D, a4, i + da4).mul(DoubleVector.fromArray(D, x, i + dx4)))
                    .add(DoubleVector.fromArray(D, a5, i + da5).mul(DoubleVector.fromArray(D, x, i + dx5)))
                    .intoArray(y, i);
        }
    }

    /** A vector must not hold two nodes of one line, since the second needs the result of the first. */
    @Override
    void forward(float[] y, int from, int to, float[] lower, int width) {
        if (width < FLOATS) {
            super.forward(y, from, to, lower, width);
        } else {
            subtract(y, from + width, to, lower, -width, y, -width);
        }
    }

    @Override
    void backward(float[] y, int from, int to, float[] lower, float[] inversePivots, int width) {
        int rest = width < FLOATS ? to : from + (to - from) % FLOATS;
        for (int i = to - FLOATS; i >= rest; i -= FLOATS) {
            FloatVector.fromArray(F, inversePivots, i)
                    .mul(FloatVector.fromArray(F, y, i))
                    .sub(FloatVector.fromArray(F, lower, i).mul(FloatVector.fromArray(F, y, i + width)))
                    .intoArray(y, i);
        }
        super.backward(y, from, rest, lower, inversePivots, width);
    }
}
