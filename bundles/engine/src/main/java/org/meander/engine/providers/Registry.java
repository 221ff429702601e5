package org.meander.engine.providers;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** The services that are registered now. Safe for several threads. */
public final class Registry {
    private final List<Offer<?>> offers = new CopyOnWriteArrayList<>();

    public void add(Offer<?> offer) {
        offers.add(offer);
    }

    public void remove(Offer<?> offer) {
        offer.withdraw();
        offers.remove(offer);
    }

    /**
     * What is registered at this moment.
     *
     * @param defaults the configured name for some kinds, by their keys
     */
    public Catalog snapshot(Map<String, String> defaults) {
        return new Catalog(List.copyOf(offers), defaults);
    }
}
