package org.meander.basis.blended;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Region;
import org.meander.api.method.Tools;
import org.meander.api.patch.Parcel;
import org.meander.numerics.Functionals;
import org.meander.numerics.LocalProblem;
import org.meander.numerics.ParcelReader;
import org.meander.numerics.ParcelWriter;
import org.meander.numerics.Vectors;

/**
 * The local problem of a patch that covers the domain, with its reduction.
 *
 * <p>Nothing is blended, so only the span matters, and the responses {@code X = D⁻¹L} and the free evolutions Y serve as
 * they are. Since {@code D X = L}, and {@code D Y} is a load W at the first step, the Galerkin matrix needs no pass over
 * the other steps, and no step is kept that is not an output.
 *
 * @param functionals the auxiliary moments first
 * @param before the previous slab's functions at its end, and then its lift
 * @param kept the steps at which the functions are wanted; ascending
 */
record WholeProblem(
        Region region,
        Functionals functionals,
        Columns columns,
        Matrix before,
        @Nullable Lift lift,
        List<Integer> kept) {
    /**
     * How many functions of each kind there are.
     *
     * @param carried the first so many of the previous slab's functions are start states
     * @param constant 1 if the constant is one more start state, and otherwise 0
     */
    record Columns(int own, int carried, int constant) {
        int starts() {
            return carried + constant;
        }

        int size() {
            return own + starts();
        }
    }

    /**
     * The reduction. The functions are X, then Y; the lift is one more column of the products and the kept steps.
     *
     * @param startTests each function as a test of the load that stands for each start state, then for each of the
     *     previous slab's functions that is not carried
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
        return pack(before);
    }

    /** Names all but the previous slab's functions, which are large and have a key already. */
    ContentKey key() {
        return pack(new Matrix(0, 0)).key();
    }

    private Parcel pack(Matrix previous) {
        ParcelWriter writer = new ParcelWriter()
                .region(region)
                .functionals(functionals)
                .integers(columns.own)
                .integers(columns.carried)
                .integers(columns.constant)
                .matrix(previous);
        return Lift.pack(lift, writer)
                .integers(kept.stream().mapToInt(Integer::intValue).toArray())
                .build();
    }

    static WholeProblem unpack(Parcel parcel) {
        ParcelReader reader = new ParcelReader(parcel);
        return new WholeProblem(
                reader.region(),
                reader.functionals(),
                new Columns(reader.integer(), reader.integer(), reader.integer()),
                reader.matrix(),
                Lift.unpack(reader),
                Arrays.stream(reader.integers()).boxed().toList());
    }

    Solution solve(Tools tools) {
        Kernel kernel = tools.kernel();
        int size = columns.size();
        Matrix products = new Matrix(functionals.size(), size + 1);
        List<Matrix> values =
                kept.stream().map(step -> new Matrix(before.rows(), size + 1)).toList();
        LocalProblem.PanelVisitor record = (step, first, panel) -> {
            kernel.multiplyAdd(1, functionals.levels().get(step), panel, products.columns(first, panel.columns()));
            int place = Collections.binarySearch(kept, step);
            if (place >= 0) {
                values.get(place).columns(first, panel.columns()).copyFrom(panel);
            }
        };

        LocalProblem equations = new LocalProblem(region, tools);
        Matrix loads = startLoads(equations);
        StartTests tests = new StartTests(columns, functionals, loads, tools);
        equations.respond(functionals, columns.own, loads.columns(0, columns.starts()), (step, first, panel) -> {
            record.visit(step, first, panel);
            if (step == 0) {
                tests.add(first, panel);
            }
        });
        if (lift != null) {
            lift.solve(equations, size, record);
        }
        return new Solution(products, tests.finish(), values);
    }

    /** The loads W of the start states, then of the previous slab's other functions. */
    private Matrix startLoads(LocalProblem equations) {
        int others = before.columns() - 1 - columns.carried;
        Matrix loads = new Matrix(before.rows(), columns.starts() + others);
        equations.addStartLoads(before.columns(0, columns.carried), loads.columns(0, columns.carried));
        equations.addStartLoads(before.columns(columns.carried, others), loads.columns(columns.starts(), others));
        if (columns.constant == 1) {
            equations.addStartLoads(Matrix.column(Vectors.filled(before.rows(), 1)), loads.columns(columns.carried, 1));
        }
        return loads;
    }
}
