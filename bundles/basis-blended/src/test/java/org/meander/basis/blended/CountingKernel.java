package org.meander.basis.blended;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.algebra.StencilMatrix;

/** Counts the matrices that are factorised and the right sides that are solved. */
final class CountingKernel implements Kernel {
    final AtomicInteger factors = new AtomicInteger();
    final AtomicInteger columns = new AtomicInteger();

    @Override
    public Factor factor(StencilMatrix matrix, Factor previous, Workers workers) {
        factors.incrementAndGet();
        Factor factor = Cases.KERNEL.factor(matrix, null, workers);
        return new Factor() {
            @Override
            public void solve(Matrix sides, Workers threads) {
                columns.addAndGet(sides.columns());
                factor.solve(sides, threads);
            }

            @Override
            public Optional<Supplier<Factor>> shelve(Function<double[], Supplier<double[]>> shelf) {
                return factor.shelve(shelf);
            }
        };
    }

    @Override
    public void multiplyAdd(double alpha, Matrix a, Matrix b, Matrix c) {
        Cases.KERNEL.multiplyAdd(alpha, a, b, c);
    }

    @Override
    public void multiplyTransposedAdd(double alpha, Matrix a, Matrix b, Matrix c) {
        Cases.KERNEL.multiplyTransposedAdd(alpha, a, b, c);
    }

    @Override
    public void multiplyAdd(double alpha, StencilMatrix a, Matrix b, Matrix c) {
        Cases.KERNEL.multiplyAdd(alpha, a, b, c);
    }

    @Override
    public void multiplyAdd(double alpha, SparseMatrix a, Matrix b, Matrix c) {
        Cases.KERNEL.multiplyAdd(alpha, a, b, c);
    }
}
