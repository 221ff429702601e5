package org.meander.engine.stages.problem;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.meander.api.Provider;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.Region;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.ProviderFailure;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Forcing;
import org.meander.kit.local.LocalProblem;
import org.meander.numerics.discretisation.Assembly;

/** Traces values that are not finite to the provider that made them. */
public final class FiniteCheck {
    private FiniteCheck() {}

    public static boolean isFinite(double... values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** Fails in the name of the provider that gave the values. */
    public static void requireFinite(Setup setup, Kind<? extends Provider> kind, String what, double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw setup.failure(kind, "gave " + what + " that holds " + value);
            }
        }
    }

    /**
     * Runs numerical work. A NaN from the kernel or the scheme surfaces in whichever provider uses it next, so after a
     * failure those two are tried on a small problem, and take the blame if they fail there too.
     */
    public static <R> R blamingTools(Setup setup, Supplier<R> work) {
        try {
            return work.get();
        } catch (ProviderFailure failure) {
            setup.tools().workers().checkCancelled();
            if (!failure.stopped()) {
                tryTools(setup);
            }
            throw failure;
        }
    }

    private static void tryTools(Setup setup) {
        Grid grid = new Grid(2, new Lattice(2, 2, 1), 1, 1, 1);
        double[] ones = Vectors.filled(grid.cells().size(), 1);
        requireFinite(setup, Kind.KERNEL, "a result", setup.call(Kind.KERNEL, kernel -> exercise(kernel, grid, ones)));
        Region.Step step = new Region.Step(Conductivity.isotropic(2, ones), Map.of(), null);
        Region region = new Region(grid, 1, Matrix.column(ones), List.of(step), Set.of());
        double[] start = Vectors.filled(grid.nodes().size(), 1);
        double[] end = setup.call(
                Kind.SCHEME,
                unused -> new LocalProblem(region, setup.tools())
                        .solve(start, Forcing.zero(grid, 1))
                        .get(0));
        requireFinite(setup, Kind.SCHEME, "a solution", end);
    }

    /** Passes one vector through every operation of a kernel. */
    private static double[] exercise(Kernel kernel, Grid grid, double[] ones) {
        StencilMatrix mass = new StencilMatrix(grid.nodes());
        Assembly.addMass(mass, grid, 1, ones);
        Matrix u = Matrix.column(Vectors.filled(grid.nodes().size(), 1));
        Matrix v = u.copy();
        kernel.multiplyAdd(1, mass, u, v);
        kernel.factor(mass, null, Workers.SERIAL).solve(v, Workers.SERIAL);
        Matrix sum = new Matrix(1, 1);
        kernel.multiplyTransposedAdd(1, u, v, sum);
        kernel.multiplyAdd(1, u.transposed(), v, sum);
        kernel.multiplyAdd(1, SparseMatrix.of(u.transposed()), v, sum);
        return sum.data();
    }
}
