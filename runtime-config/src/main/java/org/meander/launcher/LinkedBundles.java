package org.meander.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    static final LinkedBundles NONE = new LinkedBundles(Set.of(), true);

    private static final String SCHEME = "linked:";

    private final Set<Path> jars;
    private final boolean wired;

    private LinkedBundles(Set<Path> jars, boolean wired) {
        this.jars = jars;
        this.wired = wired;
    }

    /**
     * Links those of the bundles that are on the class path. If that is all of them, and no others are to come, nothing
     * needs their imports and exports, and the framework is spared the wiring.
     */
    static LinkedBundles among(List<Path> bundles, boolean othersToCome) {
        Set<Path> jars = new HashSet<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, 0)) {
            jars.add(Path.of(entry).toAbsolutePath());
        }
        return new LinkedBundles(jars, othersToCome || !jars.containsAll(bundles));
    }

    /** Whether the bundles' packages are imported and exported. */
    boolean wired() {
        return wired;
    }

    /** The location to install a jar under. Any that is not linked is read where it lies, with no copy. */
    String location(Path jar) {
        return jars.contains(jar)
                ? SCHEME + jar
                : "reference:" + jar.toUri().toASCIIString().replace("file:///", "file:/");
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<ConnectModule> connect(String location) {
        return location.startsWith(SCHEME)
                ? Optional.of(() -> new LinkedJar(new File(location.substring(SCHEME.length())), wired))
                : Optional.empty();
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }
}
