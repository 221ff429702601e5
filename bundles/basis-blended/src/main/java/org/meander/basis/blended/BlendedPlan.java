package org.meander.basis.blended;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.method.BasisBuilder;
import org.meander.api.method.BasisMarch;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.BasisSlab;
import org.meander.api.problem.Problem;
import org.meander.basis.blended.cost.SolveWorkload;
import org.meander.basis.blended.cost.Workload;
import org.meander.basis.blended.global.GlobalBuild;
import org.meander.basis.blended.local.LocalBuild;
import org.meander.basis.blended.patch.PatchLayout;
import org.meander.basis.blended.solve.CorrectedMarch;
import org.meander.basis.blended.solve.SolveOptions;
import org.meander.basis.blended.solve.SweepPatches;
import org.meander.basis.blended.store.Storage;
import org.meander.basis.blended.store.Store;
import org.meander.kit.basis.LayerCount;

/** A build with a given number of layers: by the local algorithm, or by the global one if a patch covers the domain. */
final class BlendedPlan implements BasisBuilder.Plan {
    private final BasisRequest request;
    private final int layers;
    private final SolveOptions options;
    private final boolean automatic;
    private final PatchLayout layout;

    /** The patches of the sweeps; absent if there are no corrections. */
    private final @Nullable PatchLayout sweeps;

    private final Workload.Cost cost;
    private final Storage storage;
    private final int stepsHeld;

    BlendedPlan(
            BasisRequest request,
            Workload workload,
            int layers,
            SolveOptions options,
            boolean automatic,
            Storage storage) {
        this.storage = storage;
        this.options = options;
        this.automatic = automatic;
        this.request = request;
        this.layers = layers;
        // With coefficients by step, the cut-off patches of a single layer are about three times as accurate as shared
        // ones.
        boolean sharing = layers != LayerCount.ALL
                && !(layers == 1 && options.byStep())
                && PatchLayout.sharingPays(request.problem());
        layout = new PatchLayout(request.problem().mesh(), layers, sharing);
        sweeps = options.corrections() > 0 ? SweepPatches.of(request.problem()) : null;
        Workload.Cost build = layout.single()
                ? workload.ofGlobal(request.tools().scheme().causal())
                : workload.ofLocal(layout, !options.byStep());
        SolveWorkload solve = new SolveWorkload(workload, layout);
        stepsHeld = options.byStep() ? solve.stepsHeld(storage.roomForSteps()) : 1;
        cost = options.reduced() ? build : build.plus(ofSolve(solve));
    }

    private Workload.Cost ofSolve(SolveWorkload solve) {
        Workload.Cost sum = solve.ofCoarseSolves(1 + options.corrections(), options.byStep());
        if (options.byStep()) {
            sum = sum.plus(solve.ofStepFactors(stepsHeld));
        }
        if (options.corrector()) {
            sum = sum.plus(solve.ofCorrector());
        }
        if (sweeps != null) {
            sum = sum.plus(solve.ofSweeps(sweeps, options.corrections(), options.byStep(), storage.roomForSweeps()));
        }
        return sum;
    }

    @Override
    public Map<String, String> choices() {
        return Map.of(
                BlendedOptions.LAYERS, LayerCount.text(layers),
                BlendedOptions.COEFFICIENTS, options.byStep() ? BlendedOptions.STEP : BlendedOptions.SLAB,
                BlendedOptions.CORRECTOR, Boolean.toString(options.corrector()),
                BlendedOptions.CORRECTIONS, Integer.toString(options.corrections()));
    }

    @Override
    public boolean automatic() {
        return automatic;
    }

    /** A sweep on the whole domain solves the fine equations. So does the lift of a single patch, if it has all the data. */
    private boolean isFineSolve() {
        Problem problem = request.problem();
        boolean sourceless = problem.wells().isEmpty()
                && problem.wellbores().isEmpty()
                && problem.source().terms().map(List::isEmpty).orElse(false);
        return (layout.single() && (options.corrector() || sourceless)) || (sweeps != null && sweeps.single());
    }

    @Override
    public Optional<BasisMarch> march(CoarseSolver solver) {
        if (isFineSolve()) {
            request.progress()
                    .note(
                            "One patch covers the domain and takes all the data, so this is a fine solve and no multiscale one.");
        }
        return options.reduced()
                ? Optional.empty()
                : Optional.of(new CorrectedMarch(request, layout, sweeps, options, solver, storage, stepsHeld));
    }

    @Override
    public double operations() {
        return cost.operations();
    }

    @Override
    public long bytes() {
        return (long) (cost.bytes() + Math.min(cost.storable(), room()));
    }

    private double room() {
        return storage.roomBeside(cost.bytes());
    }

    @Override
    public void build(Consumer<BasisSlab> slabs) {
        if (layout.single()) {
            new GlobalBuild(request).run(slabs);
        } else {
            new LocalBuild(request, layout, !options.byStep(), new Store(room(), storage.folder(), request.progress()))
                    .run(slabs);
        }
    }
}
