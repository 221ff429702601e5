package org.meander.executor.hazelcast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meander.api.Provider;
import org.meander.api.SolveException;
import org.meander.api.algebra.Kernel;
import org.meander.api.method.TimeScheme;
import org.meander.api.patch.PatchSolver;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * The providers with which a process can solve patches, and their versions. A worker gives the versions in its
 * greeting, and a build compares them with its own before it sends anything.
 *
 * <p>Keys are phrases such as {@code kernel simd}, which messages quote.
 */
final class Inventory implements AutoCloseable {
    /** The key of this bundle's own version, which stands for the message format and the shared numerics. */
    static final String EXECUTOR = "executor hazelcast";

    static final Kind<TimeScheme> SCHEME = new Kind<>("scheme", TimeScheme.class);
    static final Kind<Kernel> KERNEL = new Kind<>("kernel", Kernel.class);
    static final Kind<PatchSolver> SOLVER = new Kind<>("patch solver", PatchSolver.class);

    record Kind<T extends Provider>(String word, Class<T> type) {
        String key(String name) {
            return word + " " + name;
        }
    }

    private final Map<String, Provider> providers = new HashMap<>();
    private final Map<String, String> versions = new HashMap<>();
    private final List<Runnable> releases = new ArrayList<>();

    Inventory(String executorVersion) {
        versions.put(EXECUTOR, executorVersion);
    }

    /** Takes hold of the services that are registered now. Of two with one name the higher ranking wins. */
    static Inventory of(BundleContext context) {
        Inventory inventory = new Inventory(version(context.getBundle()));
        for (Kind<?> kind : List.of(SCHEME, KERNEL, SOLVER)) {
            inventory.addServices(kind, context);
        }
        return inventory;
    }

    <T extends Provider> Inventory add(Kind<T> kind, String name, T provider, String version) {
        providers.putIfAbsent(kind.key(name), provider);
        versions.putIfAbsent(kind.key(name), version);
        return this;
    }

    Map<String, String> versions() {
        return Map.copyOf(versions);
    }

    <T extends Provider> T get(Kind<T> kind, String name) {
        return kind.type().cast(require(providers, kind.key(name)));
    }

    /** Why a worker with other versions cannot stand in for this process, if it cannot. */
    Optional<String> objection(List<String> keys, Map<String, String> other) {
        for (String key : keys) {
            String here = require(versions, key);
            String there = other.get(key);
            if (there == null) {
                return Optional.of("it lacks the " + key);
            }
            if (!there.equals(here)) {
                return Optional.of("its " + key + " is " + there + ", and this build's is " + here);
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        try {
            releases.forEach(Runnable::run);
        } catch (IllegalStateException e) {
            // This bundle has stopped, and the framework has released its services.
        }
    }

    private <T extends Provider> void addServices(Kind<T> kind, BundleContext context) {
        for (ServiceReference<T> reference : bestFirst(kind.type(), context)) {
            Bundle bundle = reference.getBundle();
            T provider = context.getService(reference);
            releases.add(() -> context.ungetService(reference));
            boolean unusable =
                    provider instanceof Kernel kernel && kernel.unavailable().isPresent();
            if (bundle != null && provider != null && !unusable) {
                add(kind, String.valueOf(reference.getProperty(Provider.NAME)), provider, version(bundle));
            }
        }
    }

    private static <T> List<ServiceReference<T>> bestFirst(Class<T> type, BundleContext context) {
        try {
            List<ServiceReference<T>> references = new ArrayList<>(context.getServiceReferences(type, null));
            references.sort(Comparator.reverseOrder());
            return references;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("there is no filter to be wrong", e);
        }
    }

    private static String version(Bundle bundle) {
        return bundle.getSymbolicName() + " " + bundle.getVersion();
    }

    private static <T> T require(Map<String, T> entries, String key) {
        T entry = entries.get(key);
        if (entry == null) {
            throw new SolveException("no bundle registers the " + key + " as a service, which a cluster needs");
        }
        return entry;
    }
}
