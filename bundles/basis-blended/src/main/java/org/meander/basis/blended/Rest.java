package org.meander.basis.blended;

import java.util.ArrayList;
import java.util.List;
import org.meander.api.algebra.Matrix;

/**
 * What a slab on a single patch can take from the one before it, while the medium rests. X is the same from the second
 * of equal slabs on, Y from the third, and the start tests from the fourth.
 *
 * @param functions how many of the leading functions are those of the slab before
 * @param tests whether the start tests of the states that are not carried are too
 */
record Rest(int functions, boolean tests) {
    /** For a slab that follows some equal ones. */
    static Rest after(int equalSlabs, WholeProblem.Columns columns) {
        return new Rest(equalSlabs == 0 ? 0 : equalSlabs == 1 ? columns.own() : columns.size(), equalSlabs >= 3);
    }

    /** Completes a solution with the parts that were left out of it. */
    WholeProblem.Solution complete(
            WholeProblem.Columns columns,
            WholeProblem.Solution fresh,
            List<Matrix> keptBefore,
            WholeProblem.Solution before,
            Spares spares) {
        Matrix products = fresh.products().copy();
        Matrix startTests = fresh.startTests().copy();
        products.columns(0, functions).copyFrom(before.products().columns(0, functions));
        if (functions == columns.size()) {
            int known = tests ? startTests.columns() : columns.starts();
            startTests.columns(0, known).copyFrom(before.startTests().columns(0, known));
        }
        List<Matrix> kept = new ArrayList<>();
        for (int i = 0; i < keptBefore.size(); i++) {
            Matrix rest = fresh.kept().get(i);

            Matrix all = spares.borrow(rest.rows(), functions + rest.columns());
            all.columns(0, functions).copyFrom(keptBefore.get(i).columns(0, functions));
            all.columns(functions, rest.columns()).copyFrom(rest);
            kept.add(all);
        }
        return new WholeProblem.Solution(products, startTests, kept);
    }
}
