package org.meander.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Does for the shell's folders what Felix File Install is not asked to: applies their configuration files as they
 * change, with the parser of single commands, and names their bad jars. It acts on what two looks in a row agree on, and
 * so leaves alone a file that is still being written.
 */
final class FolderWatch {
    static final long POLL_MILLIS = 250;

    private final List<Path> folders;
    private final PluginJars jars;
    private final Container container;
    private final PrintStream err;
    private Look acted;

    private record Look(Configurations configurations, List<String> faults) {}

    /** The container has the given configurations already. */
    FolderWatch(List<Path> folders, Configurations applied, Container container, PrintStream err) {
        this.folders = folders;
        this.container = container;
        this.err = err;
        jars = PluginJars.offer(folders, container);
        acted = new Look(applied, List.of());
    }

    /** Takes the first look at once, for a script that ends before the second. */
    void start() throws ReflectiveOperationException {
        act(look());
        Thread thread = new Thread(this::watch, "meander-folders");
        thread.setDaemon(true);
        thread.start();
    }

    private void watch() {
        Look last = acted;
        while (container.running()) {
            try {
                Thread.sleep(POLL_MILLIS);
                Look now = look();
                if (now.equals(last) && container.running()) {
                    act(now);
                }
                last = now;
            } catch (InterruptedException e) {
                return;
            } catch (ReflectiveOperationException | IllegalStateException e) {
                Throwable cause = e.getCause() == null ? e : e.getCause();
                err.println("meander: warning: a change of the configuration was not applied: " + cause);
            }
        }
    }

    private Look look() {
        List<String> faults = new ArrayList<>(jars.faults());
        try {
            return new Look(Configurations.read(folders), faults);
        } catch (UsageException | IOException e) {
            String reason = e instanceof UsageException ? e.getMessage() : e.toString();
            faults.add("configuration stays as it was: " + reason);
            return new Look(acted.configurations(), faults);
        }
    }

    private void act(Look now) throws ReflectiveOperationException {
        Look before = acted;
        acted = now;
        now.faults().stream()
                .filter(fault -> !before.faults().contains(fault))
                .forEach(fault -> err.println("meander: warning: the " + fault));
        now.configurations().replace(before.configurations(), container);
    }
}
