package org.meander.basis.blended;

import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Tools;
import org.meander.numerics.Functionals;

/**
 * Forms {@code Vᵀ W}, panel by panel: the functions V at a slab's first step as tests of the loads W of start states.
 *
 * <p>Where no step depends on a later one, the first is {@code V = K⁻¹ [L W₁]} with a symmetric K and W₁ the loads of the
 * carried states. Then {@code Xᵀ W₁ = Lᵀ Y} is a sparse product and {@code Yᵀ W₁} is symmetric, which saves a third.
 */
final class StartTests {
    private final WholeProblem.Columns columns;
    private final Functionals functionals;
    private final Matrix loads;
    private final Kernel kernel;
    private final boolean causal;
    private final Matrix tests;
    private final Matrix firstMoments;

    StartTests(WholeProblem.Columns columns, Functionals functionals, Matrix loads, Tools tools) {
        this.columns = columns;
        this.functionals = functionals;
        this.loads = loads;
        kernel = tools.kernel();
        causal = !tools.scheme().linearInTime();
        tests = new Matrix(columns.size(), loads.columns());
        firstMoments = new Matrix(functionals.size(), columns.size());
    }

    /** Takes some functions from number {@code first} on. Threads may call this at once with different ones. */
    void add(int first, Matrix panel) {
        int width = panel.columns();
        int skipped = 0;
        if (causal) {
            boolean responsesOnly = first + width <= columns.own();
            skipped = responsesOnly ? columns.starts() : Math.max(0, first - columns.own());
            if (!responsesOnly) {
                kernel.multiplyAdd(1, functionals.levels().get(0), panel, firstMoments.columns(first, width));
            }
        }
        int rest = loads.columns() - skipped;
        kernel.multiplyTransposedAdd(
                1, panel, loads.columns(skipped, rest), tests.rows(first, width).columns(skipped, rest));
    }

    /** The whole matrix, once every function has been added. */
    Matrix finish() {
        if (causal) {
            int own = columns.own();
            int starts = columns.starts();
            tests.rows(0, own)
                    .columns(0, starts)
                    .copyFrom(firstMoments.rows(0, own).columns(own, starts));
            for (int row = 0; row < starts; row++) {
                for (int column = 0; column < row; column++) {
                    tests.set(own + row, column, tests.get(own + column, row));
                }
            }
        }
        return tests;
    }
}
