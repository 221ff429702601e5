package org.meander.numerics.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.BasisRequest;
import org.meander.api.patch.PatchTask;

/**
 * Carries the local solutions of all patches from slab to slab.
 *
 * <p>A solution that is born in one slab is the same in every time window that holds that slab, since it is zero before.
 * So each generation is solved once on each slab. It is named by the contents of its patch in all the slabs that it has
 * lived through, and one that this slab or the last has already given is not solved again.
 */
final class PatchMarch {
    /** The starts of a batch are freed when it ends, and may fill this share of the heap. */
    private static final int HEAP_SHARE = 16;
    /** A batch needs no more tasks than this to keep a cluster busy. */
    private static final int LARGEST_BATCH = 256;

    private final BasisRequest request;
    private final Localisation method;
    private final List<Patch> patches;
    private final int timeLayers;
    /** For each patch, the names of its generations by age. The first also names the patch's content. */
    private final List<List<ContentKey>> lineages = new ArrayList<>();

    private Map<ContentKey, Newborn> newborns = new HashMap<>();
    private Map<ContentKey, Generation> generations = new HashMap<>();

    /** What is missing of the patches with one content: the ends that tails start from, by the tail's name. */
    private record Order(Patch patch, ContentKey content, Map<ContentKey, Matrix> starts) {
        long bytes() {
            return Double.BYTES
                    * starts.values().stream()
                            .mapToLong(start -> (long) start.rows() * start.columns())
                            .sum();
        }
    }

    PatchMarch(BasisRequest request, Localisation method, List<Patch> patches, int timeLayers) {
        this.request = request;
        this.method = method;
        this.patches = patches;
        this.timeLayers = timeLayers;
        patches.forEach(patch -> lineages.add(List.of()));
    }

    /**
     * Solves the next slab.
     *
     * @param progress hears the share of the slab that is done
     */
    List<PatchSolution> next(PaperSlab slab, DoubleConsumer progress) {
        PatchContents contents = new PatchContents(slab);
        Deque<Order> orders = advance(contents);
        double total = orders.size() + 1;
        AtomicInteger done = new AtomicInteger();
        while (!orders.isEmpty()) {
            solve(takeBatch(orders), contents, () -> progress.accept(done.incrementAndGet() / total));
        }
        return IntStream.range(0, patches.size()).mapToObj(this::solution).toList();
    }

    /** Names this slab's generations, keeps those that are known, forgets the rest and orders what is missing. */
    private Deque<Order> advance(PatchContents contents) {
        Map<ContentKey, Newborn> knownNewborns = newborns;
        Map<ContentKey, Generation> known = generations;
        newborns = new HashMap<>();
        generations = new HashMap<>();
        Map<ContentKey, Order> orders = new LinkedHashMap<>();
        for (int i = 0; i < patches.size(); i++) {
            Patch patch = patches.get(i);
            ContentKey content = contents.key(patch);
            Order order = orders.computeIfAbsent(content, key -> new Order(patch, key, new LinkedHashMap<>()));
            keep(content, knownNewborns.get(content));
            List<ContentKey> lineage = new ArrayList<>(List.of(content));
            for (ContentKey parent : lineages.get(i).stream().limit(timeLayers).toList()) {
                ContentKey tail = ContentKey.of("tail").add(content).add(parent).build();
                lineage.add(tail);
                Generation solved = known.get(tail);
                if (solved == null) {
                    order.starts()
                            .put(tail, Objects.requireNonNull(known.get(parent)).end());
                } else {
                    generations.put(tail, solved);
                }
            }
            lineages.set(i, lineage);
        }
        return orders.values().stream()
                .filter(order -> !order.starts().isEmpty() || !newborns.containsKey(order.content()))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    private void keep(ContentKey content, @Nullable Newborn newborn) {
        if (newborn != null) {
            newborns.put(content, newborn);
            generations.put(content, newborn.functions());
        }
    }

    private List<Order> takeBatch(Deque<Order> orders) {
        long room = Runtime.getRuntime().maxMemory() / HEAP_SHARE;
        int least = request.tools().workers().threads();
        List<Order> batch = new ArrayList<>();
        while (!orders.isEmpty() && (batch.size() < least || (room > 0 && batch.size() < LARGEST_BATCH))) {
            room -= orders.getFirst().bytes();
            batch.add(orders.removeFirst());
        }
        return batch;
    }

    private void solve(List<Order> batch, PatchContents contents, Runnable solved) {
        PatchJob.Answer[] answers = new PatchJob.Answer[batch.size()];
        List<PatchTask> tasks =
                batch.stream().map(order -> task(order, contents)).toList();
        request.patches().solve(tasks, (task, result) -> {
            answers[task] = PatchJob.Answer.unpack(result);
            solved.run();
        });
        for (int task = 0; task < answers.length; task++) {
            keep(batch.get(task).content(), answers[task].newborn());
            int tail = 0;
            for (ContentKey name : batch.get(task).starts().keySet()) {
                generations.put(name, answers[task].tails().get(tail++));
            }
        }
    }

    private PatchTask task(Order order, PatchContents contents) {
        Newborn known = newborns.get(order.content());
        ContentKey.Builder key =
                ContentKey.of(method.solverName()).add(order.content()).add(known == null ? 0 : 1);
        order.starts().keySet().forEach(key::add);
        List<Matrix> starts = List.copyOf(order.starts().values());
        return new PatchTask(
                method.solverName(),
                method.solver(),
                key.build(),
                () -> contents.job(order.patch(), known, starts).pack());
    }

    private PatchSolution solution(int patch) {
        List<ContentKey> lineage = lineages.get(patch);
        return new PatchSolution(
                patches.get(patch),
                Objects.requireNonNull(newborns.get(lineage.get(0))),
                lineage.stream()
                        .map(name -> Objects.requireNonNull(generations.get(name)))
                        .toList());
    }
}
