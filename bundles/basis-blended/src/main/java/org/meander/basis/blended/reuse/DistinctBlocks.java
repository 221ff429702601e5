package org.meander.basis.blended.reuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.method.BasisRequest;
import org.meander.basis.blended.patch.BlockBasis;
import org.meander.basis.blended.patch.PatchLayout;
import org.meander.basis.blended.patch.PatchProblem;
import org.meander.basis.blended.patch.Slab;
import org.meander.basis.blended.store.Store;
import org.meander.basis.blended.store.Stored;
import org.meander.kit.basis.BuildProgress;
import org.meander.kit.patch.PatchSchedule;

/**
 * The work of one slab once equal things are counted once: which blocks are twins, which of them the two slabs before
 * have computed already, and which patches the others need. Where the medium rests, they need none.
 */
public final class DistinctBlocks {
    private final BasisRequest request;
    private final PatchLayout layout;
    private final Slab slab;
    private final PatchTasks tasks;
    private final PatchStore solved;
    private final Store store;
    private final ContentKey[] blockKeys;

    /** Those of this slab, and those of the slab before that only the next one has again. */
    private final Map<ContentKey, BlockBasis> bases = new ConcurrentHashMap<>();

    private final Map<ContentKey, PatchEnd> ends = new ConcurrentHashMap<>();

    /** The blocks of each kind. */
    private final Map<ContentKey, List<Integer>> twins = new LinkedHashMap<>();

    private final List<List<Integer>> known = new ArrayList<>();
    private final List<List<Integer>> missing = new ArrayList<>();

    /** The first patch of each kind that is needed, and the place of each kind among them. */
    private final List<Integer> needed = new ArrayList<>();

    private final Map<ContentKey, Integer> places = new HashMap<>();

    /** Takes the solutions of patches, from one thread at a time and in the order of their places. */
    @FunctionalInterface
    public interface Solutions {
        void accept(int firstPlace, List<PatchProblem.Solution> solutions);
    }

    /**
     * Takes over what it can of the slab before.
     *
     * @param ahead this slab, and then the later ones that are known
     */
    public DistinctBlocks(
            BasisRequest request,
            PatchLayout layout,
            List<PatchKinds> ahead,
            @Nullable DistinctBlocks before,
            Store store) {
        this.store = store;
        this.request = request;
        this.layout = layout;
        slab = ahead.get(0).slab();
        tasks = new PatchTasks(request, layout, ahead.get(0), before == null ? null : before.ends());
        solved = before == null ? new PatchStore() : before.solved;
        solved.begin(ahead);
        blockKeys = new ContentKey[slab.mesh().blocks().size()];
        for (int block = 0; block < blockKeys.length; block++) {
            blockKeys[block] = layout.blockKey(block, tasks::key);
            twins.computeIfAbsent(blockKeys[block], key -> new ArrayList<>()).add(block);
        }
        twins.forEach((key, blocks) -> {
            BlockBasis basis = before == null ? null : before.bases.get(key);
            if (basis == null) {
                addMissing(blocks);
            } else {
                bases.put(key, basis);
                known.add(blocks);
            }
        });
        if (before != null) {
            takeEnds(before);
            before.twins.forEach((key, blocks) -> {
                if (!twins.containsKey(key) && ahead.size() > 1 && ahead.get(1).hasBlock(key)) {
                    passOn(before, blocks.get(0));
                }
            });
        }
    }

    private void addMissing(List<Integer> blocks) {
        missing.add(blocks);
        for (PatchLayout.Share share : layout.shares(blocks.get(0))) {
            if (places.putIfAbsent(tasks.key(share.patch()), needed.size()) == null) {
                needed.add(share.patch());
            }
        }
    }

    /** A patch that no missing block needs has its key in a known block's, so it was solved before. */
    private void takeEnds(DistinctBlocks before) {
        for (int patch = 0; patch < layout.size(); patch++) {
            if (!places.containsKey(tasks.key(patch))) {
                ends.put(tasks.key(patch), Objects.requireNonNull(before.ends.get(tasks.key(patch))));
            }
        }
    }

    /** Holds a block of the slab before for the next one, with the ends of its patches. */
    private void passOn(DistinctBlocks before, int block) {
        bases.put(before.key(block), before.basis(block));
        for (PatchLayout.Share share : layout.shares(block)) {
            ContentKey key = before.tasks.key(share.patch());
            ends.put(key, Objects.requireNonNull(before.ends.get(key)));
        }
    }

    /** Where the bases and the ends of the patches are kept. */
    public Store store() {
        return store;
    }

    /** All that it has in the store. */
    public Stream<Stored> stored() {
        return Stream.of(
                        bases.values().stream().flatMap(BlockBasis::stored),
                        ends.values().stream().map(PatchEnd::own),
                        tasks.stored())
                .flatMap(Function.identity());
    }

    /** The sets of twins that have their basis already. */
    public List<List<Integer>> known() {
        return known;
    }

    /** The sets of twins whose basis must be blended. */
    public List<List<Integer>> missing() {
        return missing;
    }

    /** When the solution of a patch that a missing block needs is handed over, counted from 0. */
    public int place(int patch) {
        return Objects.requireNonNull(places.get(tasks.key(patch)));
    }

    /** Solves one patch of each kind that is needed, unless its solution was kept from an earlier slab. */
    public void solvePatches(Solutions consumer) {
        PatchSchedule schedule =
                new PatchSchedule(request.patches(), request.tools().workers().threads(), (first, results) -> {
                    List<PatchProblem.Solution> solutions =
                            results.stream().map(PatchProblem.Solution::unpack).toList();
                    consumer.accept(first, solutions);
                    for (int i = 0; i < solutions.size(); i++) {
                        ContentKey key = tasks.key(needed.get(first + i));
                        ends.put(key, PatchEnd.of(solutions.get(i).ends(), store));
                        tasks.release(key);
                        solved.offer(key, solutions.get(i));
                    }
                    BuildProgress.report(request, slab.number() + (first + solutions.size()) / (needed.size() + 1.0));
                });
        for (int patch : needed) {
            PatchProblem.Solution stored = solved.take(tasks.key(patch));
            if (stored == null) {
                schedule.add(tasks.task(patch), tasks.resultBytes(patch));
            } else {
                schedule.addKnown(stored.pack());
            }
        }
        schedule.finish();
    }

    /** Equal for blocks that share a basis. */
    public ContentKey key(int block) {
        return blockKeys[block];
    }

    public BlockBasis basis(int block) {
        return Objects.requireNonNull(bases.get(blockKeys[block]));
    }

    /** The basis of a block and its twins, which is made at the first call. One thread at a time asks for a kind. */
    public BlockBasis basis(int block, Supplier<BlockBasis> empty) {
        if (!bases.containsKey(blockKeys[block])) {
            bases.put(blockKeys[block], empty.get());
        }
        return basis(block);
    }

    /** What each patch starts the next slab from, once the patches are solved. */
    public PatchEnd[] ends() {
        PatchEnd[] all = new PatchEnd[layout.size()];
        Arrays.setAll(all, patch -> Objects.requireNonNull(ends.get(tasks.key(patch))));
        return all;
    }
}
