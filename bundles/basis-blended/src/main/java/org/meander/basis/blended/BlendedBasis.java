package org.meander.basis.blended;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.meander.api.Option;
import org.meander.api.Provider;
import org.meander.api.input.Setting;
import org.meander.api.method.BasisBuilder;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.BasisSlab;
import org.osgi.service.component.annotations.Component;

/** Reads {@code layers}, and chooses between many patches and a single one. */
@Component(property = {Provider.NAME + "=blended", "service.ranking:Integer=100"})
public final class BlendedBasis implements BasisBuilder {
    private static final int ALL = Integer.MAX_VALUE;
    private static final int AUTO = 0;
    /** The fewest layers that keep the error in L2 below about one percent. */
    private static final int AUTO_LAYERS = 2;
    /** One patch is about eight times as accurate as two layers, so {@code auto} takes it at up to this much more time. */
    private static final double WORTH_OF_ALL = 3;

    /** The operations that take as long as the start of any build. */
    private static final double WARM_UP = 30e9;

    @Override
    public List<Option> options() {
        return List.of(new Option(
                "layers",
                "auto",
                "Layers of blocks round a coarse node: a number, all, or auto for all or 2 by work."));
    }

    @Override
    public void validate(Setting method) {
        layers(method);
    }

    @Override
    public Plan plan(BasisRequest request) {
        int layers = layers(request.method());
        Workload workload = Workload.of(request);
        if (layers != AUTO) {
            return new BlendedPlan(
                    request, workload, layers, layers != ALL && PatchLayout.sharingPays(request.problem()));
        }
        Plan whole = new BlendedPlan(request, workload, ALL, false);
        Plan local = new BlendedPlan(request, workload, AUTO_LAYERS, PatchLayout.sharingPays(request.problem()));
        // The heap plays no part, so that a case has one answer on every machine.
        return WARM_UP + whole.operations() <= WORTH_OF_ALL * (WARM_UP + local.operations()) ? whole : local;
    }

    private static int layers(Setting method) {
        Setting layers = method.get("layers");
        String text = layers.present() ? layers.text().toLowerCase(Locale.ROOT) : "auto";
        if (text.equals("auto") || text.equals("all")) {
            return text.equals("all") ? ALL : AUTO;
        }
        if (!text.matches("[1-9][0-9]{0,5}(\\.0*)?")) {
            throw layers.error("must be a whole number from 1, all or auto");
        }
        return layers.integer(1, ALL);
    }

    private static final class BlendedPlan implements Plan {
        private final BasisRequest request;
        private final int layers;
        private final PatchLayout layout;
        private final Workload.Cost cost;

        BlendedPlan(BasisRequest request, Workload workload, int layers, boolean sharing) {
            this.request = request;
            this.layers = layers;
            layout = new PatchLayout(request.problem().mesh(), layers, sharing);
            cost = layout.single()
                    ? workload.ofWhole(!request.tools().scheme().linearInTime())
                    : workload.ofPatches(layout);
        }

        @Override
        public Map<String, String> choices() {
            return Map.of("layers", layers == ALL ? "all" : Integer.toString(layers));
        }

        @Override
        public double operations() {
            return cost.operations();
        }

        @Override
        public long bytes() {
            return (long) cost.bytes();
        }

        @Override
        public void build(Consumer<BasisSlab> slabs) {
            if (layout.single()) {
                new WholeBuild(request).run(slabs);
            } else {
                new PatchBuild(request, layout).run(slabs);
            }
        }
    }
}
