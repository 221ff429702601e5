package org.meander.scheme.euler;

import java.util.Arrays;
import java.util.List;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.SlabSolver;
import org.meander.api.method.StepVisitor;

/** Solves one step after another. All its matrices are symmetric, so the adjoint is the same march backwards. */
final class EulerMarch implements SlabSolver {
    private final Kernel kernel;
    private final StencilMatrix negativeMass;
    private final List<Kernel.Factor> factors;
    private final int[] fixed;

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
        int nodes = negativeMass.nodes().size();
        Matrix current = new Matrix(nodes, width);
        Matrix before = new Matrix(nodes, width);
        for (int done = 0; done < factors.size(); done++) {
            int step = backwards ? factors.size() - 1 - done : done;
            if (done > 0) {
                Arrays.fill(current.data(), 0);
                kernel.multiplyAdd(-1, negativeMass, before, current);
            }
            loads.visit(step, current);
            for (int node : fixed) {
                Arrays.fill(current.data(), node * width, (node + 1) * width, 0);
            }
            factors.get(step).solve(current, workers);
            solutions.visit(step, current);
            Matrix spare = before;
            before = current;
            current = spare;
        }
    }
}
