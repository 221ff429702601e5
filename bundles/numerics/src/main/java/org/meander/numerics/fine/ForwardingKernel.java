package org.meander.numerics.fine;

import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.algebra.StencilMatrix;

/** A kernel that has its own way to factorise, and leaves all else to another. */
public abstract class ForwardingKernel implements Kernel {
    protected final Kernel kernel;

    protected ForwardingKernel(Kernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public double operationsPerSecond() {
        return kernel.operationsPerSecond();
    }

    @Override
    public int tile() {
        return kernel.tile();
    }

    @Override
    public Matrix place(double[] zeros, int rows, int columns) {
        return kernel.place(zeros, rows, columns);
    }

    @Override
    public void multiplyAdd(double alpha, Matrix a, Matrix b, Matrix c) {
        kernel.multiplyAdd(alpha, a, b, c);
    }

    @Override
    public void multiplyAdd(double alpha, StencilMatrix a, Matrix b, Matrix c) {
        kernel.multiplyAdd(alpha, a, b, c);
    }

    @Override
    public void multiplyAdd(double alpha, SparseMatrix a, Matrix b, Matrix c) {
        kernel.multiplyAdd(alpha, a, b, c);
    }

    @Override
    public void multiplyTransposedAdd(double alpha, Matrix a, Matrix b, Matrix c) {
        kernel.multiplyTransposedAdd(alpha, a, b, c);
    }

    @Override
    public void multiplyInPlace(double alpha, StencilMatrix a, Matrix b) {
        kernel.multiplyInPlace(alpha, a, b);
    }
}
