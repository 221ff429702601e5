package org.meander.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Starts the bundles of {@code --plugins} folders. One that fails is named, and the command goes on without it. */
final class Plugins {
    private static final Pattern MISSING_PACKAGE = Pattern.compile(
            "Unresolved requirements: .*?\\(osgi\\.wiring\\.package=([^)]+)\\)(?:\\(version>=([^)]+)\\))?");

    private Plugins() {}

    static void start(List<Path> folders, Container container, Reserve reserve, PrintStream err) throws IOException {
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path folder : folders) {
            for (Path jar : Installation.files(folder, ".jar")) {
                try {
                    installed.put(jar, container.install(jar));
                } catch (BundleException e) {
                    err.println(warning(jar.toString(), PluginJars.fault(jar).orElse(reason(e))));
                }
            }
        }
        installed.forEach((jar, bundle) -> {
            try {
                if (bundle.getSymbolicName() == null) {
                    throw new BundleException(PluginJars.NO_BUNDLE);
                }
                if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                    start(bundle, reserve);
                }
            } catch (BundleException e) {
                err.println(warning(jar.toString(), e));
            }
        });
    }

    private static void start(Bundle bundle, Reserve reserve) throws BundleException {
        try {
            bundle.start();
        } catch (BundleException e) {
            if (bundle.getState() != Bundle.INSTALLED) {
                throw e;
            }
            // It does not resolve, and a bundle in reserve may have the package that it lacks.
            reserve.run();
            bundle.start();
        }
    }

    /** One line that names a plugin and says why it is not running. */
    static String warning(String plugin, Throwable failure) {
        return warning(plugin, reason(failure));
    }

    private static String warning(String plugin, String reason) {
        return "meander: warning: the plugin " + plugin + " is not running: " + reason;
    }

    private static String reason(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        Matcher missing = MISSING_PACKAGE.matcher(message);
        if (missing.find()) {
            String version = missing.group(2) == null ? "" : " " + missing.group(2);
            return "it needs the package " + missing.group(1) + version + ", which no bundle provides";
        }
        Throwable cause = failure.getCause();
        return cause == null ? message : message + " (" + cause + ")";
    }
}
