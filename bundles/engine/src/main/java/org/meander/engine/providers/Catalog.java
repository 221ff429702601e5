package org.meander.engine.providers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.meander.api.InputException;
import org.meander.api.input.Setting;

/**
 * The services that a job can choose from. Later registrations do not change it, unless the job would be
 * refused without them.
 */
public final class Catalog {
    private static final String AUTO = "auto";
    private static final String ADVICE = "; 'meander services' shows the providers and any bundle that is not working";

    /** From the highest ranking down, and the oldest first among equals, as OSGi orders services. */
    private volatile List<Offer<?>> offers;

    private final Map<String, String> defaults;

    private final Supplier<List<Offer<?>>> withReserve;

    Catalog(List<Offer<?>> offers, Map<String, String> defaults, Supplier<List<Offer<?>>> withReserve) {
        this.offers = ranked(offers);
        this.defaults = defaults;
        this.withReserve = withReserve;
    }

    private static List<Offer<?>> ranked(List<Offer<?>> offers) {
        List<Offer<?>> ranked = new ArrayList<>(offers);
        ranked.sort((a, b) -> a.ranking() == b.ranking()
                ? Long.compare(a.serial(), b.serial())
                : Integer.compare(b.ranking(), a.ranking()));
        return ranked;
    }

    /** Adds the providers that are started only when one is missed. No provider that it has is replaced. */
    public synchronized void addReserve() {
        Set<String> roles = offers.stream().map(Offer::role).collect(Collectors.toSet());
        List<Offer<?>> more = new ArrayList<>(offers);
        withReserve.get().stream()
                .filter(offer -> !roles.contains(offer.role()))
                .forEach(more::add);
        offers = ranked(more);
    }

    /** Every service of a kind, the preferred first. */
    @SuppressWarnings("unchecked") // An offer's kind has its type.
    public <T> List<Offer<T>> all(Kind<T> kind) {
        List<Offer<T>> found = new ArrayList<>();
        for (Offer<?> offer : offers) {
            if (offer.kind().equals(kind)) {
                found.add((Offer<T>) offer);
            }
        }
        return found;
    }

    /** The same without those whose name a preferred one has. */
    public <T> List<Offer<T>> distinct(Kind<T> kind) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Offer<T>> found = new ArrayList<>();
        for (Offer<T> offer : all(kind)) {
            if (names.add(offer.name())) {
                found.add(offer);
            }
        }
        return found;
    }

    /** The preferred service of a kind. */
    public <T> Offer<T> first(Kind<T> kind) {
        if (all(kind).isEmpty()) {
            addReserve();
        }
        List<Offer<T>> found = all(kind);
        if (found.isEmpty()) {
            throw new InputException("no " + kind.noun() + " is installed" + ADVICE);
        }
        return found.get(0);
    }

    /** The provider that the case names under {@code method}, or else the default. */
    public <T> Offer<T> choose(Kind<T> kind, Setting method) {
        Setting given = method.get(kind.key());
        if (!given.present() || given.text().equalsIgnoreCase(AUTO)) {
            return byDefault(kind);
        }
        if (named(kind, given.text()).isEmpty()) {
            addReserve();
        }
        if (all(kind).isEmpty()) {
            throw given.error("no " + kind.noun() + " is installed" + ADVICE);
        }
        try {
            return named(kind, given.choice(names(kind), "")).orElseThrow();
        } catch (InputException unknown) {
            throw new InputException(unknown.getMessage() + ADVICE, unknown);
        }
    }

    /** Whether neither the case nor the configuration names a provider. */
    public boolean leavesOpen(Kind<?> kind, Setting method) {
        Setting given = method.get(kind.key());
        return (!given.present() || given.text().equalsIgnoreCase(AUTO))
                && defaults.getOrDefault(kind.key(), AUTO).equalsIgnoreCase(AUTO);
    }

    /** The configured provider, or else the preferred one. */
    public <T> Offer<T> byDefault(Kind<T> kind) {
        String name = defaults.getOrDefault(kind.key(), AUTO);
        if (name.equalsIgnoreCase(AUTO)) {
            return first(kind);
        }
        if (named(kind, name).isEmpty()) {
            addReserve();
        }
        return named(kind, name)
                .orElseThrow(() -> new InputException("the configuration org.meander.engine sets " + kind.key() + " = "
                        + name + ", but no such " + kind.noun() + " is installed; use one of "
                        + String.join(", ", names(kind)) + ADVICE));
    }

    /** A sentence for each provider that is never used because this one has its name. */
    public List<String> repeats(Offer<?> used) {
        List<String> sentences = new ArrayList<>();
        for (Offer<?> other : all(used.kind())) {
            if (!other.equals(used) && other.name().equalsIgnoreCase(used.name())) {
                sentences.add("The bundle " + other.bundle() + " repeats the name of " + used
                        + ", which is used because it ranks higher or came first.");
            }
        }
        return sentences;
    }

    /** Calls a provider, and turns whatever goes wrong in it into a failure that names it or a provider that it called. */
    public <T, R> R call(Offer<T> provider, Function<T, R> work) {
        T service = provider.get();
        R result = attempt(provider, () -> work.apply(service));
        if (result == null) {
            throw new ProviderFailure(provider, "returned null");
        }
        return result;
    }

    /** The same for work with no result. */
    public <T> void run(Offer<T> provider, Consumer<T> work) {
        call(provider, service -> {
            work.accept(service);
            return Boolean.TRUE;
        });
    }

    private <R> R attempt(Offer<?> provider, Supplier<R> work) {
        try {
            return work.get();
        } catch (InputException | CancellationException | ProviderFailure | OutOfMemoryError known) {
            throw known;
        } catch (RuntimeException | Error e) {
            throw Blame.of(e, provider, offers);
        }
    }

    private <T> Optional<Offer<T>> named(Kind<T> kind, String name) {
        return all(kind).stream()
                .filter(offer -> offer.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private List<String> names(Kind<?> kind) {
        return distinct(kind).stream().map(Offer::name).toList();
    }
}
