package org.meander.kernel.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.meander.support.threads.Hardware;

/**
 * The micro-kernel on the Vector API, two vectors wide.
 *
 * <p>Its shape is deliberate. A vector that is passed to a method which is not inlined is boxed; a sixth row or a
 * third vector makes the compiler spill a sum on AVX2, which halves the speed; and a branch that first goes the other
 * way late in a run throws the compiled code away. So the choice of a multiply-add is written out at each use, where
 * the compiler folds it away.
 */
final class VectorMicroKernel implements MicroKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Without the instruction, Java emulates {@code fma} with BigDecimal. */
    private static final boolean FUSED = Hardware.fusesMultiplyAdd();

    /** Java emulates vectors of one double too. */
    static boolean worthwhile() {
        return LANES >= 2;
    }

    @Override
    public int tile() {
        return 2 * LANES;
    }

    @Override
    public void multiplyAdd(double[] a, int at, int depth, Rows b, Rows c, int row, int columns) {
        double[] in = b.data();
        int[] inRows = b.numbers();
        int stride = b.stride();
        double[] out = c.data();
        int c0 = c.start(row) - b.column();
        int c1 = c.start(row + 1) - b.column();
        int c2 = c.start(row + 2) - b.column();
        int c3 = c.start(row + 3) - b.column();
        int c4 = c.start(row + 4) - b.column();
        for (int j = b.column(), last = j + columns; j < last; j += 2 * LANES) {
            DoubleVector left0 = DoubleVector.zero(SPECIES);
            DoubleVector right0 = left0;
            DoubleVector left1 = DoubleVector.zero(SPECIES);
            DoubleVector right1 = left1;
            DoubleVector left2 = DoubleVector.zero(SPECIES);
            DoubleVector right2 = left2;
            DoubleVector left3 = DoubleVector.zero(SPECIES);
            DoubleVector right3 = left3;
            DoubleVector left4 = DoubleVector.zero(SPECIES);
            DoubleVector right4 = left4;
            for (int p = at, end = at + depth * STRIP, k = b.first(); p < end; p += STRIP, k++) {
                int from = inRows[k] * stride + j;
                DoubleVector left = DoubleVector.fromArray(SPECIES, in, from);
                DoubleVector right = DoubleVector.fromArray(SPECIES, in, from + LANES);
                DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[p]);
                left0 = FUSED ? a0.fma(left, left0) : a0.mul(left).add(left0);
                right0 = FUSED ? a0.fma(right, right0) : a0.mul(right).add(right0);
                DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[p + 1]);
                left1 = FUSED ? a1.fma(left, left1) : a1.mul(left).add(left1);
                right1 = FUSED ? a1.fma(right, right1) : a1.mul(right).add(right1);
                DoubleVector a2 = DoubleVector.broadcast(SPECIES, a[p + 2]);
                left2 = FUSED ? a2.fma(left, left2) : a2.mul(left).add(left2);
                right2 = FUSED ? a2.fma(right, right2) : a2.mul(right).add(right2);
                DoubleVector a3 = DoubleVector.broadcast(SPECIES, a[p + 3]);
                left3 = FUSED ? a3.fma(left, left3) : a3.mul(left).add(left3);
                right3 = FUSED ? a3.fma(right, right3) : a3.mul(right).add(right3);
                DoubleVector a4 = DoubleVector.broadcast(SPECIES, a[p + 4]);
                left4 = FUSED ? a4.fma(left, left4) : a4.mul(left).add(left4);
                right4 = FUSED ? a4.fma(right, right4) : a4.mul(right).add(right4);
            }
            left0.add(DoubleVector.fromArray(SPECIES, out, c0 + j)).intoArray(out, c0 + j);
            right0.add(DoubleVector.fromArray(SPECIES, out, c0 + j + LANES)).intoArray(out, c0 + j + LANES);
            left1.add(DoubleVector.fromArray(SPECIES, out, c1 + j)).intoArray(out, c1 + j);
            right1.add(DoubleVector.fromArray(SPECIES, out, c1 + j + LANES)).intoArray(out, c1 + j + LANES);
            left2.add(DoubleVector.fromArray(SPECIES, out, c2 + j)).intoArray(out, c2 + j);
            right2.add(DoubleVector.fromArray(SPECIES, out, c2 + j + LANES)).intoArray(out, c2 + j + LANES);
            left3.add(DoubleVector.fromArray(SPECIES, out, c3 + j)).intoArray(out, c3 + j);
            right3.add(DoubleVector.fromArray(SPECIES, out, c3 + j + LANES)).intoArray(out, c3 + j + LANES);
            left4.add(DoubleVector.fromArray(SPECIES, out, c4 + j)).intoArray(out, c4 + j);
            right4.add(DoubleVector.fromArray(SPECIES, out, c4 + j + LANES)).intoArray(out, c4 + j + LANES);
        }
    }

    @Override
    public void multiplyTransposedAdd(double[] a, int at, Rows b, double keep, Rows c, int columns) {
        double[] in = b.data();
        double[] out = c.data();
        int[] outRows = c.numbers();
        int stride = c.stride();
        int b0 = b.start(0) - c.column();
        int b1 = b.start(1) - c.column();
        int b2 = b.start(2) - c.column();
        int b3 = b.start(3) - c.column();
        int b4 = b.start(4) - c.column();
        for (int j = c.column(), last = j + columns; j < last; j += 2 * LANES) {
            DoubleVector left0 = DoubleVector.fromArray(SPECIES, in, b0 + j);
            DoubleVector right0 = DoubleVector.fromArray(SPECIES, in, b0 + j + LANES);
            DoubleVector left1 = DoubleVector.fromArray(SPECIES, in, b1 + j);
            DoubleVector right1 = DoubleVector.fromArray(SPECIES, in, b1 + j + LANES);
            DoubleVector left2 = DoubleVector.fromArray(SPECIES, in, b2 + j);
            DoubleVector right2 = DoubleVector.fromArray(SPECIES, in, b2 + j + LANES);
            DoubleVector left3 = DoubleVector.fromArray(SPECIES, in, b3 + j);
            DoubleVector right3 = DoubleVector.fromArray(SPECIES, in, b3 + j + LANES);
            DoubleVector left4 = DoubleVector.fromArray(SPECIES, in, b4 + j);
            DoubleVector right4 = DoubleVector.fromArray(SPECIES, in, b4 + j + LANES);
            DoubleVector kept = DoubleVector.broadcast(SPECIES, keep);
            left0.mul(kept).intoArray(in, b0 + j);
            right0.mul(kept).intoArray(in, b0 + j + LANES);
            left1.mul(kept).intoArray(in, b1 + j);
            right1.mul(kept).intoArray(in, b1 + j + LANES);
            left2.mul(kept).intoArray(in, b2 + j);
            right2.mul(kept).intoArray(in, b2 + j + LANES);
            left3.mul(kept).intoArray(in, b3 + j);
            right3.mul(kept).intoArray(in, b3 + j + LANES);
            left4.mul(kept).intoArray(in, b4 + j);
            right4.mul(kept).intoArray(in, b4 + j + LANES);
            for (int p = at, end = at + c.count() * STRIP, k = c.first(); p < end; p += STRIP, k++) {
                int to = outRows[k] * stride + j;
                DoubleVector left = DoubleVector.fromArray(SPECIES, out, to);
                DoubleVector right = DoubleVector.fromArray(SPECIES, out, to + LANES);
                DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[p]);
                left = FUSED ? a0.fma(left0, left) : a0.mul(left0).add(left);
                right = FUSED ? a0.fma(right0, right) : a0.mul(right0).add(right);
                DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[p + 1]);
                left = FUSED ? a1.fma(left1, left) : a1.mul(left1).add(left);
                right = FUSED ? a1.fma(right1, right) : a1.mul(right1).add(right);
                DoubleVector a2 = DoubleVector.broadcast(SPECIES, a[p + 2]);
                left = FUSED ? a2.fma(left2, left) : a2.mul(left2).add(left);
                right = FUSED ? a2.fma(right2, right) : a2.mul(right2).add(right);
                DoubleVector a3 = DoubleVector.broadcast(SPECIES, a[p + 3]);
                left = FUSED ? a3.fma(left3, left) : a3.mul(left3).add(left);
                right = FUSED ? a3.fma(right3, right) : a3.mul(right3).add(right);
                DoubleVector a4 = DoubleVector.broadcast(SPECIES, a[p + 4]);
                left = FUSED ? a4.fma(left4, left) : a4.mul(left4).add(left);
                right = FUSED ? a4.fma(right4, right) : a4.mul(right4).add(right);
                left.intoArray(out, to);
                right.intoArray(out, to + LANES);
            }
        }
    }

    @Override
    public void combine(double[] weights, double[] b, int[] starts, double[] c, int to, int columns) {
        int whole = SPECIES.loopBound(columns);
        combineVectors(weights, b, starts, c, to, whole);
        PlainMicroKernel.combine(weights, b, starts, c, to, whole, columns);
    }

    private static void combineVectors(double[] weights, double[] b, int[] starts, double[] c, int to, int columns) {
        DoubleVector w0 = DoubleVector.broadcast(SPECIES, weights[0]);
        DoubleVector w1 = DoubleVector.broadcast(SPECIES, weights[1]);
        DoubleVector w2 = DoubleVector.broadcast(SPECIES, weights[2]);
        DoubleVector w3 = DoubleVector.broadcast(SPECIES, weights[3]);
        DoubleVector w4 = DoubleVector.broadcast(SPECIES, weights[4]);
        DoubleVector w5 = DoubleVector.broadcast(SPECIES, weights[5]);
        DoubleVector w6 = DoubleVector.broadcast(SPECIES, weights[6]);
        DoubleVector w7 = DoubleVector.broadcast(SPECIES, weights[7]);
        DoubleVector w8 = DoubleVector.broadcast(SPECIES, weights[8]);
        int b0 = starts[0];
        int b1 = starts[1];
        int b2 = starts[2];
        int b3 = starts[3];
        int b4 = starts[4];
        int b5 = starts[5];
        int b6 = starts[6];
        int b7 = starts[7];
        int b8 = starts[8];
        for (int j = 0; j < columns; j += LANES) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, c, to + j);
            DoubleVector x0 = DoubleVector.fromArray(SPECIES, b, b0 + j);
            sum = FUSED ? w0.fma(x0, sum) : w0.mul(x0).add(sum);
            DoubleVector x1 = DoubleVector.fromArray(SPECIES, b, b1 + j);
            sum = FUSED ? w1.fma(x1, sum) : w1.mul(x1).add(sum);
            DoubleVector x2 = DoubleVector.fromArray(SPECIES, b, b2 + j);
            sum = FUSED ? w2.fma(x2, sum) : w2.mul(x2).add(sum);
            DoubleVector x3 = DoubleVector.fromArray(SPECIES, b, b3 + j);
            sum = FUSED ? w3.fma(x3, sum) : w3.mul(x3).add(sum);
            DoubleVector x4 = DoubleVector.fromArray(SPECIES, b, b4 + j);
            sum = FUSED ? w4.fma(x4, sum) : w4.mul(x4).add(sum);
            DoubleVector x5 = DoubleVector.fromArray(SPECIES, b, b5 + j);
            sum = FUSED ? w5.fma(x5, sum) : w5.mul(x5).add(sum);
            DoubleVector x6 = DoubleVector.fromArray(SPECIES, b, b6 + j);
            sum = FUSED ? w6.fma(x6, sum) : w6.mul(x6).add(sum);
            DoubleVector x7 = DoubleVector.fromArray(SPECIES, b, b7 + j);
            sum = FUSED ? w7.fma(x7, sum) : w7.mul(x7).add(sum);
            DoubleVector x8 = DoubleVector.fromArray(SPECIES, b, b8 + j);
            sum = FUSED ? w8.fma(x8, sum) : w8.mul(x8).add(sum);
            sum.intoArray(c, to + j);
        }
    }
}
