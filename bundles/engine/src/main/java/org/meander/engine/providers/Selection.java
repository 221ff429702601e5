package org.meander.engine.providers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.meander.api.InputException;
import org.meander.api.Option;
import org.meander.api.Progress;
import org.meander.api.Provider;
import org.meander.api.algebra.Kernel;
import org.meander.api.input.Setting;

/** The providers of one case, with the keys under {@code method} checked against what they declare. */
public final class Selection {
    /** The one key under {@code method} that the engine reads for itself, beside the names of providers. */
    public static final String TOLERANCE = "tolerance";

    private final Catalog catalog;
    private final Setting method;
    private final OptionalDouble tolerance;
    private final Map<Kind<?>, Offer<? extends Provider>> chosen = new LinkedHashMap<>();
    private final List<Offer<? extends Provider>> used = new ArrayList<>();

    /** Chooses, and has each provider validate its options. A kind with no provider is missed only when it is needed. */
    public Selection(Catalog catalog, Setting method, Progress progress) {
        this.catalog = catalog;
        this.method = method;
        for (Kind<? extends Provider> kind : Kind.SELECTABLE) {
            if (method.get(kind.key()).present() || !catalog.all(kind).isEmpty()) {
                chosen.put(kind, catalog.choose(kind, method));
            }
        }
        chosen.put(Kind.KERNEL, usableKernel(catalog, offer(Kind.KERNEL), progress));
        used.addAll(chosen.values());
        used.addAll(catalog.distinct(Kind.OUTPUT));
        checkKeys();
        tolerance = readTolerance(method.get(TOLERANCE));
        for (Offer<? extends Provider> provider : used) {
            catalog.repeats(provider).forEach(progress::note);
            catalog.run(provider, service -> service.validate(method));
        }
    }

    /** The wanted kernel if it can run here, or else the preferred one that can, with a note that says so. */
    public static Offer<Kernel> usableKernel(Catalog catalog, Offer<Kernel> wanted, Progress progress) {
        Optional<String> reason = catalog.call(wanted, Kernel::unavailable);
        if (reason.isEmpty()) {
            return wanted;
        }
        String why = reason.get().replaceFirst("\\.$", "");
        for (Offer<Kernel> other : catalog.distinct(Kind.KERNEL)) {
            if (catalog.call(other, Kernel::unavailable).isEmpty()) {
                progress.note("The kernel '" + wanted.name() + "' cannot run here (" + why + "); falling back to '"
                        + other.name() + "'.");
                return other;
            }
        }
        throw new InputException(wanted + " cannot run here (" + why + "), and no other kernel can");
    }

    /** The chosen provider of a kind. */
    @SuppressWarnings("unchecked") // Each offer is stored under its own kind.
    public <T extends Provider> Offer<T> offer(Kind<T> kind) {
        Offer<?> offer = chosen.get(kind);
        return offer == null ? catalog.first(kind) : (Offer<T>) offer;
    }

    /** The providers among which the engine may choose by their estimates: all, unless one is named or configured. */
    public <T extends Provider> List<Offer<T>> candidates(Kind<T> kind) {
        Offer<T> preferred = offer(kind);
        return catalog.leavesOpen(kind, method) ? catalog.distinct(kind) : List.of(preferred);
    }

    /** The name of the chosen provider of each kind, by the kind's key. */
    public Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        chosen.forEach((kind, offer) -> names.put(kind.key(), offer.name()));
        return names;
    }

    /** The largest error that the case allows, in percent, if it gives one. */
    public OptionalDouble tolerance() {
        return tolerance;
    }

    /** The key under {@code method} that gives the layers of the basis's patches, if it has one. */
    public Optional<String> layersKey() {
        return options(Kind.BASIS).stream()
                .filter(option -> option.refinement() == Option.Refinement.SPACE_LAYERS)
                .map(Option::key)
                .findFirst();
    }

    /** The options of the chosen provider of a kind. */
    public List<Option> options(Kind<? extends Provider> kind) {
        return options(offer(kind));
    }

    private List<Option> options(Offer<? extends Provider> provider) {
        return catalog.call(provider, service -> List.copyOf(service.options()));
    }

    private static OptionalDouble readTolerance(Setting given) {
        if (!given.present()) {
            return OptionalDouble.empty();
        }
        if (!(given.number() > 0)) {
            throw given.error("give the largest error in L2 as a positive number of percent, such as 0.5");
        }
        return OptionalDouble.of(given.number());
    }

    private void checkKeys() {
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        known.add(TOLERANCE);
        Kind.SELECTABLE.forEach(kind -> known.add(kind.key()));
        used.forEach(provider -> options(provider).forEach(option -> known.add(option.key())));
        method.entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                refuseIfOwned(key, value);
            }
        });
        method.allowOnly(known);
    }

    private void refuseIfOwned(String key, Setting value) {
        catalog.addReserve();
        for (Kind<? extends Provider> kind : Kind.SELECTABLE) {
            List<String> owners = catalog.distinct(kind).stream()
                    .filter(other -> declares(other, key))
                    .map(Offer::name)
                    .toList();
            if (!owners.isEmpty()) {
                String names = String.join(" or ", owners);
                throw value.error("this is an option of the " + kind.noun() + " " + names + ", but the case uses "
                        + offer(kind).name() + "; remove the key, or set method." + kind.key() + " to " + names);
            }
        }
    }

    private boolean declares(Offer<? extends Provider> provider, String key) {
        try {
            return options(provider).stream().anyMatch(option -> option.key().equalsIgnoreCase(key));
        } catch (ProviderFailure broken) {
            // A broken provider that the case does not use must not hide the case's own mistake.
            return false;
        }
    }
}
