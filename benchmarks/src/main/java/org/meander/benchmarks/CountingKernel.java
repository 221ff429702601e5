package org.meander.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.numerics.fine.ForwardingKernel;

/** Counts the operations that a kernel is asked for, and the processor time that they take. Each call keeps to its thread. */
final class CountingKernel extends ForwardingKernel {
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final Map<Lattice, Long> counts = new ConcurrentHashMap<>();
    private final DoubleAdder operations = new DoubleAdder();
    private final LongAdder nanos = new LongAdder();

    CountingKernel(Kernel kernel) {
        super(kernel);
    }

    /** Those of solves and products. A factorisation counts only with its time, since it may reuse an earlier one. */
    double operations() {
        return operations.sum();
    }

    double seconds() {
        return nanos.sum() / 1e9;
    }

    @Override
    public Factor factor(StencilMatrix matrix, @Nullable Factor previous, Workers workers) {
        long entries = counts.computeIfAbsent(matrix.nodes(), KernelRows::entries);
        long started = threads.getCurrentThreadCpuTime();
        Factor factor =
                kernel.factor(matrix, previous instanceof Counted counted ? counted.factor : null, Workers.SERIAL);
        nanos.add(threads.getCurrentThreadCpuTime() - started);
        return new Counted(factor, entries);
    }

    @Override
    public void multiplyAdd(double alpha, Matrix a, Matrix b, Matrix c) {
        count(2.0 * a.rows() * a.columns(), b, () -> kernel.multiplyAdd(alpha, a, b, c));
    }

    @Override
    public void multiplyTransposedAdd(double alpha, Matrix a, Matrix b, Matrix c) {
        count(2.0 * a.rows() * a.columns(), b, () -> kernel.multiplyTransposedAdd(alpha, a, b, c));
    }

    @Override
    public void multiplyAdd(double alpha, StencilMatrix a, Matrix b, Matrix c) {
        count(2.0 * a.values().length, b, () -> kernel.multiplyAdd(alpha, a, b, c));
    }

    @Override
    public void multiplyAdd(double alpha, SparseMatrix a, Matrix b, Matrix c) {
        count(2.0 * a.values().length, b, () -> kernel.multiplyAdd(alpha, a, b, c));
    }

    @Override
    public void multiplyInPlace(double alpha, StencilMatrix a, Matrix b) {
        count(2.0 * a.values().length, b, () -> kernel.multiplyInPlace(alpha, a, b));
    }

    private void count(double forEachColumn, Matrix columns, Runnable call) {
        long started = threads.getCurrentThreadCpuTime();
        call.run();
        nanos.add(threads.getCurrentThreadCpuTime() - started);
        operations.add(forEachColumn * columns.columns());
    }

    private final class Counted implements Factor {
        private final Factor factor;
        private final long entries;

        Counted(Factor factor, long entries) {
            this.factor = factor;
            this.entries = entries;
        }

        @Override
        public void solve(Matrix rightSides, Workers workers) {
            count(4.0 * entries, rightSides, () -> factor.solve(rightSides, Workers.SERIAL));
        }
    }
}
