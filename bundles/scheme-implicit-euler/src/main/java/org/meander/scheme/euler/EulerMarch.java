package org.meander.scheme.euler;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.SlabSolver;
import org.meander.api.method.StepVisitor;
import org.meander.kit.algebra.Tiles;

/** Solves one step after another. All its matrices are symmetric, so the adjoint is the same march backwards. */
final class EulerMarch implements SlabSolver {
    /** More right sides than this are made up to whole tiles with zeros. */
    private static final int NARROW = 2;

    private final Kernel kernel;
    private final int nodes;

    /** It joins each step to the one before, so a march of one step does without its memory. */
    private final @Nullable StencilMatrix negativeMass;

    private final List<Kernel.Factor> factors;

    /** That of the last step's stencil, without the coupling through wells. */
    private final Kernel.Factor lastFactor;

    private final int[] fixed;

    /** The arrays of marches that have ended. They are likely to be in the cache still, which new ones are not. */
    private final Queue<double[]> spares;

    /** Takes over the arrays of the march on the steps before, if there is one. */
    EulerMarch(
            Kernel kernel,
            StencilMatrix negativeMass,
            List<Kernel.Factor> factors,
            Kernel.Factor lastFactor,
            int[] fixed,
            @Nullable EulerMarch before) {
        spares = before == null ? new ConcurrentLinkedQueue<>() : before.spares;
        this.kernel = kernel;
        nodes = negativeMass.nodes().size();
        this.negativeMass = factors.size() > 1 ? negativeMass : null;
        this.factors = factors;
        this.lastFactor = lastFactor;
        this.fixed = fixed;
    }

    Kernel.Factor lastFactor() {
        return lastFactor;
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

        int padded = width <= NARROW ? width : Tiles.roundUp(width, kernel.tile());
        Matrix current = width <= NARROW ? new Matrix(nodes, width) : borrow(padded);
        Matrix wanted = current.columns(0, width);
        for (int done = 0; done < factors.size(); done++) {
            int step = backwards ? factors.size() - 1 - done : done;
            if (done > 0 && negativeMass != null) {
                kernel.multiplyInPlace(-1, negativeMass, current);
            }
            loads.visit(step, wanted);
            for (int node : fixed) {
                Arrays.fill(current.data(), current.start(node), current.start(node) + padded, 0);
            }
            factors.get(step).solve(current, workers);
            solutions.visit(step, wanted);
        }
        if (width > NARROW) {
            spares.add(current.data());
        }
    }

    /** A matrix of zeros. */
    private Matrix borrow(int width) {
        int length = Math.addExact(Math.multiplyExact(nodes, width), kernel.tile());
        double[] spare = spares.poll();
        if (spare == null || spare.length < length) {
            spare = new double[length];
        } else {
            Arrays.fill(spare, 0, length, 0);
        }
        return kernel.place(spare, nodes, width);
    }
}
