package org.meander.basis.blended;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.SlabOperator;
import org.meander.api.method.Tools;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;
import org.meander.numerics.Regions;

/**
 * Solves one slab's patches and blends them into the bases of its blocks.
 *
 * <p>Patches are solved in batches, so that few solutions are in memory at once. A block sums its patches in one order
 * whatever the batches are, so the result depends neither on the heap nor on who solves what.
 */
final class PatchBlend {
    /** A batch of solutions may fill this share of the heap. */
    private static final int HEAP_SHARE = 8;
    /** A batch needs no more tasks than this to keep a cluster busy. */
    private static final int LARGEST_BATCH = 256;

    private final BasisRequest request;
    private final Mesh mesh;
    private final PatchLayout layout;
    private final Slab slab;
    private final PatchTasks tasks;
    private final ContentKey[] blockKeys;
    private final Map<ContentKey, BlockBasis> bases = new ConcurrentHashMap<>();
    private final Map<ContentKey, PatchProblem.Ends> ends = new HashMap<>();
    /** The first block of each kind that is not built yet. */
    private final Map<ContentKey, Integer> missing = new LinkedHashMap<>();
    /** The first patch of each kind that is needed. */
    private final Map<ContentKey, Integer> needed = new LinkedHashMap<>();

    /** Takes over what the slab before has already computed: all of it, where the medium rests. */
    PatchBlend(BasisRequest request, PatchLayout layout, Slab slab, PatchTasks tasks, @Nullable PatchBlend before) {
        this.request = request;
        this.layout = layout;
        this.slab = slab;
        this.tasks = tasks;
        mesh = request.problem().mesh();
        blockKeys = new ContentKey[mesh.blocks().size()];
        for (int block = 0; block < blockKeys.length; block++) {
            blockKeys[block] = blockKey(block);
            BlockBasis known = before == null ? null : before.bases.get(blockKeys[block]);
            if (known != null) {
                bases.put(blockKeys[block], known);
            } else if (missing.putIfAbsent(blockKeys[block], block) == null) {
                layout.shares(block).forEach(share -> needed.putIfAbsent(tasks.key(share.patch()), share.patch()));
            }
        }
        // A patch that no missing block needs has its key in a known block's, so it was solved before.
        for (int patch = 0; patch < layout.size() && before != null; patch++) {
            if (!needed.containsKey(tasks.key(patch))) {
                ends.put(tasks.key(patch), Objects.requireNonNull(before.ends.get(tasks.key(patch))));
            }
        }
    }

    void run() {
        List<Integer> patches = List.copyOf(needed.values());
        for (int from = 0; from < patches.size(); ) {
            int to = batchEnd(patches, from);
            blend(solve(patches.subList(from, to), from));
            from = to;
        }
        List<Integer> blocks = List.copyOf(missing.values());
        request.tools()
                .workers()
                .forEach(
                        blocks.size(),
                        i -> basis(blocks.get(i))
                                .integrate(
                                        operator(blocks.get(i)), request.tools().kernel()));
    }

    BlockBasis basis(int block) {
        return Objects.requireNonNull(bases.get(blockKeys[block]));
    }

    /** Equal for blocks that share a basis. */
    ContentKey key(int block) {
        return blockKeys[block];
    }

    /** The equations of a block alone. */
    SlabOperator operator(int block) {
        Tools tools = request.tools();
        return tools.scheme().operator(Regions.cut(slab.region(), mesh.cellsOf(block)), tools.kernel());
    }

    /** What each patch starts the next slab from. */
    PatchTasks.Start[] starts() {
        PatchTasks.Start[] starts = new PatchTasks.Start[layout.size()];
        Arrays.setAll(starts, patch -> tasks.after(patch, Objects.requireNonNull(ends.get(tasks.key(patch)))));
        return starts;
    }

    private ContentKey blockKey(int block) {
        ContentKey.Builder key = ContentKey.of("block");
        for (PatchLayout.Share share : layout.shares(block)) {
            Box place = mesh.blocksAround(block, 0).relativeTo(layout.blocks(share.patch()));
            key.add(tasks.key(share.patch())).add(new int[] {place.x(), place.y(), place.z()});
            share.hat().forEach(key::add);
        }
        return key.build();
    }

    private int batchEnd(List<Integer> patches, int from) {
        long room = Runtime.getRuntime().maxMemory() / HEAP_SHARE;
        int least = request.tools().workers().threads();
        int to = from;
        while (to < patches.size() && (to - from < least || (room > 0 && to - from < LARGEST_BATCH))) {
            room -= tasks.resultBytes(patches.get(to++));
        }
        return to;
    }

    private Map<ContentKey, PatchProblem.Solution> solve(List<Integer> batch, int done) {
        PatchProblem.Solution[] solutions = new PatchProblem.Solution[batch.size()];
        AtomicInteger solved = new AtomicInteger(done);
        request.patches().solve(batch.stream().map(tasks::task).toList(), (task, result) -> {
            solutions[task] = PatchProblem.Solution.unpack(result);
            Slab.report(request, slab.number() + solved.incrementAndGet() / (needed.size() + 1.0));
        });
        Map<ContentKey, PatchProblem.Solution> byKey = new HashMap<>();
        for (int task = 0; task < solutions.length; task++) {
            byKey.put(tasks.key(batch.get(task)), solutions[task]);
            ends.put(tasks.key(batch.get(task)), solutions[task].ends());
        }
        return byKey;
    }

    private void blend(Map<ContentKey, PatchProblem.Solution> solutions) {
        Map<ContentKey, Integer> order = new HashMap<>();
        needed.keySet().forEach(key -> order.put(key, order.size()));
        List<Integer> blocks = List.copyOf(missing.values());
        request.tools().workers().forEach(blocks.size(), i -> {
            List<PatchLayout.Share> shares = layout.shares(blocks.get(i));
            shares.sort(Comparator.comparing(share -> order.getOrDefault(tasks.key(share.patch()), 0)));
            for (PatchLayout.Share share : shares) {
                PatchProblem.Solution solution = solutions.get(tasks.key(share.patch()));
                if (solution != null) {
                    blend(blocks.get(i), share, solution);
                }
            }
        });
    }

    private void blend(int block, PatchLayout.Share share, PatchProblem.Solution solution) {
        Box support = mesh.cellsOf(layout.support(share.patch()));
        int[] rows = mesh.grid().part(support).nodesOf(mesh.cellsOf(block).relativeTo(support));
        int[] unknowns = slab.unknowns(layout.reach(block));
        int[] local = slab.unknowns(layout.blocks(share.patch()));
        int functions = local.length - (slab.hasConstant() ? 1 : 0);
        int[] columns = new int[solution.values().columns()];
        Arrays.setAll(columns, j -> j < functions ? Arrays.binarySearch(unknowns, local[j]) : unknowns.length);
        BlockBasis basis = bases.get(blockKeys[block]);
        if (basis == null) {
            basis = new BlockBasis(slab.steps(), rows.length, unknowns.length, slab.hasConstant());
            bases.put(blockKeys[block], basis);
        }
        basis.blend(solution.values(), rows, layout.hat(share), columns);
    }
}
