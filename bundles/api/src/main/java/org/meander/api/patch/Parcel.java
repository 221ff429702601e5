package org.meander.api.patch;

import java.util.List;
import org.meander.api.ContentKey;

/**
 * The data or the result of a local problem: arrays of whole and of real numbers, in an order that its solver knows.
 * The arrays are shared: do not change them.
 */
public record Parcel(List<int[]> integers, List<double[]> reals) {
    public Parcel {
        integers = List.copyOf(integers);
        reals = List.copyOf(reals);
    }

    /** The memory that the arrays take. */
    public long bytes() {
        return integers.stream().mapToLong(array -> 4L * array.length).sum()
                + reals.stream().mapToLong(array -> 8L * array.length).sum();
    }

    /** Names the parcel by content. */
    public ContentKey key() {
        ContentKey.Builder key = ContentKey.of("parcel").add(integers.size());
        integers.forEach(key::add);
        reals.forEach(key::add);
        return key.build();
    }
}
