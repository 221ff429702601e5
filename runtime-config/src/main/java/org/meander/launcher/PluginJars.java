package org.meander.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.osgi.framework.Constants;

/**
 * Names the jars in some folders that are damaged or are no bundles. Felix File Install passes over them in silence,
 * and {@code services} cannot find them in the container.
 */
final class PluginJars implements Supplier<List<String>> {
    static final String NO_BUNDLE = "it is not a bundle: its manifest has no Bundle-SymbolicName";

    private final List<Path> folders;
    private Map<Revision, Optional<String>> known = Map.of();

    private record Revision(Path jar, long size, long modified) {}

    private PluginJars(List<Path> folders) {
        this.folders = folders;
    }

    static PluginJars offer(List<Path> folders, Container container) {
        PluginJars jars = new PluginJars(folders);
        container.register(Supplier.class, "problems", jars);
        return jars;
    }

    /** A sentence for each bad jar. */
    @Override
    public List<String> get() {
        return faults().stream().map(fault -> "The " + fault + ".").toList();
    }

    /** The same without their first word. A jar is read again only when it has changed. */
    synchronized List<String> faults() {
        Map<Revision, Optional<String>> now = new HashMap<>();
        List<String> faults = new ArrayList<>();
        for (Path folder : folders) {
            try {
                for (Path jar : Installation.files(folder, ".jar")) {
                    Revision revision = new Revision(
                            jar, jar.toFile().length(), jar.toFile().lastModified());
                    Optional<String> fault = known.containsKey(revision) ? known.get(revision) : fault(jar);
                    now.put(revision, fault);
                    fault.ifPresent(reason -> faults.add("plugin " + jar + " cannot run: " + reason));
                }
            } catch (IOException e) {
                faults.add("folder " + folder + " cannot be read: " + e);
            }
        }
        known = now;
        return faults;
    }

    static Optional<String> fault(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                CRC32 sum = new CRC32();
                try (InputStream content = new CheckedInputStream(jar.getInputStream(entry), sum)) {
                    content.transferTo(OutputStream.nullOutputStream());
                }
                if (sum.getValue() != entry.getCrc()) {
                    return Optional.of("it is damaged (the checksum of " + entry.getName() + " is wrong)");
                }
            }
            Manifest manifest = jar.getManifest();
            return manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null
                    ? Optional.of(NO_BUNDLE)
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.of("it is damaged or cannot be read (" + e.getMessage() + ")");
        }
    }
}
