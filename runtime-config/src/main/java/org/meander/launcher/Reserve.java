package org.meander.launcher;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.meander.launcher.Installation.Group;
import org.osgi.framework.BundleException;

/**
 * The bundles that are slow to start and seldom used. The engine and the commands run this service when they miss a
 * provider, and then look again.
 */
final class Reserve implements Runnable {
    private final Installation installation;
    private final Container container;
    private volatile boolean started;

    private Reserve(Installation installation, Container container) {
        this.installation = installation;
        this.container = container;
    }

    static Reserve offer(Installation installation, Container container) {
        Reserve reserve = new Reserve(installation, container);
        container.register(Runnable.class, "reserve", reserve);
        return reserve;
    }

    /** Starts the bundles, once. Their providers are registered when it returns. */
    @Override
    public synchronized void run() {
        if (started) {
            return;
        }
        started = true;
        try {
            Startup.start(
                    container,
                    container.installLate(installation.bundles(List.of(Group.CLUSTER))),
                    new Configurations(Map.of()));
        } catch (IOException | BundleException | ReflectiveOperationException e) {
            throw new IllegalStateException(
                    TemporaryFolder.problem().orElse("cannot start the bundles that were kept in reserve: " + e), e);
        }
    }

    boolean started() {
        return started;
    }
}
