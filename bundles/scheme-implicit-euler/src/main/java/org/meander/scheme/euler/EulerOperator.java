package org.meander.scheme.euler;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.Region;
import org.meander.api.method.SlabOperator;
import org.meander.api.method.SlabSolver;
import org.meander.api.problem.Grid;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Assembly;
import org.meander.numerics.discretisation.WellCoupling;

/** The matrices {@code −M} and {@code M + δt A_k} of a region. Steps with equal coefficients share theirs. */
final class EulerOperator implements SlabOperator {
    private final Region region;
    private final Kernel kernel;
    private final StencilMatrix negativeMass;
    private final List<StencilMatrix> diagonals = new ArrayList<>();
    private final List<WellCoupling> couplings = new ArrayList<>();

    EulerOperator(Region region, Kernel kernel) {
        this.region = region;
        this.kernel = kernel;
        Grid grid = region.grid();
        negativeMass = new StencilMatrix(grid.nodes());
        Assembly.addMass(negativeMass, grid, -1, region.capacity().data());
        for (int step = 0; step < region.steps().size(); step++) {
            if (Regions.repeats(region, step)) {
                diagonals.add(diagonals.get(step - 1));
                couplings.add(couplings.get(step - 1));
            } else {
                StencilMatrix matrix = new StencilMatrix(grid.nodes());
                Vectors.add(-1, negativeMass.values(), matrix.values());
                Assembly.addDiffusion(matrix, grid, region.dt(), region.steps().get(step));
                diagonals.add(matrix);
                couplings.add(WellCoupling.of(
                        grid, region.dt(), region.steps().get(step).conductivity()));
            }
        }
    }

    @Override
    public StencilMatrix lower(int step) {
        return negativeMass;
    }

    @Override
    public StencilMatrix diagonal(int step) {
        return diagonals.get(step);
    }

    @Override
    public void addCoupling(int step, double alpha, Matrix u, Matrix sum) {
        couplings.get(step).multiplyAdd(alpha, u, sum);
    }

    @Override
    public @Nullable StencilMatrix upper(int step) {
        return null;
    }

    @Override
    public SlabSolver factor(@Nullable SlabSolver previous, Workers workers) {
        int[] fixed = Regions.fixedNodes(region);
        List<Kernel.Factor> factors = new ArrayList<>();
        EulerMarch before = previous instanceof EulerMarch march ? march : null;
        Kernel.Factor factor = before == null ? null : before.lastFactor();
        for (int step = 0; step < diagonals.size(); step++) {
            if (Regions.repeats(region, step)) {
                factors.add(factors.get(step - 1));
            } else {
                workers.checkCancelled();
                factor = kernel.factor(Assembly.decouple(diagonals.get(step), fixed), factor, workers);
                factors.add(couplings.get(step).around(factor, fixed, kernel, workers));
            }
        }
        return new EulerMarch(kernel, negativeMass, factors, Objects.requireNonNull(factor), fixed, before);
    }
}
