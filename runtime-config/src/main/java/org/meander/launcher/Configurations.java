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
 * The {@code PID.cfg} files of some folders. Single commands, the shell and {@link Embedded} all read them here, so a
 * file means the same to each. {@code PID~NAME.cfg} is one of several configurations of a factory.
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
        byte[] bytes = Files.readAllBytes(file);
        // Windows PowerShell writes UTF-16, whose byte-order mark starts with a byte that UTF-8 never has.
        boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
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

    void applyTo(Container container) throws ReflectiveOperationException {
        replace(new Configurations(Map.of()), container);
    }

    /** Makes the changes that lead from earlier configurations to these. */
    void replace(Configurations earlier, Container container) throws ReflectiveOperationException {
        for (String pid : earlier.byPid.keySet()) {
            if (!byPid.containsKey(pid)) {
                Container.Service configuration = find(pid, container);
                configuration.type().getMethod("delete").invoke(configuration.object());
            }
        }
        for (Map.Entry<String, Properties> entry : byPid.entrySet()) {
            if (!entry.getValue().equals(earlier.byPid.get(entry.getKey()))) {
                Container.Service configuration = find(entry.getKey(), container);
                configuration
                        .type()
                        .getMethod("update", Dictionary.class)
                        .invoke(configuration.object(), entry.getValue());
            }
        }
    }

    private static Container.Service find(String pid, Container container) throws ReflectiveOperationException {
        Container.Service admin = container.service(ADMIN, null);
        int name = pid.indexOf('~');
        Object configuration = name < 0
                ? admin.type()
                        .getMethod("getConfiguration", String.class, String.class)
                        .invoke(admin.object(), pid, "?")
                : admin.type()
                        .getMethod("getFactoryConfiguration", String.class, String.class, String.class)
                        .invoke(admin.object(), pid.substring(0, name), pid.substring(name + 1), "?");
        return new Container.Service(
                Class.forName(CONFIGURATION, false, admin.type().getClassLoader()), configuration);
    }
}
