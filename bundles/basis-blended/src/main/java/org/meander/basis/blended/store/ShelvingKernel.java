package org.meander.basis.blended.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.numerics.fine.ForwardingKernel;

/** A kernel that keeps its factors in a store, and fetches one from there when its matrix comes again. */
public final class ShelvingKernel extends ForwardingKernel implements AutoCloseable {

    private final Store store;
    private final Map<ContentKey, Shelved> factors = new ConcurrentHashMap<>();
    private final Set<ContentKey> used = ConcurrentHashMap.newKeySet();

    private record Shelved(Supplier<Factor> factor, List<Stored> values) {}

    /** Closes the store when it is closed itself. */
    public ShelvingKernel(Kernel kernel, Store store) {
        super(kernel);
        this.store = store;
    }

    @Override
    public Factor factor(StencilMatrix matrix, @Nullable Factor previous, Workers workers) {
        Lattice nodes = matrix.nodes();
        ContentKey key = ContentKey.of("factor")
                .add(new int[] {nodes.nx(), nodes.ny(), nodes.nz()})
                .add(matrix.values())
                .build();
        used.add(key);
        Shelved known = factors.get(key);
        if (known != null) {
            return known.factor().get();
        }
        Factor factor = kernel.factor(matrix, previous, workers);
        List<Stored> values = new ArrayList<>();
        factor.shelve(array -> {
                    Stored stored = store.put(Matrix.column(array));
                    values.add(stored);
                    return () -> stored.read().data();
                })
                .ifPresent(shelved -> factors.put(key, new Shelved(shelved, values)));
        return factor;
    }

    /** Forgets the factors that were not asked for since the last call. No other thread may use the kernel meanwhile. */
    public void forgetUnused() {
        factors.keySet().retainAll(used);
        used.clear();
        store.retainOnly(factors.values().stream()
                .flatMap(shelved -> shelved.values().stream())
                .collect(Collectors.toSet()));
    }

    @Override
    public void close() {
        factors.clear();
        store.close();
    }
}
