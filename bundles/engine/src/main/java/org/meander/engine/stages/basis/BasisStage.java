package org.meander.engine.stages.basis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.method.BasisBuilder;
import org.meander.api.method.BasisMarch;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.BasisSlab;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.Tools;
import org.meander.api.problem.Problem;
import org.meander.api.run.Meander;
import org.meander.engine.cache.StageCache;
import org.meander.engine.cache.StageKey;
import org.meander.engine.job.Stopwatch;
import org.meander.engine.providers.Kind;
import org.meander.engine.stages.problem.FiniteCheck;
import org.meander.engine.stages.problem.Memory;
import org.meander.engine.stages.problem.Setup;

/** Plans the basis of a case, and delivers it slab by slab from a build or from the cache. */
public final class BasisStage {
    /** A check that nobody asked for must not cost the run its heap, so the fine solver is charged this many times. */
    private static final double FINE_MARGIN = 1.5;

    /** A first attempt is seldom followed by another, so its basis is kept for one only if it takes no more than this. */
    private static final long SMALL_BASIS = 128L << 20;

    private final Setup setup;
    private final SolveRequest request;
    private final Problem problem;
    private final Stopwatch clock = new Stopwatch();
    private final AuxiliaryStage auxiliary;
    private final Patches patches;
    private final BuildContext context;
    private final BasisBuilder.Plan plan;
    private @Nullable StageKey key;

    /**
     * A basis in the cache.
     *
     * @param reduced empty if they were not wanted
     * @param whole empty if there was no room
     */
    private record Kept(List<ReducedSlab> reduced, List<BasisSlab> whole, double seconds) {}

    /**
     * How a basis was come by.
     *
     * @param seconds the time that this job spent on it
     * @param secondsToBuild the time that its build took, in whichever job
     * @param reused the stages that came from the cache
     */
    public record Delivery(double seconds, double secondsToBuild, List<String> reused) {}

    /** Plans, and builds nothing. */
    public static BasisStage plan(Setup setup, AuxiliaryStage auxiliary, SolveRequest request) {
        BasisStage basis = FiniteCheck.blamingTools(setup, () -> new BasisStage(setup, auxiliary, request));
        if (request.keepsSlabs()) {
            basis.warnOfUnusedOptions();
        }
        return basis;
    }

    private void warnOfUnusedOptions() {
        List<String> unused = setup.selection().options(Kind.BASIS).stream()
                .filter(option -> option.refinement().needsMarch())
                .filter(option -> setup.method().get(option.key()).present())
                .filter(option -> !setup.method().get(option.key()).text().equalsIgnoreCase(option.fallback()))
                .map(option -> "method." + option.key())
                .toList();
        if (!unused.isEmpty()) {
            setup.session()
                    .warn(
                            "The multiscale part of a model is built and measured without "
                                    + String.join(" and ", unused)
                                    + ", which needs the fine grid for every answer; use 'meander run' with no model for that.");
        }
    }

    private BasisStage(Setup setup, AuxiliaryStage auxiliary, SolveRequest request) {
        this.setup = setup;
        this.auxiliary = auxiliary;
        this.request = request;
        problem = withSnapshots(setup.problem(), request.cachesBasis() || request.keepsSlabs());
        patches = new Patches(setup);
        context = new BuildContext(
                auxiliary, patches, setup.session(), setup.tools().workers());
        Tools tools = new Tools(setup.tools().scheme(), setup.tools().kernel(), context);
        BasisRequest asked =
                new BasisRequest(problem, context, request.shapes(), setup.method(), tools, context, context);
        plan = clock.time(() -> setup.call(
                Kind.BASIS,
                basis -> request.use() == SolveRequest.Use.REDUCED ? basis.plan(asked) : basis.planRun(asked)));
    }

    /** The case with the method of this plan. */
    public Setup setup() {
        return setup;
    }

    public SolveRequest request() {
        return request;
    }

    /** What the plan chose for each option, in the order of their names. */
    public Map<String, String> choices() {
        return setup.call(Kind.BASIS, unused -> new TreeMap<>(plan.choices()));
    }

    /** Whether the case left the accuracy to the provider. */
    public boolean automatic() {
        return setup.call(Kind.BASIS, unused -> plan.automatic());
    }

    /** The provider's own march through the slabs, if it is to take the place of their reduced equations. */
    public Optional<BasisMarch> march(CoarseSolver solver) {
        return request.use() == SolveRequest.Use.REDUCED
                ? Optional.empty()
                : setup.call(Kind.BASIS, unused -> plan.march(solver));
    }

    public double operations() {
        return setup.call(Kind.BASIS, unused -> plan.operations());
    }

    /** The heap that a run with this plan needs. */
    public double bytes() {
        return bytesUnchecked() + (measured() ? setup.fineBytes() : 0);
    }

    /** The heap in which the fine solver has room beside this basis, so that the errors are measured. */
    public double bytesToMeasure() {
        return bytesUnchecked() + FINE_MARGIN * setup.fineBytes();
    }

