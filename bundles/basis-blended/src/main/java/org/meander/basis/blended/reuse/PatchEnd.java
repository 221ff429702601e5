package org.meander.basis.blended.reuse;

import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.basis.blended.patch.PatchProblem;
import org.meander.basis.blended.store.Store;
import org.meander.basis.blended.store.Stored;

/** The {@link PatchProblem.Ends} of a patch, with the large one in a store. */
public record PatchEnd(Stored own, @Nullable Matrix lift, Matrix inverse) {

    static PatchEnd of(PatchProblem.Ends ends, Store store) {
        return new PatchEnd(store.put(ends.own()), ends.lift(), ends.inverse());
    }
}
