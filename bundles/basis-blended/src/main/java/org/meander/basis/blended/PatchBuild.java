package org.meander.basis.blended;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.BasisSlab;
import org.meander.api.method.ReducedSlab;
import org.meander.api.problem.Mesh;
import org.meander.numerics.SlabFunctionals;
import org.meander.numerics.SlabReduction;

/** Builds the basis from many patches, slab after slab, and reduces the fine equations to it block by block. */
final class PatchBuild {
    private final BasisRequest request;
    private final Mesh mesh;
    private final PatchLayout layout;
    private @Nullable PatchBlend blend;
    private List<End> ends = List.of();

    /** A block's functions after the last step of a slab, with the lift as the last column. */
    private record End(ContentKey key, List<Integer> unknowns, Matrix values) {
        int[] numbers() {
            return unknowns.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    PatchBuild(BasisRequest request, PatchLayout layout) {
        this.request = request;
        this.layout = layout;
        mesh = request.problem().mesh();
    }

    BasisSlab next(Slab slab) {
        if (blend == null) {
            ends = initialEnds(slab);
        }
        PatchTasks tasks = new PatchTasks(request, layout, slab, blend == null ? null : blend.starts());
        // Replacing the old blend before the new one runs frees the bases that are not taken over.
        PatchBlend current = new PatchBlend(request, layout, slab, tasks, blend);
        blend = current;
        current.run();

        int[][] unknowns = new int[mesh.blocks().size()][];
        Arrays.setAll(unknowns, block -> slab.unknowns(layout.reach(block)));
        ReducedSlab reduced = reduce(slab, current, unknowns);
        List<BlockBasis> bases =
                IntStream.range(0, unknowns.length).mapToObj(current::basis).toList();
        End[] next = new End[unknowns.length];
        request.tools().workers().forEach(next.length, block -> {
            List<Integer> numbers = Arrays.stream(unknowns[block]).boxed().toList();
            next[block] = new End(current.key(block), numbers, bases.get(block).keep(slab.steps() - 1));
        });
        ends = List.of(next);
        return new PatchSlab(
                reduced, mesh, bases, unknowns, slab.level(), request.tools().kernel());
    }

    private List<End> initialEnds(Slab slab) {
        return IntStream.range(0, mesh.blocks().size())
                .mapToObj(block -> slab.initial(mesh.cellsOf(block)))
                .map(state -> new End(ContentKey.of("initial").add(state).build(), List.of(), Matrix.column(state)))
                .toList();
    }

    private ReducedSlab reduce(Slab slab, PatchBlend blend, int[][] unknowns) {
        Kernel kernel = request.tools().kernel();
        Matrix[] couplings = couplings(blend);
        SlabFunctionals.Share[] shares = new SlabFunctionals.Share[unknowns.length];
        Matrix[] products = new Matrix[unknowns.length];
        request.tools().workers().forEach(shares.length, block -> {
            shares[block] = slab.functionals().on(mesh.blocksAround(block, 0));
            products[block] = blend.basis(block).products(shares[block].functionals(), kernel);
        });
        SlabReduction reduction = slab.newReduction();
        int[] outputs = slab.outputSteps();
        for (int block = 0; block < shares.length; block++) {
            BlockBasis basis = blend.basis(block);
            End before = ends.get(block);
            reduction.addEquations(unknowns[block], unknowns[block], basis.galerkin());
            reduction.addEquations(unknowns[block], before.numbers(), couplings[block]);
            reduction.addProducts(shares[block], unknowns[block], products[block]);
            reduction.addStartProducts(shares[block], before.numbers(), before.values(), kernel);
            for (int step : outputs) {
                reduction.addSnapshot(slab.firstStep() + step, mesh.cellsOf(block), unknowns[block], basis.keep(step));
            }
        }
        return slab.reduce(reduction);
    }

    /** Each block's coupling to the slab before, computed once for equal blocks. */
    private Matrix[] couplings(PatchBlend blend) {
        Map<List<ContentKey>, Integer> firstOfKind = new HashMap<>();
        int[] twin = new int[ends.size()];
        Arrays.setAll(
                twin,
                block -> firstOfKind.computeIfAbsent(
                        List.of(blend.key(block), ends.get(block).key()), kind -> block));
        Matrix[] couplings = new Matrix[twin.length];
        request.tools().workers().forEach(twin.length, block -> {
            if (twin[block] == block) {
                couplings[block] = blend.basis(block)
                        .coupling(
                                blend.operator(block),
                                ends.get(block).values(),
                                request.tools().kernel());
            }
        });
        Arrays.setAll(couplings, block -> couplings[twin[block]]);
        return couplings;
    }
}
