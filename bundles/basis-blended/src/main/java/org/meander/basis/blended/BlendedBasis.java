package org.meander.basis.blended;

import java.util.List;
import org.meander.api.Feature;
import org.meander.api.Option;
import org.meander.api.Provider;
import org.meander.api.input.Setting;
import org.meander.api.method.BasisBuilder;
import org.meander.api.method.BasisRequest;
import org.meander.basis.blended.cost.Workload;
import org.meander.basis.blended.patch.PatchLayout;
import org.meander.basis.blended.solve.SolveOptions;
import org.meander.basis.blended.store.Storage;
import org.meander.kit.basis.LayerCount;
import org.osgi.service.component.annotations.Component;

/** Chooses the layers, and how the basis is used, where the case leaves that open. */
@Component(property = {Provider.NAME + "=blended", "service.ranking:Integer=100"})
public final class BlendedBasis implements BasisBuilder {
    /** A run starts with the cheapest basis, and leaves the accuracy to the steps' coefficients and to a sweep. */
    private static final int RUN_LAYERS = 1;

    private static final SolveOptions RUN = new SolveOptions(true, false, 1);

    /** The fewest layers with which the reduced slabs alone keep the error of a smooth case below about one percent. */
    private static final int REDUCED_LAYERS = 2;

    /** One patch is about eight times as accurate as two layers, so it is taken at up to this much more time. */
    private static final double WORTH_OF_ALL = 3;

    /** A model is to be opened quickly and sent round, so one patch is not chosen if its reduced slabs take more bytes. */
    private static final double LARGEST_GLOBAL_MODEL = 256 << 20;

    /** The operations that take as long as the start of any build. */
    private static final double WARM_UP = 30e9;

    private final Storage storage;

    public BlendedBasis() {
        this(Storage.ofProcess());
    }

    BlendedBasis(Storage storage) {
        this.storage = storage;
    }

    @Override
    public List<Option> options() {
        return BlendedOptions.ALL;
    }

    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public void validate(Setting method) {
        BlendedOptions.read(method);
    }

    @Override
    public Plan plan(BasisRequest request) {
        BlendedOptions given = BlendedOptions.read(request.method());
        Workload workload = Workload.of(request);
        int layers = given.layers().orElseGet(() -> reducedLayers(request, workload));
        return new BlendedPlan(request, workload, layers, SolveOptions.REDUCED, false, storage);
    }

    @Override
    public Plan planRun(BasisRequest request) {
        BlendedOptions given = BlendedOptions.read(request.method());
        boolean causal = request.tools().scheme().causal();
        if (!causal && given.byStep().orElse(false)) {
            throw request.method()
                    .get(BlendedOptions.COEFFICIENTS)
                    .error(
                            "this scheme couples the steps of a slab, so they cannot be solved one by one; use slab, or another method.scheme");
        }
        Workload workload = Workload.of(request);
        if (given.layers().isPresent()) {
            return new BlendedPlan(
                    request, workload, given.layers().getAsInt(), given.over(SolveOptions.REDUCED), false, storage);
        }
        return causal
                ? new BlendedPlan(request, workload, RUN_LAYERS, given.over(RUN), true, storage)
                : new BlendedPlan(
                        request,
                        workload,
                        reducedLayers(request, workload),
                        given.over(SolveOptions.REDUCED),
                        true,
                        storage);
    }

    /** The heap plays no part, so that a case has one model on every machine. */
    private int reducedLayers(BasisRequest request, Workload workload) {
        boolean several = !new PatchLayout(request.problem().mesh(), REDUCED_LAYERS, false).single();
        if (several && workload.reducedBytesOfGlobal() > LARGEST_GLOBAL_MODEL) {
            return REDUCED_LAYERS;
        }
        double global =
                new BlendedPlan(request, workload, LayerCount.ALL, SolveOptions.REDUCED, false, storage).operations();
        double local =
                new BlendedPlan(request, workload, REDUCED_LAYERS, SolveOptions.REDUCED, false, storage).operations();
        return WARM_UP + global <= WORTH_OF_ALL * (WARM_UP + local) ? LayerCount.ALL : REDUCED_LAYERS;
    }
}
