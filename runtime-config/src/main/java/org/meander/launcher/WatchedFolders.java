package org.meander.launcher;

import java.io.PrintStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;

/** Sets Felix File Install on the jars in the shell's folders, and reports in one line each what it does there. */
final class WatchedFolders implements BundleListener, InvocationHandler {
    private static final String LOG_BUNDLE = "org.osgi.service.log";
    private static final String LOG_SERVICE = LOG_BUNDLE + ".LogService";
    private static final int LOG_WARNING = 2;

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
                "felix.fileinstall.dir",
                String.join(",", names),
                "meander.watched",
                String.join("\n", names),
                "felix.fileinstall.filter",
                ".*\\.jar",
                "felix.fileinstall.poll",
                String.valueOf(FolderWatch.POLL_MILLIS),
                "felix.fileinstall.noInitialDelay",
                "true",
                "felix.fileinstall.log.level",
                String.valueOf(LOG_WARNING));
    }

    /** File Install prints stack traces unless there is a log service, so this registers one. */
    static void reportTo(PrintStream err, Container container) throws ClassNotFoundException {
        WatchedFolders folders = new WatchedFolders(err);
        container.context().addBundleListener(folders);
        for (Bundle bundle : container.context().getBundles()) {
            if (LOG_BUNDLE.equals(bundle.getSymbolicName())) {
                Class<?> type = bundle.loadClass(LOG_SERVICE);
                Object log = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, folders);
                container.context().registerService(LOG_SERVICE, log, null);
            }
        }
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

    /** Serves the forms of {@code log([service,] level, message[, failure])}. */
    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
            throws ReflectiveOperationException {
        if (method.getDeclaringClass() == Object.class) {
            return method.invoke(this, arguments);
        }
        if (!method.getName().equals("log")) {
            throw new UnsupportedOperationException(method.getName());
        }
        int level = arguments[0] instanceof Integer ? 0 : 1;
        if ((Integer) arguments[level] <= LOG_WARNING) {
            warn(String.valueOf(arguments[level + 1]), arguments[arguments.length - 1]);
        }
        return null;
    }

    private void warn(String message, @Nullable Object detail) {
        int path = message.indexOf('/');
        String line = detail instanceof Throwable failure && path >= 0 && message.endsWith(".jar")
                ? Plugins.warning(message.substring(path), failure)
                : "meander: warning: " + message;
        if (reported.add(line)) {
            err.println(line);
        }
    }
}
