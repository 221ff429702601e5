package org.meander.launcher;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;

/** Sets Felix File Install on the shell's folders, and reports in one line each what it does there. */
final class WatchedFolders extends Handler implements BundleListener {
    /** Held here because the log manager forgets the settings of a logger that nobody holds. */
    private static final Logger FILE_INSTALL = Logger.getLogger("fileinstall");

    private final PrintStream err;

    /** File Install retries a failed bundle, and logs the failure each time. */
    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    private WatchedFolders(PrintStream err) {
        this.err = err;
    }

    /** The framework properties that make File Install watch those of the folders that exist. */
    static Map<String, String> properties(List<Path> folders) {
        List<String> names =
                folders.stream().filter(Files::isDirectory).map(Path::toString).toList();
        for (String name : names) {
            if (name.contains(",")) {
                throw new UsageException("the shell cannot watch " + name + ", whose path has a comma; name another"
                        + " folder with MEANDER_DEPLOY, MEANDER_ETC or --plugins");
            }
        }
        return Map.of(
                "felix.fileinstall.dir", String.join(",", names),
                "meander.watched", names.stream().collect(Collectors.joining(System.lineSeparator())),
                "felix.fileinstall.filter", ".*\\.(jar|cfg)",
                "felix.fileinstall.poll", "250",
                "felix.fileinstall.noInitialDelay", "true",
                "felix.fileinstall.enableConfigSave", "false",
                "felix.fileinstall.log.default", "JUL",
                "felix.fileinstall.log.level", "2");
    }

    static void reportTo(PrintStream err, Container container) {
        WatchedFolders folders = new WatchedFolders(err);
        FILE_INSTALL.setUseParentHandlers(false);
        FILE_INSTALL.addHandler(folders);
        container.context().addBundleListener(folders);
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        Bundle bundle = event.getBundle();
        if (!bundle.getLocation().startsWith("file:")) {
            return;
        }
        String name = bundle.getSymbolicName() + " " + bundle.getVersion();
        switch (event.getType()) {
            case BundleEvent.STARTED -> err.println("Started " + name);
            case BundleEvent.UNINSTALLED -> err.println("Removed " + name);
            case BundleEvent.INSTALLED, BundleEvent.UPDATED -> reported.clear();
            default -> {}
        }
    }

    @Override
    public void publish(LogRecord entry) {
        if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
            String message = entry.getMessage();
            int path = message.indexOf('/');
            String line = entry.getThrown() == null || path < 0
                    ? "meander: warning: " + message
                    : Plugins.warning(message.substring(path), entry.getThrown());
            if (reported.add(line)) {
                err.println(line);
            }
        }
    }

    @Override
    public void flush() {
        err.flush();
    }

    @Override
    public void close() {}
}
