package org.meander.shell;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Reads Gogo commands from standard input until it ends, and gives an exit status. The launcher calls it for
 * {@code meander shell}, with standard output and standard error; Karaf has a console of its own.
 */
@Component(service = ToIntBiFunction.class, property = "meander.role=console")
public final class Console implements ToIntBiFunction<PrintStream, PrintStream> {
    private static final Set<String> EXIT = Set.of("exit", "quit");
    private static final Duration CLEAN_UP = Duration.ofSeconds(2);
    private static final long POLL_MILLIS = 20;
    private static final int INTERRUPTED = 130;

    private final CommandProcessor processor;
    private final Jobs jobs;
    private final String watched;
    private final Thread reader = Thread.currentThread();
    private volatile boolean stopped;

    @Activate
    public Console(@Reference CommandProcessor processor, @Reference Jobs jobs, BundleContext context) {
        this.processor = processor;
        this.jobs = jobs;
        this.watched = String.valueOf(context.getProperty("meander.watched"));
    }

    /** Ends the console when the container stops, as after {@code stop 0}. The launcher's thread activated it. */
    @Deactivate
    void stop() {
        stopped = true;
        reader.interrupt();
    }

    /** A script has the status of its first failure, and a person's session that of its last line. */
    @Override
    public int applyAsInt(PrintStream out, PrintStream err) {
        try (CommandSession session = processor.createSession(InputStream.nullInputStream(), out, err);
                Lines lines = Lines.open(jobs::cancelForeground, () -> commandNames(session), session::currentDir)) {
            session.currentDir(Path.of("").toAbsolutePath());
            // Redirections and the completion of file names then follow cd too.
            session.setJobListener((job, before, after) -> session.currentDir(GogoCommands.directory(session)));
            session.put("SCOPE", "meander:felix:gogo:*");
            if (lines.interactive()) {
                greet(out);
            }
            Statuses statuses = new Statuses();
            statuses.keepIn(session);
            try {
                readAndRun(session, lines, statuses);
            } catch (InterruptedException e) {
                if (!stopped) {
                    throw e;
                }
            } finally {
                jobs.cancelAll();
                Thread.interrupted();
                jobs.awaitNone(CLEAN_UP);
            }
            return lines.interactive() ? statuses.ofLastLine() : statuses.firstFailure();
        } catch (IOException e) {
            err.println("meander: " + e.getMessage());
            return 1;
        } catch (InterruptedException e) {
            return stopped ? 0 : INTERRUPTED;
        }
    }

    private void greet(PrintStream out) {
        out.println("Meander shell. Try services, run CASE, jobs, lb or help; exit or Ctrl-D leaves.");
        watched.lines().forEach(folder -> out.println("Watching " + folder));
    }

    private void readAndRun(CommandSession session, Lines lines, Statuses statuses)
            throws IOException, InterruptedException {
        String line = lines.next();
        for (; line != null && !stopped && !EXIT.contains(line.strip()); line = lines.next()) {
            String command = line.strip();
            if (!command.isEmpty() && !command.startsWith("#")) {
                statuses.startLine(command);
                if (!execute(session, command)) {
                    statuses.failLine(1);
                }
            }
        }
        // A script's background jobs are part of its work.
        while (line == null && !lines.interactive() && !session.jobs().isEmpty()) {
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** Returns whether Gogo could run the line. */
    private static boolean execute(CommandSession session, String command) throws InterruptedException {
        try {
            Object result = session.execute(command);
            if (result != null && !(result instanceof Job)) {
                System.out.println(result instanceof File ? result : session.format(result, Converter.INSPECT));
            }
            return true;
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception e) {
            System.err.println("meander: " + explain(e));
            return false;
        }
    }

    private static String explain(Throwable failure) {
        String message = failure.getMessage();
        if (message == null) {
            return failure.getCause() == null ? failure.toString() : explain(failure.getCause());
        }
        return message.startsWith("no matches found") ? message + "; put an expression in 'single quotes'" : message;
    }

    /** Every command with and without its scope. */
    private static List<String> commandNames(CommandSession session) {
        if (!(session.get(".commands") instanceof Set<?> names)) {
            return List.of();
        }
        return names.stream()
                .map(String::valueOf)
                .<String>mapMulti((name, both) -> {
                    both.accept(name);
                    both.accept(name.substring(name.indexOf(':') + 1));
                })
                .toList();
    }
}
