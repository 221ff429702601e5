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
import org.meander.api.Workers;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.Region;
import org.meander.api.patch.Parcel;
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
    private final Matrix[] densities;
    private final Start[] starts;
    private final ContentKey[] contents;
    private final ContentKey[] keys;
    private final @Nullable Lift[] lifts;

    /**
     * What a patch starts a slab from.
     *
     * @param content names the own functions: they depend on the equations and the loads of their slab alone
     */
    record Start(ContentKey content, PatchProblem.Ends ends) {}

    /** Without start states this is the first slab, and the patches are solved once to get some. */
    PatchTasks(BasisRequest request, PatchLayout layout, Slab slab, Start @Nullable [] starts) {
        this.slab = slab;
        this.layout = layout;
        mesh = request.problem().mesh();
        densities = new Matrix[mesh.blocks().size()];
        contents = new ContentKey[layout.size()];
        keys = new ContentKey[layout.size()];
        lifts = new Lift[layout.size()];
        Workers workers = request.tools().workers();
        ContentKey[] blocks = new ContentKey[densities.length];
        workers.forEach(blocks.length, block -> blocks[block] = describeBlock(block));
        Arrays.setAll(contents, patch -> content(patch, blocks));
        this.starts = starts == null ? prime(request.patches()) : starts;
        workers.forEach(keys.length, this::describeStart);
    }

    /**
     * The first slab carries its own functions' end states. Own functions rise from zero over the slab, so without these
     * nothing could follow data that are switched on at time 0 and spread faster than that.
     */
    private Start[] prime(PatchExecutor.Session executor) {
        Map<ContentKey, Integer> kinds = new HashMap<>();
        List<PatchTask> tasks = new ArrayList<>();
        for (int patch = 0; patch < contents.length; patch++) {
            if (kinds.putIfAbsent(contents[patch], tasks.size()) == null) {
                tasks.add(primingTask(patch));
            }
        }
        Matrix[] ends = new Matrix[tasks.size()];
        executor.solve(
                tasks,
                (task, result) ->
                        ends[task] = PatchProblem.Solution.unpack(result).ends().own());
        Start[] primed = new Start[contents.length];
        Arrays.setAll(primed, patch -> {
            double[] state = slab.initial(mesh.cellsOf(layout.blocks(patch)));
            Matrix own = ends[Objects.requireNonNull(kinds.get(contents[patch]))];
            return after(patch, new PatchProblem.Ends(own, Vectors.isZero(state) ? null : Matrix.column(state)));
        });
        return primed;
    }

    private PatchTask primingTask(int patch) {
        Matrix none = new Matrix(
                mesh.grid().part(mesh.cellsOf(layout.blocks(patch))).nodes().size(), 0);
        Box oneCell = new Box(0, 0, 0, new Lattice(1, 1, 1));
        return task(contents[patch], () -> problem(patch, none, null, oneCell));
    }

    ContentKey key(int patch) {
        return keys[patch];
    }

    /** What a patch starts the next slab from, given the ends of its solution. */
    Start after(int patch, PatchProblem.Ends ends) {
        return new Start(contents[patch], ends);
    }

    PatchTask task(int patch) {
        return task(keys[patch], () -> problem(patch, starts[patch].ends().own(), lifts[patch], support(patch)));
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
            loads.add(new PatchProblem.BlockLoads(mesh.cellsOf(block).relativeTo(cells), densities[block]));
        }
        Region region = Regions.cut(slab.region(), cells);
        return new PatchProblem(region, loads, carried, lift, support);
    }

    private Box support(int patch) {
        return mesh.cellsOf(layout.support(patch).relativeTo(layout.blocks(patch)));
    }

    private ContentKey describeBlock(int block) {
        densities[block] = SlabFunctionals.densities(slab.auxiliary().blocks().get(block));
        return new ParcelWriter()
                .region(Regions.cut(slab.region(), mesh.cellsOf(block)))
                .matrix(densities[block])
                .build()
                .key();
    }

    private ContentKey content(int patch, ContentKey[] blocks) {
        Box box = layout.blocks(patch);
        ContentKey.Builder content = ContentKey.of(BlendedPatchSolver.SOLVER)
                .add(box.extent().nx())
                .add(box.extent().ny());
        for (int block : box.indicesIn(mesh.blocks())) {
            content.add(blocks[block]);
        }
        return content.build();
    }

    private void describeStart(int patch) {
        lifts[patch] = lift(patch);
        Parcel rest =
                Lift.pack(lifts[patch], new ParcelWriter().box(support(patch))).build();
        keys[patch] = ContentKey.of(BlendedPatchSolver.SOLVER)
                .add(contents[patch])
                .add(starts[patch].content())
                .add(rest.key())
                .build();
    }

    private @Nullable Lift lift(int patch) {
        Box cells = mesh.cellsOf(layout.blocks(patch));
        PatchProblem.Ends ends = starts[patch].ends();
        Matrix start = ends.lift();
        if (start == null
                && Side.of(mesh.grid()).stream().noneMatch(side -> Regions.touches(mesh.grid(), cells, side))) {
            return null;
        }
        return Lift.of(start == null ? new Matrix(ends.own().rows(), 1) : start, slab.boundary(cells));
    }
}
