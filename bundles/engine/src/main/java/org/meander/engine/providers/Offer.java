package org.meander.engine.providers;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One registration of a service. The service is created when first asked for, and then kept. */
public final class Offer<T> {
    private static final AtomicLong SERIAL = new AtomicLong();

    private final long serial = SERIAL.incrementAndGet();
    private final Kind<T> kind;
    private final String name;
    private final int ranking;
    private final String bundle;
    private final Supplier<?> source;
    private volatile @Nullable T service;
    private volatile boolean withdrawn;
    private volatile boolean updated;

    /**
     * Describes a service without creating it.
     *
     * @param bundle the symbolic name and version of its bundle
     * @param source creates the service; it gives null or throws if it cannot
     */
    public Offer(Kind<T> kind, String name, int ranking, String bundle, Supplier<?> source) {
        this.kind = kind;
        this.name = name;
        this.ranking = ranking;
        this.bundle = bundle;
        this.source = source;
    }

    /** Grows with each registration, so the provider of an updated bundle is never taken for the old one. */
    public long serial() {
        return serial;
    }

    public Kind<T> kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public int ranking() {
        return ranking;
    }

    public String bundle() {
        return bundle;
    }

    /** Whether the service has been unregistered. A job that holds it may go on using it. */
    public boolean withdrawn() {
        return withdrawn;
    }

    /** Whether the service goes because its bundle is being updated, so that a new version should follow. */
    public boolean updated() {
        return updated;
    }

    /** Says so, before the service is withdrawn. */
    public void markUpdated() {
        updated = true;
    }

    /** What all versions of one provider have in common. */
    String role() {
        return kind.key() + " " + name.toLowerCase(Locale.ROOT);
    }

    void withdraw() {
        withdrawn = true;
    }

    /**
     * The service.
     *
     * @throws ProviderFailure if it cannot be created
     */
    public T get() {
        T known = service;
        if (known != null) {
            return known;
        }
        // No lock is held here: the container takes its own, and gives the same object to all who ask.
        Object created;
        try {
            created = source.get();
        } catch (RuntimeException | LinkageError e) {
            throw new ProviderFailure(this, "could not be started: " + e, e);
        }
        if (created == null) {
            throw new ProviderFailure(this, "could not be started");
        }
        known = kind.type().cast(created);
        service = known;
        return known;
    }

    /** The name of the service's class, if it has been created. */
    Optional<String> className() {
        return Optional.ofNullable(service).map(created -> created.getClass().getName());
    }

    @Override
    public String toString() {
        return "the " + kind.noun() + (name.isEmpty() ? "" : " '" + name + "'") + " (bundle " + bundle + ")";
    }
}
