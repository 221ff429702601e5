package org.meander.basis.blended;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Region;
import org.meander.api.patch.Parcel;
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

    PatchTasks(Slab slab, Mesh mesh, PatchLayout layout, Start[] starts, Workers workers) {
        this.slab = slab;
        this.mesh = mesh;
        this.layout = layout;
        this.starts = starts;
        densities = new Matrix[mesh.blocks().size()];
        contents = new ContentKey[layout.size()];
        keys = new ContentKey[layout.size()];
        lifts = new Lift[layout.size()];
        ContentKey[] blocks = new ContentKey[densities.length];
        workers.forEach(blocks.length, block -> blocks[block] = describeBlock(block));
        workers.forEach(keys.length, patch -> describePatch(patch, blocks));
    }

    /** At time 0 nothing is carried, and the lift starts from the initial state. */
    static Start[] initial(Slab slab, Mesh mesh, PatchLayout layout) {
        Start[] starts = new Start[layout.size()];
        Arrays.setAll(starts, patch -> {
            double[] state = slab.initial(mesh.cellsOf(layout.blocks(patch)));
            Matrix lift = Vectors.isZero(state) ? null : Matrix.column(state);
            return new Start(ContentKey.of("time 0").build(), new PatchProblem.Ends(new Matrix(state.length, 0), lift));
        });
        return starts;
    }

    ContentKey key(int patch) {
        return keys[patch];
    }

    /** What a patch starts the next slab from, given the ends of its solution. */
    Start after(int patch, PatchProblem.Ends ends) {
        return new Start(contents[patch], ends);
    }

    PatchTask task(int patch) {
        return new PatchTask(
                BlendedPatchSolver.SOLVER,
                new BlendedPatchSolver(),
                keys[patch],
                () -> problem(patch).pack());
    }

    /** The size of a patch's solution on its support. */
    long resultBytes(int patch) {
        long nodes =
                mesh.grid().part(mesh.cellsOf(layout.support(patch))).nodes().size();
        return Double.BYTES * nodes * slab.steps() * slab.unknowns(layout.blocks(patch)).length;
    }

    private PatchProblem problem(int patch) {
        Box cells = mesh.cellsOf(layout.blocks(patch));
        List<PatchProblem.BlockLoads> loads = new ArrayList<>();
        for (int block : layout.blocks(patch).indicesIn(mesh.blocks())) {
            loads.add(new PatchProblem.BlockLoads(mesh.cellsOf(block).relativeTo(cells), densities[block]));
        }
        Region region = Regions.cut(slab.region(), cells);
        return new PatchProblem(region, loads, starts[patch].ends().own(), lifts[patch], support(patch));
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

    private void describePatch(int patch, ContentKey[] blocks) {
        Box box = layout.blocks(patch);
        ContentKey.Builder content = ContentKey.of(BlendedPatchSolver.SOLVER)
                .add(box.extent().nx())
                .add(box.extent().ny());
        for (int block : box.indicesIn(mesh.blocks())) {
            content.add(blocks[block]);
        }
        contents[patch] = content.build();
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
