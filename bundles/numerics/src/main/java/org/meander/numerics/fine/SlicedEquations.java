package org.meander.numerics.fine;

import java.util.ArrayList;
import java.util.List;
import org.meander.api.algebra.GridSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.algebra.StencilRows;
import org.meander.api.method.Region;
import org.meander.api.method.SlabOperator;
import org.meander.api.method.Tools;
import org.meander.kit.local.Forcing;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Assembly;
import org.meander.numerics.discretisation.WellCoupling;

/**
 * The equations {@code diagonal u = load − lower u₀} of one step of a causal scheme, for a solver that iterates. The scheme
 * assembles them {@linkplain Slice slice by slice}, and no matrix of the whole grid exists but in the solver's own form.
 */
final class SlicedEquations {
    private final Region region;
    private final Tools tools;
    private final List<Slice> slices;
    private final int[] fixed;
    private final Bands[] lower;
    private final FixedColumns[] lifts;
    private final WellCoupling wells;
    private final Kernel.Factor factor;

    /** The different matrices in {@link #lower}. With one capacity throughout, most slices have the same. */
    private final List<Bands> distinct = new ArrayList<>();

    /**
     * Assembles, and prepares the solver.
     *
     * @param region of one step
     * @param start a guess at the first solution
     */
    SlicedEquations(Region region, Tools tools, FineKernel kernel, double[] start) {
        this.region = region;
        this.tools = tools;
        slices = Slice.of(region.grid());
        fixed = Regions.fixedNodes(region);
        lower = new Bands[slices.size()];
        lifts = new FixedColumns[slices.size()];
        Kernel.Factor stencil = kernel.factor(new Rows(), tools.workers());
        // The slices leave out what joins the cells of a well, which may lie in several.
        wells = WellCoupling.of(
                region.grid(), region.dt(), region.steps().get(0).conductivity());
        GridSolver solver = kernel.solver();
        factor = solver.marching(stencil, wells.rows(), start)
                .orElseGet(
                        () -> wells.around(stencil, solver.marching(stencil, start), fixed, kernel, tools.workers()));
    }

    /** The nodal values at the end of the step, as {@link org.meander.kit.local.LocalProblem#solve} gives them. */
    List<double[]> solve(double[] start, Forcing forcing) {
        double[] given = forcing.values().data();
        double[] u = new double[start.length];
        forcing.addRightSide(0, tools.scheme().element(), Matrix.column(u));
        tools.workers().forEach(slices.size(), k -> {
            lower[k].subtractProduct(slices.get(k), start, u);
            lifts[k].subtractProduct(given, u);
        });
        wells.multiplyAdd(-1, Matrix.column(given), Matrix.column(u));
        for (int node : fixed) {
            u[node] = 0;
        }
        factor.solve(Matrix.column(u), tools.workers());
        for (int node : fixed) {
            u[node] = given[node];
        }
        return List.of(u);
    }

    /** Gives the solver each slice's diagonal matrix, and keeps the rest of its equations. */
    private final class Rows implements StencilRows {
        @Override
        public Lattice nodes() {
            return region.grid().nodes();
        }

        @Override
        public int parts() {
            return slices.size();
        }

        @Override
        public Part part(int index) {
            Slice slice = slices.get(index);
            Region part = Regions.cut(region, slice.cells());
            SlabOperator operator = tools.scheme().operator(part, tools.kernel());
            int[] fixedHere = Regions.fixedNodes(part);
            lower[index] = shared(new Bands(operator.lower(0)));
            lifts[index] = new FixedColumns(slice, operator.diagonal(0), fixedHere);
            StencilMatrix free = Assembly.decouple(operator.diagonal(0), fixedHere);
            Matrix entries = Matrix.of(free.values(), free.nodes().size(), free.width());
            return new Part(slice.firstNode() + slice.from(), entries.rows(slice.from(), slice.to() - slice.from()));
        }
    }

    private Bands shared(Bands bands) {
        synchronized (distinct) {
            for (Bands known : distinct) {
                if (known.sameAs(bands)) {
                    return known;
                }
            }
            distinct.add(bands);
            return bands;
        }
    }
}
