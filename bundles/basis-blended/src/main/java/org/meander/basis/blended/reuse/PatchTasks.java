package org.meander.basis.blended.reuse;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.Region;
import org.meander.api.patch.PatchTask;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;
import org.meander.basis.blended.patch.BlendedPatchSolver;
import org.meander.basis.blended.patch.Lift;
import org.meander.basis.blended.patch.PatchLayout;
import org.meander.basis.blended.patch.PatchProblem;
import org.meander.basis.blended.patch.Slab;
import org.meander.basis.blended.store.Stored;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Regions;
import org.meander.kit.patch.ParcelWriter;

/** The local problems of one slab's patches, each named by its content so that equal ones are solved once. */
final class PatchTasks {
    private final Slab slab;
    private final Mesh mesh;
    private final PatchLayout layout;
    private final PatchKinds kinds;
    private final ContentKey[] keys;
    private final Map<ContentKey, Start> starts = new ConcurrentHashMap<>();

    /** What a kind of patch starts from. */
    private record Start(@Nullable Stored own, @Nullable Lift lift) {}

    /** The first slab has no start states. */
    PatchTasks(BasisRequest request, PatchLayout layout, PatchKinds kinds, PatchEnd @Nullable [] ends) {
        this.layout = layout;
        this.kinds = kinds;
        slab = kinds.slab();
        mesh = request.problem().mesh();
        keys = new ContentKey[layout.size()];
        request.tools()
                .workers()
                .forEach(keys.length, patch -> describeStart(patch, ends == null ? null : ends[patch]));
    }

    ContentKey key(int patch) {
        return keys[patch];
    }

    PatchTask task(int patch) {
        return new PatchTask(
                BlendedPatchSolver.SOLVER,
                new BlendedPatchSolver(),
                keys[patch],
                () -> problem(patch).pack());
    }

    /** Lets go of what a solved kind of patch started from. */
    void release(ContentKey key) {
        starts.remove(key);
    }

    /** The size of a patch's solution on its support. */
    long resultBytes(int patch) {
        long nodes = layout.supportNodes(patch).extent().size();
        return Double.BYTES * nodes * slab.steps() * slab.unknowns(layout.blocks(patch)).length;
    }

    /** What the patches that are still to be solved start from. */
    Stream<Stored> stored() {
        return starts.values().stream().map(Start::own).filter(Objects::nonNull);
    }

    private PatchProblem problem(int patch) {
        Box cells = mesh.cellsOf(layout.blocks(patch));
        Region region = Regions.cut(slab.region(), cells);
        Start start = Objects.requireNonNull(starts.get(keys[patch]));
        Matrix own = start.own() == null ? null : start.own().read();
        return new PatchProblem(
                region, slab.loads(layout.blocks(patch)), own, start.lift(), layout.supportNodes(patch));
    }

    private void describeStart(int patch, @Nullable PatchEnd ends) {
        Lift lift = lift(patch, ends);
        keys[patch] = lift == null
                ? kinds.kind(patch)
                : ContentKey.of(BlendedPatchSolver.SOLVER)
                        .add(kinds.kind(patch))
                        .add(Lift.pack(lift, new ParcelWriter()).build().key())
                        .build();
        starts.putIfAbsent(keys[patch], new Start(ends == null ? null : ends.own(), lift));
    }

    private @Nullable Lift lift(int patch, @Nullable PatchEnd ends) {
        Box cells = mesh.cellsOf(layout.blocks(patch));
        Matrix start = ends == null ? Matrix.column(slab.initial(cells)) : ends.lift();
        if ((start == null || Vectors.isZero(start.data())) && !Regions.touchesBoundary(mesh.grid(), cells)) {
            return null;
        }
        return Lift.of(
                start == null ? new Matrix(mesh.grid().part(cells).nodes().size(), 1) : start, slab.boundary(cells));
    }
}
