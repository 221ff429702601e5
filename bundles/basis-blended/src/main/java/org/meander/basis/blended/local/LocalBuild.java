package org.meander.basis.blended.local;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.BasisSlab;
import org.meander.api.method.Tools;
import org.meander.basis.blended.patch.BlendedSlab;
import org.meander.basis.blended.patch.BlockBasis;
import org.meander.basis.blended.patch.PatchLayout;
import org.meander.basis.blended.patch.PatchProblem;
import org.meander.basis.blended.patch.Pipeline;
import org.meander.basis.blended.patch.Slab;
import org.meander.basis.blended.reuse.DistinctBlocks;
import org.meander.basis.blended.reuse.PatchEnd;
import org.meander.basis.blended.reuse.PatchKinds;
import org.meander.basis.blended.store.Store;

/**
 * Builds the basis from many patches, slab after slab, in the four steps of the method:
 *
 * <ol>
 *   <li>Each coarse node has a patch: {@link PatchLayout}.
 *   <li>Each patch gives own and carried functions: {@link PatchProblem#solve}.
 *   <li>They are multiplied by the node's hat and summed: {@link HatBlend}.
 *   <li>The fine equations are reduced to their span: {@link GalerkinEquations}.
 * </ol>
 *
 * <p>The solutions of all patches would not fit the heap, so the steps run as a stream: a solution goes to the blend as it
 * comes, and a finished block goes on to the equations. {@link DistinctBlocks} leaves out what is equal or known.
 * What outlives a patch goes to a {@link Store}, and so to disk if the heap is short.
 */
public final class LocalBuild {
    private final BasisRequest request;
    private final PatchLayout layout;
    private final boolean reducing;
    private final Store store;
    private @Nullable DistinctBlocks previous;
    private List<GalerkinEquations.End> ends = List.of();

    /**
     * With {@code reducing}, step 4 is taken at once. Otherwise it is taken for each step, and for the slab only if that is
     * asked for its equations. The build closes the store.
     */
    public LocalBuild(BasisRequest request, PatchLayout layout, boolean reducing, Store store) {
        this.store = store;
        this.reducing = reducing;
        this.request = request;
        this.layout = layout;
    }

    /** Hands over each slab as it is built. */
    public void run(Consumer<BasisSlab> slabs) {
        try (store) {
            Pipeline.<PatchKinds>run(
                    request, PatchKinds.AHEAD, before -> new PatchKinds(request, layout, before), this::next, slab -> {
                        slabs.accept(slab);
                        if (!((LocalSlab) slab).released()) {
                            store.lend();
                        }
                    });
        }
    }

    private BasisSlab next(List<PatchKinds> ahead) {
        Slab slab = ahead.get(0).slab();
        Tools tools = request.tools();
        DistinctBlocks blocks = new DistinctBlocks(request, layout, ahead, previous, store);
        previous = blocks;

        GalerkinEquations galerkin = new GalerkinEquations(slab, tools, starts(slab));
        // This frees the bases that are not taken over, before new ones are made.
        store.retainOnly(Stream.concat(blocks.stored(), galerkin.stored()).collect(Collectors.toSet()));
        Consumer<List<Integer>> integrate = twins -> {
            BlockBasis basis = blocks.basis(twins.get(0));
            if (reducing) {
                galerkin.add(twins, basis);
            } else {
                basis.stepMatrices(() -> slab.operator(slab.mesh().cellsOf(twins.get(0)), tools), tools.kernel());
            }
        };
        HatBlend blend = new HatBlend(slab, layout, blocks, tools, integrate);
        tools.workers()
                .forEach(
                        blocks.known().size(),
                        i -> integrate.accept(blocks.known().get(i)));
        blocks.solvePatches(blend::add);

        LocalSlab built = finish(slab, blocks, galerkin);
        if (reducing) {
            built.reduced();
        }
        return built;
    }

    /** Keeps the ends for the next slab, and gives the rest to the consumer. */
    private LocalSlab finish(Slab slab, DistinctBlocks blocks, GalerkinEquations galerkin) {
        List<BlendedSlab.Tile> tiles = forEachBlock(block -> new BlendedSlab.Tile(
                slab.mesh().cellsOf(block), slab.unknowns(layout.reach(block)), blocks.basis(block)));
        ends = forEachBlock(block -> new GalerkinEquations.End(
                blocks.key(block),
                tiles.get(block).unknowns(),
                blocks.basis(block).end()));
        List<Matrix> inverses =
                Arrays.stream(blocks.ends()).map(PatchEnd::inverse).toList();
        return new LocalSlab(slab, tiles, galerkin, inverses, request.tools().kernel());
    }

    private List<GalerkinEquations.End> starts(Slab slab) {
        return slab.number() == 0 ? forEachBlock(block -> GalerkinEquations.End.initial(slab, block)) : ends;
    }

    private <T> List<T> forEachBlock(IntFunction<T> value) {
        return IntStream.range(0, request.problem().mesh().blocks().size())
                .mapToObj(value)
                .toList();
    }
}
