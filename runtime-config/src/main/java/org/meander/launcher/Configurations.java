package org.meander.launcher;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Dictionary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * The {@code PID.cfg} files of some folders, for a one-shot command. It must see them before it starts, which a watched
 * folder does not promise.
 */
record Configurations(Map<String, Properties> byPid) {
    private static final String ENDING = ".cfg";
    private static final String ADMIN = "org.osgi.service.cm.ConfigurationAdmin";
    private static final String CONFIGURATION = "org.osgi.service.cm.Configuration";

    /** A file replaces one of the same name in an earlier folder. Files that set nothing are left out. */
    static Configurations read(List<Path> folders) throws IOException {
        Map<String, Properties> byPid = new LinkedHashMap<>();
        for (Path folder : folders) {
            for (Path file : Installation.files(folder, ENDING)) {
                String name = file.getFileName().toString();
                Properties properties = load(file);
                if (!properties.isEmpty()) {
                    byPid.put(name.substring(0, name.length() - ENDING.length()), properties);
                }
            }
        }
        return new Configurations(byPid);
    }

    private static Properties load(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(text));
        } catch (IllegalArgumentException e) {
            throw new UsageException(file + ": " + e.getMessage() + " Write a backslash as \\\\.");
        }
        properties.replaceAll((key, value) -> value.toString().strip());
        return properties;
    }

    boolean isEmpty() {
        return byPid.isEmpty();
    }

    boolean mentionCluster() {
        return Invocation.mentionsCluster(byPid.toString());
    }

    void applyTo(Container container) throws ReflectiveOperationException {
        for (Map.Entry<String, Properties> entry : byPid.entrySet()) {
            Container.Service admin = container.service(ADMIN, null);
            Object configuration = admin.type()
                    .getMethod("getConfiguration", String.class, String.class)
                    .invoke(admin.object(), entry.getKey(), "?");
            Class.forName(CONFIGURATION, false, admin.type().getClassLoader())
                    .getMethod("update", Dictionary.class)
                    .invoke(configuration, entry.getValue());
        }
    }
}
