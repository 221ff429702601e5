package org.meander.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/**
 * A running Felix. Its cache is a temporary folder of its own, so processes do not meet, the installation may be
 * read-only, and no wiring outlives the process.
 */
final class Container {
    /** Felix's handlers of URLs take time to set up, and are global to the JVM. */
    static final String URL_HANDLERS = "felix.service.urlhandlers";

    private static final long STOP_MILLIS = 2000;

    private final Framework framework;
    private final Path storage;
    private final LinkedBundles linked;

    /** A service with its interface, which only the bundles can see. */
    record Service(Class<?> type, Object object) {}

    private Container(Framework framework, Path storage, LinkedBundles linked) {
        this.linked = linked;
        this.framework = framework;
        this.storage = storage;
    }

    /** Starts an empty framework. A system property overrides the framework property of the same name. */
    static Container start(Map<String, String> properties, LinkedBundles linked) throws IOException, BundleException {
        Path storage = Files.createTempDirectory("meander-");
        Map<String, String> all = new HashMap<>(properties);
        all.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        all.put("felix.fileinstall.tmpdir", storage.resolve("fileinstall").toString());
        all.put("felix.cache.locking", "false");
        all.put("felix.systempackages.calculate.uses", "false");
        // The engine names a failed component and its cause, so the stack traces of these two are off.
        all.put("felix.log.level", "0");
        all.put("ds.log.enabled", "false");
        if (VectorModule.load()) {
            all.merge(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, VectorModule.NAME, (a, b) -> a + "," + b);
        }
        if (!linked.wired()) {
            all.put(Constants.FRAMEWORK_SYSTEMPACKAGES, "org.osgi.framework");
            all.put(Constants.FRAMEWORK_SYSTEMCAPABILITIES, "");
            all.put("felix.resolver.parallelism", "1");
        }
        all.replaceAll(System::getProperty);
        Framework framework = new FrameworkFactory().newFramework(all, linked);
        framework.start();
        return new Container(framework, storage, linked);
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    Bundle install(Path jar) throws BundleException {
        return context().installBundle(linked.location(jar));
    }

    /** Installs bundles that the container was not started with. */
    List<Bundle> installLate(List<Path> jars) throws IOException, BundleException {
        linked.admit(jars);
        return Startup.install(this, jars);
    }

    /** Offers the bundles a service of the launcher's, which they find by its property {@code meander.role}. */
    void register(Class<?> type, String role, Object service) {
        context().registerService(type.getName(), service, FrameworkUtil.asDictionary(Map.of("meander.role", role)));
    }

    boolean running() {
        return framework.getState() == Bundle.ACTIVE;
    }

    /**
     * Finds a service.
     *
     * @throws IllegalStateException if there is none
     */
    Service service(String type, @Nullable String filter) {
        try {
            ServiceReference<?>[] references = context().getAllServiceReferences(type, filter);
            Object object = references == null ? null : context().getService(references[0]);
            if (references == null || object == null) {
                throw new IllegalStateException("no bundle provides " + type + "; the installation is incomplete");
            }
            return new Service(references[0].getBundle().loadClass(type), object);
        } catch (InvalidSyntaxException | ClassNotFoundException e) {
            throw new IllegalArgumentException(type + " " + filter, e);
        }
    }

    /** Stops the framework, waiting a moment at most, and removes its cache. */
    void stop() throws IOException {
        try {
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (BundleException e) {
            throw new IOException("cannot stop the framework", e);
        } finally {
            removeCache();
        }
    }

    /** Enough for a process that is about to exit, if no bundle holds anything outside it. */
    void removeCache() {
        remove(storage.toFile());
    }

    private static void remove(File file) {
        // A link is deleted at once, so it is never followed.
        File[] inside = file.delete() ? null : file.listFiles();
        if (inside != null) {
            for (File entry : inside) {
                remove(entry);
            }
            file.delete();
        }
    }
}
