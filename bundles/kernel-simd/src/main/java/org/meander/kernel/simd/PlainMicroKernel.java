package org.meander.kernel.simd;

/** The micro-kernel in scalar code, for machines on which Java would only emulate vectors. */
record PlainMicroKernel(int tile) implements MicroKernel {
    @Override
    public void multiplyAdd(double[] a, int at, int depth, Rows b, Rows c, int row, int columns) {
        for (int j = 0; j < columns; j++) {
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            double sum4 = 0;
            for (int k = 0, p = at; k < depth; k++, p += STRIP) {
                double entry = b.data()[b.start(k) + j];
                sum0 += a[p] * entry;
                sum1 += a[p + 1] * entry;
                sum2 += a[p + 2] * entry;
                sum3 += a[p + 3] * entry;
                sum4 += a[p + 4] * entry;
            }
            c.data()[c.start(row) + j] += sum0;
            c.data()[c.start(row + 1) + j] += sum1;
            c.data()[c.start(row + 2) + j] += sum2;
            c.data()[c.start(row + 3) + j] += sum3;
            c.data()[c.start(row + 4) + j] += sum4;
        }
    }

    @Override
    public void multiplyTransposedAdd(double[] a, int at, Rows b, double keep, Rows c, int columns) {
        double[] in = b.data();
        for (int j = 0; j < columns; j++) {
            double b0 = in[b.start(0) + j];
            double b1 = in[b.start(1) + j];
            double b2 = in[b.start(2) + j];
            double b3 = in[b.start(3) + j];
            double b4 = in[b.start(4) + j];
            for (int i = 0; i < STRIP; i++) {
                in[b.start(i) + j] *= keep;
            }
            for (int k = 0, p = at; k < c.count(); k++, p += STRIP) {
                c.data()[c.start(k) + j] += a[p] * b0 + a[p + 1] * b1 + a[p + 2] * b2 + a[p + 3] * b3 + a[p + 4] * b4;
            }
        }
    }

    @Override
    public void combine(double[] weights, double[] b, int[] starts, double[] c, int to, int columns) {
        combine(weights, b, starts, c, to, 0, columns);
    }

    /** A combination on the columns from {@code first} to before {@code end}. */
    static void combine(double[] weights, double[] b, int[] starts, double[] c, int to, int first, int end) {
        for (int j = first; j < end; j++) {
            double sum = 0;
            for (int k = 0; k < TERMS; k++) {
                sum += weights[k] * b[starts[k] + j];
            }
            c[to + j] += sum;
        }
    }
}
