package org.meander.engine.stages.basis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.AuxiliarySpace;
import org.meander.api.problem.Mesh;
import org.meander.engine.cache.StageKey;
import org.meander.engine.job.Stopwatch;
import org.meander.engine.providers.Kind;
import org.meander.engine.stages.problem.Features;
import org.meander.engine.stages.problem.FiniteCheck;
import org.meander.engine.stages.problem.Setup;

/** The auxiliary functions of a case. Each slab is computed once, and checked against the mesh. */
public final class AuxiliaryStage implements AuxiliarySpace.Slabs {
    private final Setup setup;
    private final StageKey key;
    private final Computed computed;
    private final boolean reused;
    private final Stopwatch clock = new Stopwatch();
    private AuxiliarySpace.@Nullable Slabs provider;

    /** What the cache holds: the slabs without the provider's object, which refers to the threads of its job. */
    private record Computed(AtomicReferenceArray<@Nullable AuxiliarySlab> slabs) implements AuxiliarySpace.Slabs {
        @Override
        public AuxiliarySlab slab(int slab) {
            return Objects.requireNonNull(slabs.get(slab));
        }
    }

    /** Takes the functions from the cache, or has the provider prepare them. */
    public static AuxiliaryStage of(Setup setup) {
        Features.require(setup, List.of(Kind.BASIS, Kind.AUXILIARY, Kind.SCHEME));
        return FiniteCheck.blamingTools(setup, () -> new AuxiliaryStage(setup));
    }

    private AuxiliaryStage(Setup setup) {
        clock.start();
        this.setup = setup;
        key = setup.keys().auxiliary(setup.problem());
        Optional<Computed> found = setup.session().cache().get(key, Computed.class);
        reused = found.isPresent();
        computed = found.orElseGet(() -> new Computed(
                new AtomicReferenceArray<>(setup.problem().mesh().time().slabs())));
        if (!reused) {
            provider();
        }
        clock.stop();
    }

    /** The time of the preparation. Slabs are computed later, as the basis asks for them. */
    double seconds() {
        return clock.seconds();
    }

    public boolean reused() {
        return reused;
    }

    @Override
    public AuxiliarySlab slab(int slab) {
        AuxiliarySlab known = computed.slabs().get(slab);
        if (known == null) {
            known = setup.call(Kind.AUXILIARY, unused -> provider().slab(slab));
            check(known);
            computed.slabs().set(slab, known);
        }
        return known;
    }

    /** Computes any slabs that are left, offers all to the cache, and returns them free of the job. */
    public AuxiliarySpace.Slabs keep() {
        long bytes = 0;
        for (int slab = 0; slab < computed.slabs().length(); slab++) {
            for (AuxiliaryBlock block : slab(slab).blocks()) {
                // The functions, the weight and the labels.
                bytes += (Double.BYTES * (block.size() + 1L) + Integer.BYTES)
                        * block.functions().columns();
            }
        }
        setup.session().cache().put(key, computed, bytes);
        return computed;
    }

    private synchronized AuxiliarySpace.Slabs provider() {
        if (provider == null) {
            provider =
                    setup.call(Kind.AUXILIARY, space -> space.prepare(setup.problem(), setup.method(), setup.tools()));
        }
        return provider;
    }

    private void check(AuxiliarySlab slab) {
        Mesh mesh = setup.problem().mesh();
        if (slab.blocks().size() != mesh.blocks().size()) {
            throw setup.failure(
                    Kind.AUXILIARY,
                    "gave " + slab.blocks().size() + " blocks for a mesh of "
                            + mesh.blocks().size());
        }
        for (int number = 0; number < slab.blocks().size(); number++) {
            AuxiliaryBlock block = slab.blocks().get(number);
            long sites =
                    (long) mesh.cellsOf(number).extent().size() * mesh.time().stepsPerSlab();
            if (block.functions().columns() != sites) {
                throw setup.failure(
                        Kind.AUXILIARY,
                        "gave functions with " + block.functions().columns() + " values for a block of " + sites
                                + " cells and steps");
            }
        }
    }
}
