package org.meander.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectContent;

/** The content of one of the {@link LinkedBundles}. */
final class LinkedJar implements ConnectContent {
    private static final List<String> WIRING = List.of(
            Constants.IMPORT_PACKAGE,
            Constants.EXPORT_PACKAGE,
            Constants.REQUIRE_CAPABILITY,
            Constants.PROVIDE_CAPABILITY);

    private final JarFile jar;
    private final ClassLoader loader;
    private final long modified;
    private final Map<String, String> headers = new HashMap<>();

    LinkedJar(File file, ClassLoader loader, boolean wired) {
        this.loader = loader;
        modified = file.lastModified();
        try {
            jar = new JarFile(file, false);
            Objects.requireNonNull(jar.getManifest(), "a manifest")
                    .getMainAttributes()
                    .forEach((name, value) -> headers.put(name.toString(), value.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file, e);
        }
        if (!wired) {
            WIRING.forEach(headers::remove);
        }
    }

    @Override
    public Optional<Map<String, String>> getHeaders() {
        return Optional.of(headers);
    }

    /** Leaves out the classes, which are most entries, and which the framework does not read. */
    @Override
    public Iterable<String> getEntries() {
        List<String> names = new ArrayList<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (!entry.getName().endsWith(".class")) {
                names.add(entry.getName());
            }
        }
        return names;
    }

    @Override
    public Optional<ConnectEntry> getEntry(String path) {
        JarEntry entry = jar.getJarEntry(path);
        return entry == null ? Optional.empty() : Optional.of(new Entry(entry));
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
        return Optional.of(loader);
    }

    @Override
    public void open() {}

    /** The class path holds the jar open in any case. */
    @Override
    public void close() {}

    private final class Entry implements ConnectEntry {
        private final JarEntry entry;

        Entry(JarEntry entry) {
            this.entry = entry;
        }

        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        /** The entry's own time would need the rules of the time zone loaded. */
        @Override
        public long getLastModified() {
            return modified;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
