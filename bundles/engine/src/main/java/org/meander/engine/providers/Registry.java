package org.meander.engine.providers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** The services that are registered now. Safe for several threads. */
public final class Registry {
    /** How long the new version of a provider may take to appear. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final List<Offer<?>> offers = new ArrayList<>();
    private final Runnable reserve;

    /** For each provider whose bundle is being updated, the time until which jobs wait for it. */
    private final Map<String, Long> awaited = new HashMap<>();

    /** Takes what registers the providers that are started only when a job misses one. */
    public Registry(Runnable reserve) {
        this.reserve = reserve;
    }

    public synchronized void add(Offer<?> offer) {
        offers.add(offer);
        awaited.remove(offer.role());
        notifyAll();
    }

    public synchronized void remove(Offer<?> offer) {
        offer.withdraw();
        offers.remove(offer);
        if (offer.updated()) {
            awaited.put(offer.role(), System.nanoTime() + PATIENCE.toNanos());
        }
    }

    /**
     * What is registered once no update is under way. A job that started in the midst of one would be refused, or
     * would take another provider in silence.
     *
     * @param defaults the configured name for some kinds, by their keys
     */
    public Catalog snapshot(Map<String, String> defaults) {
        return new Catalog(settled(), defaults, () -> {
            reserve.run();
            return settled();
        });
    }

    private synchronized List<Offer<?>> settled() {
        long latest = System.nanoTime() + 2 * PATIENCE.toNanos();
        while (true) {
            long now = System.nanoTime();
            awaited.values().removeIf(until -> until - now <= 0);
            if (awaited.isEmpty() || latest - now <= 0) {
                return List.copyOf(offers);
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, awaited.values().iterator().next() - now);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("cancelled");
            }
        }
    }
}
