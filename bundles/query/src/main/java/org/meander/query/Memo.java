package org.meander.query;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed when first needed, and kept. Threads that arrive together each compute it: a lock would be
 * held while the computation waits for workers that may want the same value.
 */
final class Memo<T> {
    private final Supplier<T> compute;
    private volatile @Nullable T value;

    Memo(Supplier<T> compute) {
        this.compute = compute;
    }

    T get() {
        T known = value;
        if (known == null) {
            known = compute.get();
            value = known;
        }
        return known;
    }
}
