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
    void subtract(
            float[] y,
            int from,
            int to,
            float[] a,
            int da,
            float[] b,
            int db,
            float[] c,
            int dc,
            float[] x,
            int dx,
            int width) {
        int end = to - (to - from) % FLOATS;
        int before = dx - width;
        int after = dx + width;
        for (int i = from; i < end; i += FLOATS) {
            FloatVector sum = FloatVector.fromArray(F, a, i + da)
                    .mul(FloatVector.fromArray(F, x, i + before))
                    .add(FloatVector.fromArray(F, b, i + db).mul(FloatVector.fromArray(F, x, i + dx)))
                    .add(FloatVector.fromArray(F, c, i + dc).mul(FloatVector.fromArray(F, x, i + after)));
            FloatVector.fromArray(F, y, i).sub(sum).intoArray(y, i);
        }
        super.subtract(y, end, to, a, da, b, db, c, dc, x, dx, width);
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
    void add(
            double[] y,
            int from,
            int to,
            double[] a,
            int da,
            double[] b,
            int db,
            double[] c,
            int dc,
            double[] x,
            int dx,
            int width) {
        int end = to - (to - from) % DOUBLES;
        int before = dx - width;
        int after = dx + width;
        for (int i = from; i < end; i += DOUBLES) {
            DoubleVector sum = DoubleVector.fromArray(D, a, i + da)
                    .mul(DoubleVector.fromArray(D, x, i + before))
                    .add(DoubleVector.fromArray(D, b, i + db).mul(DoubleVector.fromArray(D, x, i + dx)))
                    .add(DoubleVector.fromArray(D, c, i + dc).mul(DoubleVector.fromArray(D, x, i + after)));
            DoubleVector.fromArray(D, y, i).add(sum).intoArray(y, i);
        }
        super.add(y, end, to, a, da, b, db, c, dc, x, dx, width);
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
