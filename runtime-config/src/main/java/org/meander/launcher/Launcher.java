package org.meander.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntBiFunction;
import org.meander.launcher.Installation.Group;
import org.meander.launcher.boot.ChildProcess;
import org.meander.launcher.boot.Host;
import org.meander.launcher.boot.Terminal;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Starts the bundles that a command needs, runs it, and exits with its status. */
public final class Launcher {
    private static final long CANCEL_SECONDS = 3;

    /** Each spares a library a search, or classes that no command needs. */
    private static final Map<String, String> SHORTCUTS = Map.of(
            "javax.xml.parsers.SAXParserFactory", "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl",
            "picocli.disable.closures", "true",
            "picocli.converters.excludes", "java.(sql|time).*",
            "sun.reflect.inflationThreshold", "1000");

    private final Installation installation;
    private final Invocation invocation;
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final CountDownLatch finished = new CountDownLatch(1);

    private Launcher(Installation installation, Invocation invocation) {
        this.installation = installation;
        this.invocation = invocation;
    }

    /** The system property {@code meander.home} may name another installation than the one that holds this class. */
    public static void main(String[] arguments) {
        StandardOutput output = new StandardOutput();
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
        System.setErr(err);
        SHORTCUTS.forEach(System.getProperties()::putIfAbsent);
        HeadStart.begin();
        System.getProperties().putIfAbsent("meander.terminal", String.valueOf(Terminal.drawsProgress()));
        System.getProperties().putIfAbsent("meander.interactive", String.valueOf(Terminal.interactive()));
        int status = status(ChildProcess.join(List.of(arguments)));
        Optional<String> lost = output.failure();
        if (lost.isPresent()) {
            err.println("meander: cannot write to standard output: " + lost.get());
        }
        System.exit(status == 0 && lost.isPresent() ? 1 : status);
    }

    private static int status(List<String> arguments) {
        try {
            String named = System.getProperty("meander.home");
            Path home = named == null ? Host.installation() : Path.of(named).toAbsolutePath();
            return new Launcher(Installation.at(home), Invocation.parse(arguments)).run();
        } catch (UsageException e) {
            System.err.println("meander: " + e.getMessage());
            return 2;
        } catch (InvocationTargetException e) {
            System.err.println("meander: " + TemporaryFolder.problem().orElse(String.valueOf(e.getCause())));
            return 1;
        } catch (IOException | BundleException | ReflectiveOperationException | RuntimeException e) {
            // The framework's threads would keep the process alive if this one died.
            System.err.println("meander: " + TemporaryFolder.problem().orElse("cannot start: " + e));
            return 1;
        }
    }

    private int run() throws IOException, BundleException, ReflectiveOperationException {
        try {
            return invocation.opensShell() ? runShell() : runCommand();
        } finally {
            finished.countDown();
        }
    }

    private int runCommand() throws IOException, BundleException, ReflectiveOperationException {
        Configurations configurations = Configurations.read(withPlugins(installation.etc()));
        boolean plugins = !invocation.plugins().isEmpty();
        List<Group> groups = new ArrayList<>(List.of(Group.API, Group.CORE));
        if (plugins || !configurations.isEmpty()) {
            groups.add(Group.CONFIGURATION);
        }
        List<Path> jars = installation.bundles(groups);
        Container container = Container.start(
                Map.of("meander.oneshot", "true", Container.URL_HANDLERS, String.valueOf(plugins)),
                LinkedBundles.among(jars, plugins));
        Reserve reserve = Reserve.offer(installation, container);
        // The core bundles need not be stopped at the end, which saves a short command some time.
        closeAtExit(container, () -> plugins || reserve.started());
        Startup.start(container, Startup.install(container, jars), configurations);
        if (plugins) {
            PluginJars.offer(invocation.plugins(), container);
            Plugins.start(invocation.plugins(), container, reserve, err);
        }

        Container.Service commands = container.service("org.meander.api.Commands", null);
        Path directory = Path.of("").toAbsolutePath();
        boolean terminal = Boolean.getBoolean("meander.terminal");
        return (Integer) commands.type()
                .getMethod("execute", List.class, Path.class, PrintStream.class, PrintStream.class, boolean.class)
                .invoke(commands.object(), invocation.arguments(), directory, out, err, terminal);
    }

    private int runShell() throws IOException, BundleException, ReflectiveOperationException {
        List<Path> folders = withPlugins(installation.etc(), installation.deploy());
        Configurations configurations = Configurations.read(folders);
        Map<String, String> properties = new HashMap<>(WatchedFolders.properties(folders));
        // Gogo's own console would compete with ours for standard input.
        properties.put("gosh.args", "--nointeractive");
        // JLine catches Ctrl-C through sun.misc.Signal, which it does not import.
        properties.put("org.osgi.framework.bootdelegation", "sun.misc");
        Container container = Container.start(properties, LinkedBundles.NONE);
        closeAtExit(container, () -> true);
        List<Bundle> bundles = Startup.install(container, installation.bundles(List.of(Group.values())));
        WatchedFolders.reportTo(err, container);
        Startup.start(container, bundles, configurations);
        new FolderWatch(folders, configurations, container, err).start();
        @SuppressWarnings("unchecked") // The role stands for the types.
        ToIntBiFunction<PrintStream, PrintStream> console = (ToIntBiFunction<PrintStream, PrintStream>) container
                .service(ToIntBiFunction.class.getName(), "(meander.role=console)")
                .object();
        return console.applyAsInt(out, err);
    }

    private List<Path> withPlugins(Path... folders) {
        List<Path> all = new ArrayList<>(List.of(folders));
        all.addAll(invocation.plugins());
        return all;
    }

    private void closeAtExit(Container container, BooleanSupplier stopBundles) {
        Thread command = Thread.currentThread();
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> shutDown(command, container, stopBundles.getAsBoolean()), "meander-shutdown"));
    }

    /** Runs at every exit. After Ctrl-C the command is still going, and gets a moment to remove its unfinished files. */
    private void shutDown(Thread command, Container container, boolean stopBundles) {
        try {
            if (finished.getCount() > 0) {
                command.interrupt();
                if (!finished.await(CANCEL_SECONDS, TimeUnit.SECONDS)) {
                    err.println("meander: the command did not answer to cancellation");
                }
            }
            if (stopBundles) {
                container.stop();
            } else {
                container.removeCache();
            }
        } catch (InterruptedException | IOException e) {
            err.println("meander: warning: the container did not stop cleanly: " + e);
        }
    }
}
