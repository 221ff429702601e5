package org.meander.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.meander.api.Commands;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/**
 * The scope {@code meander} in Gogo, in Felix and in Karaf. Each command takes the arguments of its one-shot twin.
 */
@Component(
        service = GogoCommands.class,
        property = {
            "osgi.command.scope=meander",
            "osgi.command.function=new",
            "osgi.command.function=import",
            "osgi.command.function=run",
            "osgi.command.function=check",
            "osgi.command.function=study",
            "osgi.command.function=basis",
            "osgi.command.function=build",
            "osgi.command.function=query",
            "osgi.command.function=fit",
            "osgi.command.function=services",
            "osgi.command.function=schema",
            "osgi.command.function=jobs",
            "osgi.command.function=cancel"
        })
public final class GogoCommands {
    /** The session variable in which Felix's {@code cd} keeps its folder. Karaf's sets the session's own. */
    private static final String FELIX_DIRECTORY = "_cwd";

    private final Jobs jobs;

    /** Dynamic, so that these commands stay, and say what is wrong, while the engine is being updated. */
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Commands commands;

    @Activate
    public GogoCommands(@Reference Jobs jobs) {
        this.jobs = jobs;
    }

    /** Gogo looks for a command whose name is a keyword of Java under that name with an underscore before it. */
    @Descriptor("write a commented case to start from")
    public void _new(CommandSession session, String... arguments) {
        execute(session, "new", arguments);
    }

    @Descriptor("write a case for a deck of ECLIPSE or OPM Flow")
    public void _import(CommandSession session, String... arguments) {
        execute(session, "import", arguments);
    }

    @Descriptor("build the model, solve, and write the results")
    public void run(CommandSession session, String... arguments) {
        execute(session, "run", arguments);
    }

    @Descriptor("validate a case and estimate its cost")
    public void check(CommandSession session, String... arguments) {
        execute(session, "check", arguments);
    }

    @Descriptor("tabulate errors and times as case keys vary")
    public void study(CommandSession session, String... arguments) {
        execute(session, "study", arguments);
    }

    @Descriptor("write one basis function and its decay")
    public void basis(CommandSession session, String... arguments) {
        execute(session, "basis", arguments);
    }

    @Descriptor("build and save a model")
    public void build(CommandSession session, String... arguments) {
        execute(session, "build", arguments);
    }

    @Descriptor("solve a saved model for new sources and well rates")
    public void query(CommandSession session, String... arguments) {
        execute(session, "query", arguments);
    }

    @Descriptor("fit the parameters of a saved model to readings of its probes")
    public void fit(CommandSession session, String... arguments) {
        execute(session, "fit", arguments);
    }

    @Descriptor("list the providers by kind, with their bundles")
    public void services(CommandSession session, String... arguments) {
        execute(session, "services", arguments);
    }

    @Descriptor("print the JSON Schema of a case, for editors")
    public void schema(CommandSession session, String... arguments) {
        execute(session, "schema", arguments);
    }

    @Descriptor("list the running commands; end a command with & to run it in the background")
    public void jobs(CommandSession session) {
        Process process = Process.Utils.current();
        List<Jobs.Job> running = jobs.list();
        process.out().println(running.isEmpty() ? "No job is running." : " Job  Seconds  Command");
        for (Jobs.Job job : running) {
            process.out()
                    .printf(Locale.ROOT, "%4d %8d  %s%n", job.id(), job.age().toSeconds(), job.line());
        }
        finish(session, 0);
    }

    @Descriptor("cancel a running command, and wait until it has ended")
    public void cancel(CommandSession session, @Descriptor("its number in meander:jobs") int id)
            throws InterruptedException {
        boolean found = jobs.cancel(id);
        if (!found) {
            Process.Utils.current().err().println("meander: no job " + id + " is running; see meander:jobs");
        }
        finish(session, found ? 0 : 2);
    }

    private void execute(CommandSession session, String command, String[] arguments) {
        Process process = Process.Utils.current();
        Commands current = commands;
        if (current == null) {
            process.err().println("meander: the commands are not available; scr:list shows what they lack");
            finish(session, 1);
            return;
        }
        List<String> line = new ArrayList<>(List.of(command));
        line.addAll(List.of(arguments));
        boolean foreground = inForeground(process);
        boolean terminal = foreground && Boolean.getBoolean("meander.terminal");
        Relay relay = new Relay();
        Path directory = directory(session);
        IntSupplier work =
                () -> current.execute(line, directory, relay.to(process.out()), relay.to(process.err()), terminal);
        AtomicBoolean cancelled = new AtomicBoolean();
        int status = relay.run(() -> jobs.run(String.join(" ", line), foreground, work, cancelled));
        if (cancelled.get() && !foreground) {
            // The script asked for that, and has not failed by it.
            process.error(status);
        } else {
            finish(session, status);
        }
    }

    /** The folder that relative paths start from. */
    static Path directory(CommandSession session) {
        return session.get(FELIX_DIRECTORY) instanceof File folder
                ? folder.toPath().toAbsolutePath()
                : session.currentDir();
    }

    /** Gogo's {@code &&} and {@code ||} go by the process's error. */
    private static void finish(CommandSession session, int status) {
        Process process = Process.Utils.current();
        Statuses.report(session, process.job().command().toString(), status, inForeground(process));
        process.error(status);
    }

    private static boolean inForeground(Process process) {
        return process.job().status() == Job.Status.Foreground;
    }
}
