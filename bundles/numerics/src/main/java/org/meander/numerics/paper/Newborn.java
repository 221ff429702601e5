package org.meander.numerics.paper;

import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.numerics.ParcelReader;
import org.meander.numerics.ParcelWriter;

/**
 * What depends on one patch and slab alone, and so serves every time window that holds the slab.
 *
 * @param functions the generation that is born in the slab
 * @param moments {@code S = C D⁻¹ L}
 * @param inverse of S, with zero rows and columns for dependent moments
 */
public record Newborn(Generation functions, Matrix moments, Matrix inverse) {
    static void pack(@Nullable Newborn newborn, ParcelWriter writer) {
        writer.integers(newborn == null ? 0 : 1);
        if (newborn != null) {
            newborn.functions.pack(writer);
            writer.matrix(newborn.moments).matrix(newborn.inverse);
        }
    }

    static @Nullable Newborn unpack(ParcelReader reader) {
        return reader.integer() == 0 ? null : new Newborn(Generation.unpack(reader), reader.matrix(), reader.matrix());
    }
}
