package org.meander.scheme.euler;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.SlabSolver;
import org.meander.api.method.StepVisitor;

/** Solves one step after another. All its matrices are symmetric, so the adjoint is the same march backwards. */
final class EulerMarch implements SlabSolver {
    /** More right sides than this are made up to whole tiles with zeros. */
    private static final int NARROW = 2;

    private final Kernel kernel;
    private final StencilMatrix negativeMass;
    private final List<Kernel.Factor> factors;
    private final int[] fixed;

    /** The arrays of marches that have ended. They are likely to be in the cache still, which new ones are not. */
    private final Queue<double[]> spares = new ConcurrentLinkedQueue<>();

    EulerMarch(Kernel kernel, StencilMatrix negativeMass, List<Kernel.Factor> factors, int[] fixed) {
        this.kernel = kernel;
        this.negativeMass = negativeMass;
        this.factors = factors;
        this.fixed = fixed;
    }

    Kernel.Factor lastFactor() {
        return factors.get(factors.size() - 1);
    }

    @Override
    public void march(int width, StepVisitor loads, StepVisitor solutions, Workers workers) {
        march(false, width, loads, solutions, workers);
    }

    @Override
    public void marchAdjoint(int width, StepVisitor loads, StepVisitor solutions, Workers workers) {
        march(true, width, loads, solutions, workers);
    }

    private void march(boolean backwards, int width, StepVisitor loads, StepVisitor solutions, Workers workers) {
        int tile = kernel.tile();
        int padded = width <= NARROW ? width : (width + tile - 1) / tile * tile;
        Matrix current = borrow(padded);
        Matrix wanted = current.columns(0, width);
        for (int done = 0; done < factors.size(); done++) {
            int step = backwards ? factors.size() - 1 - done : done;
            if (done > 0) {
                kernel.multiplyInPlace(-1, negativeMass, current);
            }
            loads.visit(step, wanted);
            for (int node : fixed) {
                Arrays.fill(current.data(), node * padded, (node + 1) * padded, 0);
            }
            factors.get(step).solve(current, workers);
            solutions.visit(step, wanted);
        }
        spares.add(current.data());
    }

    /** A matrix of zeros. */
    private Matrix borrow(int width) {
        int nodes = negativeMass.nodes().size();
        int length = Math.multiplyExact(nodes, width);
        double[] spare = spares.poll();
        if (spare == null || spare.length < length) {
            return new Matrix(nodes, width);
        }
        Arrays.fill(spare, 0, length, 0);
        return new Matrix(spare, 0, nodes, width, width);
    }
}
