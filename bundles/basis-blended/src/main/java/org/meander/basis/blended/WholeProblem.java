package org.meander.basis.blended;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Region;
import org.meander.api.method.Tools;
import org.meander.api.patch.Parcel;
import org.meander.numerics.Functionals;
import org.meander.numerics.LocalProblem;
import org.meander.numerics.ParcelReader;
import org.meander.numerics.ParcelWriter;

/**
 * The local problem of a patch that covers the domain, with its reduction.
 *
 * <p>Nothing is blended, so only the span matters, and the responses {@code X = D⁻¹L} and the free evolutions Y serve as
 * they are. Since {@code D X = L}, and {@code D Y} is a load at the first step, the Galerkin matrix needs no pass over
 * the other steps, and no step is kept that is not an output.
 *
 * @param functionals the auxiliary moments first
 * @param own the number of auxiliary moments
 * @param starts the start states that are carried, a column each
 * @param others the previous slab's other functions at its end, which are only tested against
 * @param kept the steps at which the functions are wanted; ascending
 */
record WholeProblem(
        Region region,
        Functionals functionals,
        int own,
        Matrix starts,
        Matrix others,
        @Nullable Lift lift,
        List<Integer> kept) {
    /**
     * The reduction. The functions are X, then Y; the lift is one more column of the products and the kept steps.
     *
     * @param startTests each function as a test of the load that stands for each start state, then for each other one
     */
    record Solution(Matrix products, Matrix startTests, List<Matrix> kept) {
        Parcel pack() {
            return new ParcelWriter()
                    .matrix(products)
                    .matrix(startTests)
                    .matrices(kept)
                    .build();
        }

        static Solution unpack(Parcel parcel) {
            ParcelReader reader = new ParcelReader(parcel);
            return new Solution(reader.matrix(), reader.matrix(), reader.matrices());
        }
    }

    Parcel pack() {
        ParcelWriter writer = new ParcelWriter()
                .region(region)
                .functionals(functionals)
                .integers(own)
                .matrix(starts)
                .matrix(others);
        return Lift.pack(lift, writer)
                .integers(kept.stream().mapToInt(Integer::intValue).toArray())
                .build();
    }

    static WholeProblem unpack(Parcel parcel) {
        ParcelReader reader = new ParcelReader(parcel);
        return new WholeProblem(
                reader.region(),
                reader.functionals(),
                reader.integer(),
                reader.matrix(),
                reader.matrix(),
                Lift.unpack(reader),
                Arrays.stream(reader.integers()).boxed().toList());
    }

    Solution solve(Tools tools) {
        Kernel kernel = tools.kernel();
        int size = own + starts.columns();
        Matrix products = new Matrix(functionals.size(), size + 1);
        Matrix startTests = new Matrix(size, starts.columns() + others.columns());
        List<Matrix> values =
                kept.stream().map(step -> new Matrix(starts.rows(), size + 1)).toList();
        LocalProblem.PanelVisitor record = (step, first, panel) -> {
            kernel.multiplyAdd(1, functionals.levels().get(step), panel, products.columns(first, panel.columns()));
            int place = Collections.binarySearch(kept, step);
            if (place >= 0) {
                values.get(place).columns(first, panel.columns()).copyFrom(panel);
            }
        };

        LocalProblem equations = new LocalProblem(region, tools);
        Matrix startLoads = equations.startLoads(starts);
        Matrix otherLoads = equations.startLoads(others);
        equations.respond(functionals, own, startLoads, (step, first, panel) -> {
            record.visit(step, first, panel);
            if (step == 0) {
                Matrix tests = startTests.rows(first, panel.columns());
                kernel.multiplyTransposedAdd(1, panel, startLoads, tests.columns(0, starts.columns()));
                kernel.multiplyTransposedAdd(1, panel, otherLoads, tests.columns(starts.columns(), others.columns()));
            }
        });
        if (lift != null) {
            lift.solve(equations, size, record);
        }
        return new Solution(products, startTests, values);
    }
}
