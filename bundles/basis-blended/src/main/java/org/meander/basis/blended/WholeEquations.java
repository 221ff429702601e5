package org.meander.basis.blended;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.method.BasisRequest;
import org.meander.api.patch.Parcel;
import org.meander.api.problem.Box;
import org.meander.numerics.Functionals;
import org.meander.numerics.ParcelWriter;
import org.meander.numerics.SlabFunctionals;

/**
 * A slab's equations and functionals on the whole domain: all that its build needs but for the slab before.
 *
 * @param steady the functionals but for the data rows, which are zero here
 * @param data the functionals that change from slab to slab in a resting medium too: the source and the boundary loads
 * @param content the region and the steady functionals
 * @param equalSlabs how many slabs just before this one have its content
 */
record WholeEquations(
        Slab slab,
        SlabFunctionals.Share share,
        Functionals steady,
        Functionals data,
        Parcel content,
        ContentKey key,
        int equalSlabs) {
    static WholeEquations of(BasisRequest request, @Nullable WholeEquations before) {
        Slab slab = new Slab(request, before == null ? null : before.slab, false);
        SlabFunctionals functionals = slab.functionals();
        SlabFunctionals.Share share =
                functionals.on(new Box(0, 0, 0, request.problem().mesh().blocks()));
        Functionals steady = share.functionals().without(functionals.sourceRow(), functionals.firstShapeRow());
        Functionals data = share.functionals().rows(functionals.sourceRow(), functionals.firstShapeRow());
        Parcel content = new ParcelWriter()
                .region(slab.region())
                .integers(functionals.sourceRow())
                .functionals(steady)
                .build();
        // Comparing is much faster than digesting.
        if (before != null
                && same(content.integers(), before.content.integers())
                && same(content.reals(), before.content.reals())) {
            return new WholeEquations(slab, share, steady, data, content, before.key, before.equalSlabs + 1);
        }
        return new WholeEquations(slab, share, steady, data, content, content.key(), 0);
    }

    private static boolean same(List<?> arrays, List<?> others) {
        return Arrays.deepEquals(arrays.toArray(), others.toArray());
    }
}
