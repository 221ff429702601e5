package org.meander.basis.blended.global;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Lattice;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.BasisRequest;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Probe;
import org.meander.basis.blended.patch.Slab;
import org.meander.kit.basis.SlabFunctionals;
import org.meander.kit.local.Forcing;
import org.meander.kit.local.Functionals;
import org.meander.kit.local.Regions;
import org.meander.kit.patch.ParcelWriter;

/**
 * A slab's equations and functionals on the whole domain: all that its build needs but for the slab before.
 *
 * @param share the functionals but for the data rows, which are zero here
 * @param data the functionals that change from slab to slab in a resting medium too: the source and the boundary loads
 * @param key names the region and the share
 * @param equalSlabs how many slabs just before this one have its region and share
 */
record GlobalEquations(
        Slab slab,
        SlabFunctionals.Share share,
        Forcing boundary,
        List<Functionals> data,
        ContentKey key,
        int equalSlabs) {
    static GlobalEquations of(BasisRequest request, @Nullable GlobalEquations before) {
        Slab slab = new Slab(request, before == null ? null : before.slab, false);
        Mesh mesh = request.problem().mesh();
        Forcing boundary = slab.boundary(mesh.grid().whole());
        List<Functionals> data = slab.functionals().dataOn(mesh.grid().whole(), boundary);
        if (before != null
                && Regions.same(slab.region(), before.slab.region())
                && sameLoads(slab.auxiliary(), before.slab.auxiliary())) {
            return new GlobalEquations(slab, before.share, boundary, data, before.key, before.equalSlabs + 1);
        }
        SlabFunctionals.Share share = slab.functionals().steadyOn(new Box(0, 0, 0, mesh.blocks()));
        return new GlobalEquations(slab, share, boundary, data, key(request, slab), 0);
    }

    private static boolean sameLoads(AuxiliarySlab slab, AuxiliarySlab other) {
        for (int block = 0; block < slab.blocks().size(); block++) {
            AuxiliaryBlock ours = slab.blocks().get(block);
            AuxiliaryBlock theirs = other.blocks().get(block);
            if (!ours.equals(theirs) && !Arrays.equals(densities(ours), densities(theirs))) {
                return false;
            }
        }
        return true;
    }

    private static double[] densities(AuxiliaryBlock block) {
        return SlabFunctionals.densities(block).copy().data();
    }

    /** Digests what the share is made from, which is far less than the share. */
    private static ContentKey key(BasisRequest request, Slab slab) {
        Lattice blocks = request.problem().mesh().blocks();
        ParcelWriter content = new ParcelWriter().region(slab.region()).box(new Box(0, 0, 0, blocks));
        content.integers(request.shapes().size());
        request.shapes().forEach(shape -> content.sparse(shape.density()));
        for (Probe probe : request.problem().probes()) {
            content.reals(probe.at().x(), probe.at().y(), probe.at().z());
        }
        request.problem().wellbores().forEach(well -> content.integers(well.cells()));
        ContentKey.Builder key = ContentKey.of("whole").add(content.build().key());
        Map<AuxiliaryBlock, ContentKey> known = new HashMap<>();
        for (AuxiliaryBlock block : slab.auxiliary().blocks()) {
            key.add(known.computeIfAbsent(
                    block, first -> ContentKey.of("loads").add(densities(first)).build()));
        }
        return key.build();
    }
}
