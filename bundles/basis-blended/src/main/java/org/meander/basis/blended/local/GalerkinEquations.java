package org.meander.basis.blended.local;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.SlabOperator;
import org.meander.api.method.Tools;
import org.meander.api.problem.Mesh;
import org.meander.basis.blended.patch.BlendedSlab;
import org.meander.basis.blended.patch.BlockBasis;
import org.meander.basis.blended.patch.CoupledWells;
import org.meander.basis.blended.patch.Slab;
import org.meander.basis.blended.store.Stored;
import org.meander.kit.basis.SlabFunctionals;
import org.meander.kit.basis.SlabReduction;

/**
 * Step 4: the fine equations of a slab in the span of its blended functions V, summed block by block. The matrix is
 * {@code Vᵀ D V}, and the previous slab's functions at its end enter through the first step.
 */
final class GalerkinEquations {
    private final Slab slab;
    private final Tools tools;
    private final List<End> starts;
    private final Piece[] pieces;

    /** What a block adds to the reduced slab. */
    private record Piece(SlabFunctionals.Share share, Matrix products, Matrix coupling) {}

    /**
     * A block's functions after the last step of a slab, with the lift as the last column.
     *
     * @param key equal for blocks whose values are
     */
    record End(ContentKey key, int[] unknowns, Stored stored) {

        Matrix values() {
            return stored.read().columns(0, unknowns.length + 1);
        }

        /** What a block starts the first slab from: the initial state, as a lift. */
        static End initial(Slab slab, int block) {
            double[] state = slab.initial(slab.mesh().cellsOf(block));
            return new End(ContentKey.of("initial").add(state).build(), new int[0], new Stored(Matrix.column(state)));
        }
    }

    /** @param starts each block's end in the slab before */
    GalerkinEquations(Slab slab, Tools tools, List<End> starts) {
        this.slab = slab;
        this.tools = tools;
        this.starts = starts;
        pieces = new Piece[starts.size()];
    }

    /** Integrates over equal blocks. Those that were equal in the slab before as well share their coupling to it. */
    void add(List<Integer> twins, BlockBasis basis) {
        Mesh mesh = slab.mesh();
        Kernel kernel = tools.kernel();
        SlabOperator operator = slab.operator(mesh.cellsOf(twins.get(0)), tools);
        basis.integrate(operator, kernel);
        Map<ContentKey, Matrix> couplings = new ConcurrentHashMap<>();
        tools.workers().forEach(twins.size(), i -> {
            int block = twins.get(i);
            End start = starts.get(block);
            SlabFunctionals.Share share = slab.functionals().on(mesh.blocksAround(block, 0));
            pieces[block] = new Piece(
                    share,
                    basis.products(share.functionals(), kernel),
                    couplings.computeIfAbsent(start.key(), key -> basis.coupling(operator, start.values(), kernel)));
        });
    }

    /** What it reads from the store. */
    Stream<Stored> stored() {
        return starts.stream().map(End::stored);
    }

    /** Sums the blocks, and first integrates over those that have not been added. */
    ReducedSlab reduce(List<BlendedSlab.Tile> blocks) {
        SlabReduction reduction = slab.newReduction();
        int[] outputs = slab.outputSteps();
        for (int block = 0; block < pieces.length; block++) {
            BlockBasis basis = blocks.get(block).basis();
            if (pieces[block] == null) {
                add(List.of(block), basis);
            }
            Piece piece = pieces[block];
            int[] unknowns = blocks.get(block).unknowns();
            End start = starts.get(block);
            reduction.addEquations(unknowns, unknowns, basis.galerkin());
            reduction.addEquations(unknowns, start.unknowns(), piece.coupling());
            reduction.addProducts(piece.share(), unknowns, piece.products());
            reduction.addStartProducts(piece.share(), start.unknowns(), start.values(), tools.kernel());
            for (int step : outputs) {
                reduction.addSnapshot(slab.firstStep() + step, slab.mesh().cellsOf(block), unknowns, basis.keep(step));
            }
        }
        CoupledWells wells = new CoupledWells(slab, blocks);
        for (int step = 0; step < slab.steps(); step++) {
            wells.at(step).forEach(well -> reduction.addEquations(well.unknowns(), well.unknowns(), well.matrix()));
        }
        return slab.reduce(reduction);
    }
}
