package org.meander.numerics.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Region;
import org.meander.api.patch.Parcel;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Side;
import org.meander.numerics.ParcelWriter;
import org.meander.numerics.Regions;
import org.meander.numerics.SlabFunctionals;

/** The data of one slab's patches, and keys that are equal where the data are. */
final class PatchContents {
    private final PaperSlab slab;
    private final Mesh mesh;
    private final Matrix[] densities;
    private final ContentKey[] blockKeys;

    PatchContents(PaperSlab slab) {
        this.slab = slab;
        mesh = slab.mesh();
        densities = new Matrix[mesh.blocks().size()];
        blockKeys = new ContentKey[densities.length];
        slab.request().tools().workers().forEach(densities.length, this::describe);
    }

    ContentKey key(Patch patch) {
        Parcel shape = new ParcelWriter()
                .box(patch.blocks().relativeTo(patch.blocks()))
                .box(patch.core().relativeTo(patch.blocks()))
                .integers(Side.of(mesh.grid()).stream()
                        .mapToInt(side -> isFixed(patch, side) ? 1 : 0)
                        .toArray())
                .build();
        ContentKey.Builder key = ContentKey.of("oversampled patch").add(shape.key());
        for (int block : patch.blocks().indicesIn(mesh.blocks())) {
            key.add(blockKeys[block]);
        }
        return key.build();
    }

    PatchJob job(Patch patch, @Nullable Newborn known, List<Matrix> starts) {
        Set<Side> fixed = Side.of(mesh.grid()).stream()
                .filter(side -> isFixed(patch, side))
                .collect(Collectors.toSet());
        List<Matrix> loads = Arrays.stream(patch.blocks().indicesIn(mesh.blocks()))
                .mapToObj(block -> densities[block])
                .toList();
        Region region = cut(mesh.cellsOf(patch.blocks()), fixed);
        return new PatchJob(
                region, patch.blocks().extent(), patch.core().relativeTo(patch.blocks()), loads, known, starts);
    }

    private boolean isFixed(Patch patch, Side side) {
        return slab.region().fixed().contains(side)
                || !Regions.touches(mesh.grid(), mesh.cellsOf(patch.blocks()), side);
    }

    /** Leaves out which sides are fixed, so that a patch at a zero boundary equals one inside the domain. */
    private void describe(int block) {
        densities[block] = SlabFunctionals.densities(slab.auxiliary().blocks().get(block));
        blockKeys[block] = new ParcelWriter()
                .region(cut(mesh.cellsOf(block), Set.of()))
                .matrix(densities[block])
                .build()
                .key();
    }

    private Region cut(Box cells, Set<Side> fixed) {
        Region part = Regions.cut(slab.region(), cells);
        return new Region(part.grid(), part.dt(), part.capacity(), part.steps(), fixed);
    }
}
