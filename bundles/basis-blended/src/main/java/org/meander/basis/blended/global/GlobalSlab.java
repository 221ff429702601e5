package org.meander.basis.blended.global;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.FineField;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.Region;
import org.meander.api.method.TimeScheme;
import org.meander.api.method.Tools;
import org.meander.basis.blended.patch.BlendedSlab;
import org.meander.basis.blended.patch.BlockBasis;
import org.meander.basis.blended.patch.Lift;
import org.meander.basis.blended.patch.Slab;
import org.meander.basis.blended.reuse.ArrayPool;
import org.meander.basis.blended.reuse.SlabFactors;
import org.meander.basis.blended.store.Store;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.cost.Footprint;
import org.meander.kit.local.Forcing;
import org.meander.kit.local.Functionals;
import org.meander.kit.local.LocalProblem;

/** The basis of one slab on a single patch. It keeps the loads and start states, and marches a combination on demand. */
final class GlobalSlab implements BlendedSlab {
    private final ReducedSlab reduced;
    private final Region region;
    private final Functionals loads;
    private final Matrix starts;
    private final @Nullable Lift lift;
    private final Slab slab;
    private final TimeScheme scheme;
    private final Kernel kernel;
    private final SlabFactors factors;
    private final @Nullable ArrayPool pool;

    /** @param pool takes the array of the start states at the release; none if others refer to it */
    GlobalSlab(
            ReducedSlab reduced,
            GlobalProblem problem,
            Slab slab,
            Tools tools,
            SlabFactors factors,
            @Nullable ArrayPool pool) {
        this.reduced = reduced;
        this.pool = pool;
        this.factors = factors;
        this.slab = slab;
        region = problem.region();
        loads = problem.steady();
        starts = problem.before().columns(0, problem.columns().carried());
        lift = problem.lift();
        scheme = tools.scheme();
        kernel = tools.kernel();
    }

    @Override
    public ReducedSlab reduced() {
        return reduced;
    }

    @Override
    public List<FineField> downscale(double[] coefficients, Workers workers) {
        int own = reduced.auxiliary().size();
        int first = reduced.first();
        Matrix start =
                lift == null ? new Matrix(starts.rows(), 1) : lift.start().copy();
        double[] carried = Arrays.copyOfRange(coefficients, first + own, first + own + starts.columns());
        kernel.multiplyAdd(1, starts, Matrix.column(carried), start);
        if (reduced.size() > own + carried.length) {
            Vectors.add(1, Vectors.filled(start.rows(), coefficients[first + own + carried.length]), start.data());
        }
        double[] weights = new double[loads.size()];
        System.arraycopy(coefficients, first, weights, 0, own);
        Forcing forcing = lift == null ? null : lift.forcing();

        List<double[]> steps = factors.equations(region, new Tools(scheme, kernel, workers))
                .solve(start.data(), forcing, (step, right) -> loads.addCombination(step, weights, right));
        if (slab.level() != 0) {
            double[] levels = Vectors.filled(start.rows(), slab.level());
            steps.forEach(values -> Vectors.add(1, levels, values));
        }
        return steps.stream().map(values -> FineField.of(region.grid(), values)).toList();
    }

    @Override
    public Slab slab() {
        return slab;
    }

    /** One tile, for which every function is marched again. */
    @Override
    public List<Tile> tiles(Tools tools) {
        int own = reduced.auxiliary().size();
        Matrix states = new Matrix(starts.rows(), reduced.size() - own);
        states.columns(0, starts.columns()).copyFrom(starts);
        if (slab.hasConstant()) {
            states.columns(starts.columns(), 1).copyFrom(Matrix.column(Vectors.filled(starts.rows(), 1)));
        }
        BlockBasis basis =
                new BlockBasis(slab.steps(), starts.rows(), reduced.size(), false, kernel.tile(), Store.inHeap());
        LocalProblem equations = factors.equations(region, tools);
        equations.respond(loads, own, equations.startLoads(states), basis::set);
        if (lift != null) {
            lift.solve(equations, reduced.size(), basis::set);
        }
        int[] unknowns =
                IntStream.range(slab.first(), slab.first() + slab.size()).toArray();
        return List.of(new Tile(region.grid().whole(), unknowns, basis));
    }

    @Override
    public List<Matrix> momentInverses() {
        return List.of();
    }

    @Override
    public void release() {
        if (pool != null) {
            pool.giveBack(starts);
        }
    }

    @Override
    public long bytes() {
        long fields = starts.stride() + 3L * region.steps().size();
        return Footprint.of(reduced)
                + Double.BYTES * fields * starts.rows()
                + loads.levels().stream().mapToLong(SparseMatrix::bytes).sum();
    }
}
