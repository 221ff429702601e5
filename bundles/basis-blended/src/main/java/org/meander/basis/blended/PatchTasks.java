package org.meander.basis.blended;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.Region;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.patch.PatchTask;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Side;
import org.meander.numerics.ParcelWriter;
import org.meander.numerics.Regions;
import org.meander.numerics.SlabFunctionals;
import org.meander.numerics.Vectors;

/** The local problems of one slab's patches, each named by its content so that equal ones are solved once. */
final class PatchTasks {
    private final Slab slab;
    private final Mesh mesh;
    private final PatchLayout layout;
    private final PatchKinds kinds;
    private final PatchProblem.Ends[] starts;
    private final ContentKey[] keys;
    private final @Nullable Lift[] lifts;

    /** Without start states this is the first slab, and the patches are solved once to get some. */
    PatchTasks(BasisRequest request, PatchLayout layout, PatchKinds kinds, PatchProblem.Ends @Nullable [] starts) {
        this.layout = layout;
        this.kinds = kinds;
        slab = kinds.slab();
        mesh = request.problem().mesh();
        keys = new ContentKey[layout.size()];
        lifts = new Lift[layout.size()];
        this.starts = starts == null ? prime(request.patches()) : starts;
        request.tools().workers().forEach(keys.length, this::describeStart);
    }

    /**
     * The first slab carries its own functions' end states. Own functions rise from zero over the slab, so without these
     * nothing could follow data that are switched on at time 0 and spread faster than that.
     */
    private PatchProblem.Ends[] prime(PatchExecutor.Session executor) {
        Map<ContentKey, Integer> places = new HashMap<>();
        List<PatchTask> tasks = new ArrayList<>();
        for (int patch = 0; patch < keys.length; patch++) {
            if (places.putIfAbsent(kinds.content(patch), tasks.size()) == null) {
                tasks.add(primingTask(patch));
            }
        }
        Matrix[] ends = new Matrix[tasks.size()];
        executor.solve(
                tasks,
                (task, result) ->
                        ends[task] = PatchProblem.Solution.unpack(result).ends().own());
        PatchProblem.Ends[] primed = new PatchProblem.Ends[keys.length];
        Arrays.setAll(primed, patch -> {
            double[] state = slab.initial(mesh.cellsOf(layout.blocks(patch)));
            Matrix own = ends[Objects.requireNonNull(places.get(kinds.content(patch)))];
            return new PatchProblem.Ends(own, Vectors.isZero(state) ? null : Matrix.column(state));
        });
        return primed;
    }

    private PatchTask primingTask(int patch) {
        Matrix none = new Matrix(
                mesh.grid().part(mesh.cellsOf(layout.blocks(patch))).nodes().size(), 0);
        Box oneCell = new Box(0, 0, 0, new Lattice(1, 1, 1));
        return task(kinds.content(patch), () -> problem(patch, none, null, oneCell));
    }

    ContentKey key(int patch) {
        return keys[patch];
    }

    PatchTask task(int patch) {
        return task(keys[patch], () -> problem(patch, starts[patch].own(), lifts[patch], support(patch)));
    }

    private static PatchTask task(ContentKey key, Supplier<PatchProblem> problem) {
        return new PatchTask(
                BlendedPatchSolver.SOLVER,
                new BlendedPatchSolver(),
                key,
                () -> problem.get().pack());
    }

    /** The size of a patch's solution on its support. */
    long resultBytes(int patch) {
        long nodes =
                mesh.grid().part(mesh.cellsOf(layout.support(patch))).nodes().size();
        return Double.BYTES * nodes * slab.steps() * slab.unknowns(layout.blocks(patch)).length;
    }

    private PatchProblem problem(int patch, Matrix carried, @Nullable Lift lift, Box support) {
        Box cells = mesh.cellsOf(layout.blocks(patch));
        List<PatchProblem.BlockLoads> loads = new ArrayList<>();
        for (int block : layout.blocks(patch).indicesIn(mesh.blocks())) {
            Matrix densities =
                    SlabFunctionals.densities(slab.auxiliary().blocks().get(block));
            loads.add(new PatchProblem.BlockLoads(mesh.cellsOf(block).relativeTo(cells), densities));
        }
        Region region = Regions.cut(slab.region(), cells);
        return new PatchProblem(region, loads, carried, lift, support);
    }

    private Box support(int patch) {
        return mesh.cellsOf(layout.support(patch).relativeTo(layout.blocks(patch)));
    }

    private void describeStart(int patch) {
        Lift lift = lift(patch);
        lifts[patch] = lift;
        keys[patch] = lift == null
                ? kinds.kind(patch)
                : ContentKey.of(BlendedPatchSolver.SOLVER)
                        .add(kinds.kind(patch))
                        .add(Lift.pack(lift, new ParcelWriter()).build().key())
                        .build();
    }

    private @Nullable Lift lift(int patch) {
        Box cells = mesh.cellsOf(layout.blocks(patch));
        Matrix start = starts[patch].lift();
        if (start == null
                && Side.of(mesh.grid()).stream().noneMatch(side -> Regions.touches(mesh.grid(), cells, side))) {
            return null;
        }
        return Lift.of(start == null ? new Matrix(starts[patch].own().rows(), 1) : start, slab.boundary(cells));
    }
}