    /** Whether a run with this plan solves on the fine grid too. */
    public boolean measured() {
        return switch (request.check()) {
            case NONE -> false;
            case MEASURE -> bytesToMeasure() <= Runtime.getRuntime().maxMemory();
            case REFERENCE -> true;
        };
    }

    private double bytesUnchecked() {
        return setup.call(Kind.BASIS, unused -> plan.bytes()) + Memory.ofFields(setup.problem());
    }

    /** Equal for plans that build the same basis. */
    public StageKey name() {
        if (key == null) {
            key = setup.keys().basis(problem, request.shapes(), choices());
        }
        return key;
    }

    /** The name of the basis in the cache, if it may go there for later jobs. */
    public Optional<StageKey> key() {
        return request.cachesBasis() ? Optional.of(name()) : Optional.empty();
    }

    public boolean fits() {
        return bytes() <= Runtime.getRuntime().maxMemory();
    }

    /** Refuses a plan that does not fit the heap. */
    public void requireMemory() {
        Memory.require(setup, bytes(), request.wantsReference() ? Meander.Mode.REFERENCE : Meander.Mode.MULTISCALE);
    }

    /** Hands over the whole slabs, whose reduced equations are checked. A build starts only if it fits the heap. */
    public Delivery deliver(Consumer<BasisSlab> slabs) {
        return deliver(slabs, true);
    }

    /** The same for a {@link #march}. Nobody asks for the reduced equations, which may never have been formed. */
    public Delivery deliverToMarch(Consumer<BasisSlab> slabs) {
        return deliver(slabs, false);
    }

    /** Hands over the reduced slabs, if the cache holds those and had no room for the whole ones. */
    public Optional<Delivery> deliverReduced(Consumer<ReducedSlab> slabs) {
        return key().flatMap(this::find).filter(kept -> kept.whole().isEmpty()).map(kept -> {
            kept.reduced().forEach(slabs);
            return reusing(kept);
        });
    }

    private Delivery deliver(Consumer<BasisSlab> slabs, boolean reduced) {
        boolean shared = request.cachesBasis() || request.use() == SolveRequest.Use.RETRY;
        Optional<Kept> kept =
                shared ? find(name()).filter(found -> !found.whole().isEmpty()) : Optional.empty();
        if (kept.isPresent()) {
            kept.get().whole().forEach(slabs);
            return reusing(kept.get());
        }
        requireMemory();
        // A solver that is missing or broken is found before the build, not after its first slab.
        setup.selection().offer(Kind.SOLVER).get();
        StageCache cache = setup.session().cache();
        Memory.makeRoom(cache, bytes());
        long wanted = shared ? Long.MAX_VALUE : automatic() && measured() ? SMALL_BASIS : 0;
        KeptSlabs collected = new KeptSlabs(
                problem.mesh().time().slabs(),
                Math.min(wanted, Memory.roomToKeep(cache, bytes())),
                reduced && request.cachesBasis());
        build(reduced, slab -> {
            collected.add(slab);
            slabs.accept(slab);
            if (!collected.whole().contains(slab)) {
                slab.release();
            }
        });
        context.end(auxiliary.keep());
        if (collected.bytes() > 0) {
            cache.put(name(), new Kept(collected.reduced(), collected.whole(), seconds()), collected.bytes());
        }
        return new Delivery(seconds(), seconds(), auxiliary.reused() ? List.of("auxiliary") : List.of());
    }

    private Optional<Kept> find(StageKey name) {
        return setup.session().cache().get(name, Kept.class);
    }

    /** An earlier attempt's build is part of this job's time. */
    private Delivery reusing(Kept kept) {
        double spent = request.use() == SolveRequest.Use.RETRY && !request.cachesBasis() ? kept.seconds() : seconds();
        return new Delivery(spent, kept.seconds(), List.of("auxiliary", "basis"));
    }

    private double seconds() {
        return auxiliary.seconds() + clock.seconds();
    }

    private void build(boolean reduced, Consumer<BasisSlab> slabs) {
        SlabCheck check = new SlabCheck(setup);
        try (patches) {
            patches.open();
            clock.start();
            setup.run(
                    Kind.BASIS,
                    unused -> plan.build(slab -> {
                        clock.stop();
                        check.count();
                        if (reduced) {
                            check.equations(slab.reduced());
                        }
                        slabs.accept(slab);
                        clock.start();
                    }));
            clock.stop();
        }
        check.end();
    }

    /**
     * A run takes its fields from the whole slabs as they pass, so snapshots of the basis are asked for only if the reduced
     * slabs outlive it. The last step is then among them, for the final range.
     */
    private static Problem withSnapshots(Problem problem, boolean wanted) {
        Set<Integer> steps = new TreeSet<>();
        if (wanted) {
            steps.addAll(problem.outputSteps());
            steps.add(problem.mesh().time().steps() - 1);
        }
        return problem.recording(problem.probes(), List.copyOf(steps));
    }
}
