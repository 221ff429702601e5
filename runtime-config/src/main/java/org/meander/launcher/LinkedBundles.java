package org.meander.launcher;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Has the framework take the classes of a bundle from the class path, if its jar is there (OSGi Connect).
 *
 * <p>The virtual machine maps such classes from its archive with their lambdas already linked, which it cannot do for a
 * bundle's own class loader. They cannot be updated, so this is for a process that runs one command.
 */
final class LinkedBundles implements ModuleConnector {
    static final LinkedBundles NONE = new LinkedBundles(Map.of(), true);

    private static final String SCHEME = "linked:";

    private final Map<Path, ClassLoader> loaders;
    private final boolean wired;

    private LinkedBundles(Map<Path, ClassLoader> loaders, boolean wired) {
        this.loaders = loaders;
        this.wired = wired;
    }

    /**
     * Links those of the bundles that are on the class path. If that is all of them, and no plugins are to come, nothing
     * needs their imports and exports, and the framework is spared the wiring.
     */
    static LinkedBundles among(List<Path> bundles, boolean plugins) {
        Map<Path, ClassLoader> loaders = new ConcurrentHashMap<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, 0)) {
            loaders.put(Path.of(entry).toAbsolutePath(), ClassLoader.getSystemClassLoader());
        }
        return new LinkedBundles(loaders, plugins || !loaders.keySet().containsAll(bundles));
    }

    /** Without wiring, bundles that come late can import nothing, so they share a loader that extends the class path. */
    void admit(List<Path> late) throws MalformedURLException {
        if (wired) {
            return;
        }
        URL[] urls = new URL[late.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = late.get(i).toUri().toURL();
        }
        ClassLoader loader = new URLClassLoader(urls, ClassLoader.getSystemClassLoader());
        late.forEach(jar -> loaders.put(jar, loader));
    }

    /** Whether the bundles' packages are imported and exported. */
    boolean wired() {
        return wired;
    }

    /** The location to install a jar under. Any that is not linked is read where it lies, with no copy. */
    String location(Path jar) {
        return loaders.containsKey(jar)
                ? SCHEME + jar
                : "reference:" + jar.toUri().toASCIIString().replace("file:///", "file:/");
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<ConnectModule> connect(String location) {
        if (!location.startsWith(SCHEME)) {
            return Optional.empty();
        }
        Path jar = Path.of(location.substring(SCHEME.length()));
        ClassLoader loader = Objects.requireNonNull(loaders.get(jar));
        return Optional.of(() -> new LinkedJar(jar.toFile(), loader, wired));
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }
}
