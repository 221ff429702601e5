package org.meander.basis.blended.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.meander.api.method.Tools;
import org.meander.basis.blended.patch.BlockBasis;
import org.meander.basis.blended.patch.PatchLayout;
import org.meander.basis.blended.patch.PatchProblem;
import org.meander.basis.blended.patch.Slab;
import org.meander.basis.blended.reuse.DistinctBlocks;

/**
 * Step 3: multiplies the solutions of patches by their hats, and sums them into the bases of blocks.
 *
 * <p>A solution is blended as soon as it comes, and a block is finished with its last patch, while both are still in the
 * cache. The order is fixed, so the result depends neither on the heap nor on who solves what.
 */
final class HatBlend {
    private final Slab slab;
    private final PatchLayout layout;
    private final DistinctBlocks blocks;
    private final Tools tools;
    private final Consumer<List<Integer>> finished;

    /** For each patch's place, the sums that it goes into. */
    private final TreeMap<Integer, List<Sum>> sums = new TreeMap<>();

    /** Equal blocks, and what the first takes from patches, by their places. */
    private record Sum(List<Integer> twins, List<PatchLayout.Share> shares, List<Integer> places) {}

    /** @param finished takes each set of twins once its basis is complete; threads call it at once */
    HatBlend(Slab slab, PatchLayout layout, DistinctBlocks blocks, Tools tools, Consumer<List<Integer>> finished) {
        this.slab = slab;
        this.layout = layout;
        this.blocks = blocks;
        this.tools = tools;
        this.finished = finished;
        for (List<Integer> twins : blocks.missing()) {
            List<PatchLayout.Share> shares = layout.shares(twins.get(0));
            shares.sort(Comparator.comparing(this::place));
            Sum sum = new Sum(twins, shares, shares.stream().map(this::place).toList());
            sum.places()
                    .forEach(place -> sums.computeIfAbsent(place, key -> new ArrayList<>())
                            .add(sum));
        }
    }

    /** Takes the solutions of the patches from a place on. */
    void add(int first, List<PatchProblem.Solution> solutions) {
        int end = first + solutions.size();
        List<Sum> touched = sums.subMap(first, end).values().stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        tools.workers().forEach(touched.size(), i -> {
            Sum sum = touched.get(i);
            for (int term = 0; term < sum.shares().size(); term++) {
                int place = sum.places().get(term);
                if (place >= first && place < end) {
                    add(sum.twins().get(0), sum.shares().get(term), solutions.get(place - first));
                }
            }
            if (sum.places().get(sum.places().size() - 1) < end) {
                blocks.basis(sum.twins().get(0)).finish();
                finished.accept(sum.twins());
            }
        });
    }

    private void add(int block, PatchLayout.Share share, PatchProblem.Solution solution) {
        int[] rows = layout.rows(share.patch(), block);
        int[] ofBlock = slab.unknowns(layout.reach(block));
        int[] ofPatch = slab.unknowns(layout.blocks(share.patch()));
        int functions = ofPatch.length - (slab.hasConstant() ? 1 : 0);
        int[] columns = new int[solution.values().columns()];
        Arrays.setAll(columns, j -> j < functions ? Arrays.binarySearch(ofBlock, ofPatch[j]) : ofBlock.length);
        int tile = tools.kernel().tile();
        blocks.basis(
                        block,
                        () -> new BlockBasis(
                                slab.steps(), rows.length, ofBlock.length, slab.hasConstant(), tile, blocks.store()))
                .blend(solution.values(), rows, layout.hat(share, block), columns);
    }

    private int place(PatchLayout.Share share) {
        return blocks.place(share.patch());
    }
}
