package org.meander.engine.cache;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meander.engine.providers.Offer;

/** Keeps results within a number of bytes, and lets the least recently used go first. Safe for several threads. */
public final class StageCache {
    /** What an entry is charged beyond its arrays, so that small ones are bounded too. */
    private static final long OVERHEAD = 4096;

    private final Map<String, Item> items = new LinkedHashMap<>(16, 0.75f, true);
    private long capacity;
    private long bytes;

    private record Item(Object value, long bytes, Set<Offer<?>> providers) {}

    public synchronized long capacity() {
        return capacity;
    }

    public synchronized void resize(long newCapacity) {
        capacity = newCapacity;
        shrinkTo(capacity);
    }

    public synchronized <T> Optional<T> get(StageKey key, Class<T> type) {
        return Optional.ofNullable(items.get(key.content().hex())).map(item -> type.cast(item.value()));
    }

    /** Keeps a value unless it is too large, or one of its providers went while it was computed. */
    public synchronized void put(StageKey key, Object value, long size) {
        Item item = new Item(value, size + OVERHEAD, key.providers());
        if (item.bytes() > capacity || key.providers().stream().anyMatch(Offer::withdrawn)) {
            return;
        }
        Item replaced = items.put(key.content().hex(), item);
        bytes += item.bytes() - (replaced == null ? 0 : replaced.bytes());
        shrinkTo(capacity);
    }

    /** Forgets all that a withdrawn provider had a part in, so that its class loader can be collected. */
    public synchronized void drop(Offer<?> provider) {
        items.values().removeIf(item -> item.providers().contains(provider));
        bytes = items.values().stream().mapToLong(Item::bytes).sum();
    }

    /** Lets entries go until they take at most this many bytes. */
    public synchronized void shrinkTo(long most) {
        for (Iterator<Item> oldest = items.values().iterator(); bytes > most && oldest.hasNext(); ) {
            bytes -= oldest.next().bytes();
            oldest.remove();
        }
    }
}
