package org.meander.basis.blended.solve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meander.api.Progress;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.method.BasisMarch;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.BasisSlab;
import org.meander.api.method.FineField;
import org.meander.api.method.Region;
import org.meander.api.method.Tools;
import org.meander.api.problem.Problem;
import org.meander.basis.blended.patch.BlendedSlab;
import org.meander.basis.blended.patch.PatchLayout;
import org.meander.basis.blended.patch.Slab;
import org.meander.basis.blended.store.ShelvingKernel;
import org.meander.basis.blended.store.Storage;
import org.meander.basis.blended.store.Store;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Regions;

/**
 * Solves slab after slab, and within a slab window after window. With w the lift and the source corrector, V the blended
 * functions and r the residual of the fine equations {@code D u = f}:
 *
 * <pre>u = w + V (Vᵀ D V)⁻¹ Vᵀ r(w),  and then the {@link Corrections}</pre>
 */
public final class CorrectedMarch implements BasisMarch {
    /** The corrections of so many windows serve again as directions. */
    private static final int CORRECTIONS_HELD = 4;

    private final Problem problem;
    private final Tools tools;
    private final SolveOptions options;
    private final Storage storage;
    private final Progress progress;
    private final CoarseFactors factors;
    private final @Nullable SourceCorrector corrector;
    private final @Nullable Sweep sweep;
    private final Deque<double[]> earlier = new ArrayDeque<>();
    private @Nullable FineEquations previous;
    private double[] state = {};

    /**
     * The layout is that of the basis. The patches of the sweeps are absent if there are no corrections.
     *
     * @param stepsHeld how many steps' coarse matrices are factorised side by side, and held
     */
    public CorrectedMarch(
            BasisRequest request,
            PatchLayout layout,
            @Nullable PatchLayout sweeps,
            SolveOptions options,
            CoarseSolver solver,
            Storage storage,
            int stepsHeld) {
        this.options = options;
        this.storage = storage;
        progress = request.progress();
        problem = request.problem();
        tools = request.tools();
        factors = new CoarseFactors(solver, request.method(), tools, stepsHeld, sweeps != null);
        corrector = options.corrector() ? new SourceCorrector(layout, tools) : null;
        sweep = sweeps == null ? null : new Sweep(problem.mesh(), sweeps, tools, storage.roomForSweeps());
    }

    @Override
    public Solved next(BasisSlab basis) {
        try (ShelvingKernel shelving = new ShelvingKernel(tools.kernel(), new Store(0, storage.folder(), progress))) {
            return solve((BlendedSlab) basis, shelving);
        }
    }

    private Solved solve(BlendedSlab built, ShelvingKernel shelving) {
        Slab slab = built.slab();
        Region region = Regions.ofSlab(problem, slab.number());
        CoarseSpace space = new CoarseSpace(slab, built.tiles(tools), tools);
        double[] corrected = corrector == null ? null : corrector.next(built);
        if (slab.number() == 0) {
            state = slab.initial(region.grid().whole());
        }
        if (sweep != null) {
            sweep.begin(slab, region);
        }
        List<Window> windows = Window.of(slab.steps(), options.byStep());
        List<FineField> fields = new ArrayList<>();
        for (Window window : windows) {
            tools.workers().checkCancelled();
            FineEquations equations = new FineEquations(slab, region, window, state, tools, previous);
            CoarseSolver.Prepared galerkin =
                    options.byStep() ? factors.ofStep(space, window.first()) : factors.ofSlab(built);
            UnaryOperator<double[]> coarse = residual -> space.solve(window, galerkin, residual);

            double[] u = space.lift(window);
            if (corrected != null) {
                Vectors.add(1, window.of(corrected, state.length), u);
            }
            Vectors.add(1, coarse.apply(equations.residual(u)), u);
            if (sweep != null) {
                Vectors.add(1, correct(equations, sweep.on(window, shelving), coarse, u), u);
            }

            for (double[] end : equations.states(u)) {
                state = end;
                fields.add(field(slab));
            }
            previous = equations;
        }
        return new Solved(fields, slab.auxiliary(), windows.size() * slab.size());
    }

    private double[] correct(
            FineEquations equations, UnaryOperator<double[]> local, UnaryOperator<double[]> coarse, double[] u) {
        double[] correction = Corrections.of(equations, u, earlier, options.corrections(), local, coarse);
        earlier.addFirst(correction);
        if (earlier.size() > CORRECTIONS_HELD) {
            earlier.removeLast();
        }
        return correction;
    }

    /** The present state, with the level put back. */
    private FineField field(Slab slab) {
        double[] values = Vectors.filled(state.length, slab.level());
        Vectors.add(1, state, values);
        return FineField.of(problem.mesh().grid(), values);
    }
}
