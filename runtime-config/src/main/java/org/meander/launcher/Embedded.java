package org.meander.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.meander.launcher.Installation.Group;
import org.meander.launcher.boot.Host;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Meander inside a plain Java program that has the distribution's {@code lib/*} on its class path. Pass
 * {@code --add-modules jdk.incubator.vector} to the JVM for the SIMD kernel. Safe for several threads.
 */
public final class Embedded implements AutoCloseable {
    private final Container container;

    private Embedded(Container container) {
        this.container = container;
    }

    /** Starts the distribution that this class was loaded from. */
    public static Embedded start() throws IOException {
        return start(Host.installation());
    }

    /** Starts the distribution in a folder, with the configuration in its {@code etc}. */
    public static Embedded start(Path home) throws IOException {
        Installation installation = Installation.at(home.toAbsolutePath());
        Configurations configurations = Configurations.read(List.of(installation.etc()));
        try (JarFile api = new JarFile(installation.api().toFile())) {
            // The caller and the bundles must share the API's classes, so the framework exports the class path's.
            String packages = api.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
            Container container = Container.start(
                    Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, packages, Container.URL_HANDLERS, "false"),
                    LinkedBundles.NONE);
            try {
                List<Group> groups = List.of(Group.CONFIGURATION, Group.CORE);
                Startup.start(container, Startup.install(container, installation.bundles(groups)), configurations);
                Reserve.offer(installation, container);
            } catch (IOException | BundleException | ReflectiveOperationException | RuntimeException e) {
                container.stop();
                throw e;
            }
            return new Embedded(container);
        } catch (BundleException | ReflectiveOperationException e) {
            throw new IOException("cannot start Meander in " + home, e);
        }
    }

    /**
     * The service of one of the API's interfaces, which may be used until {@link #close()}.
     *
     * @throws IllegalStateException if there is none
     */
    public <T> T service(Class<T> type) {
        return type.cast(container.service(type.getName(), null).object());
    }

    /** Stops the bundles and removes their temporary files. */
    @Override
    public void close() throws IOException {
        container.stop();
    }
}
