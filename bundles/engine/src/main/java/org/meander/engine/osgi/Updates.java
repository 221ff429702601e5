package org.meander.engine.osgi;

import org.osgi.framework.Bundle;
import org.osgi.framework.startlevel.BundleStartLevel;

/** Tells an update of a bundle from its stop. Its services go in the same way in both. */
final class Updates {
    private Updates() {}

    /** An update or a refresh stops a bundle but leaves it marked as started. A stop or an uninstall clears that mark. */
    static boolean underWay(Bundle bundle) {
        try {
            return bundle.getState() == Bundle.STOPPING
                    && bundle.adapt(BundleStartLevel.class).isPersistentlyStarted();
        } catch (IllegalArgumentException | IllegalStateException uninstalled) {
            return false;
        }
    }
}
