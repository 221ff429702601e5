package org.meander.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Fills a container with the bundles of an installation. */
final class Startup {
    private static final String SCR = "org.apache.felix.scr";

    private Startup() {}

    static List<Bundle> install(Container container, List<Path> jars) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            bundles.add(container.install(jar));
        }
        return bundles;
    }

    /**
     * Starts Felix's services and the bundles with components; libraries resolve when they are needed. Declarative
     * Services goes last: it then finds every component and its configuration at once, and has wired them all when this
     * method returns.
     */
    static void start(Container container, List<Bundle> bundles, Configurations configurations)
            throws BundleException, ReflectiveOperationException {
        for (Bundle bundle : bundles) {
            String name = String.valueOf(bundle.getSymbolicName());
            boolean hasComponents = bundle.getHeaders("").get("Service-Component") != null;
            if (hasComponents || (name.startsWith("org.apache.felix.") && !name.equals(SCR))) {
                bundle.start();
            }
        }
        configurations.applyTo(container);
        for (Bundle bundle : bundles) {
            if (SCR.equals(bundle.getSymbolicName())) {
                bundle.start();
            }
        }
    }
}
