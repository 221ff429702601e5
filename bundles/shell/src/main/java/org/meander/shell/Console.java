package org.meander.shell;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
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
 * Reads Gogo commands from standard input until it ends, and gives the exit status of the last one. The launcher calls
 * it for {@code meander shell}; Karaf has a console of its own.
 */
@Component(service = IntSupplier.class, property = "meander.role=console")
public final class Console implements IntSupplier {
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

    @Override
    public int getAsInt() {
        // Gogo routes System.out to the session, so the session must not write there.
        PrintStream out = stream(FileDescriptor.out);
        PrintStream err = stream(FileDescriptor.err);
        try (CommandSession session = processor.createSession(InputStream.nullInputStream(), out, err);
                Lines lines = Lines.open(jobs::cancelForeground, () -> commandNames(session))) {
            session.currentDir(Path.of("").toAbsolutePath());
            session.put("SCOPE", "meander:felix:gogo:*");
            if (lines.interactive()) {
                greet(out);
            }
            try {
                return readAndRun(session, lines);
            } finally {
                jobs.cancelAll();
                Thread.interrupted();
                jobs.awaitNone(CLEAN_UP);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            return stopped ? 0 : INTERRUPTED;
        }
    }

    private static PrintStream stream(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }

    private void greet(PrintStream out) {
        out.println("Meander shell. Try services, run CASE, jobs, lb or help; exit or Ctrl-D leaves.");
        watched.lines().forEach(folder -> out.println("Watching " + folder));
    }

    private int readAndRun(CommandSession session, Lines lines) throws IOException, InterruptedException {
        int status = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
            String command = line.strip();
            if (stopped || EXIT.contains(command)) {
                return status;
            }
            if (!command.isEmpty() && !command.startsWith("#")) {
                status = execute(session, command);
            }
        }
        // A script's background jobs are part of its work.
        while (!lines.interactive() && !session.jobs().isEmpty()) {
            Thread.sleep(POLL_MILLIS);
        }
        return status;
    }

    private static int execute(CommandSession session, String command) throws InterruptedException {
        session.put(GogoCommands.STATUS, 0);
        try {
            Object result = session.execute(command);
            if (result != null && !(result instanceof Job)) {
                System.out.println(session.format(result, Converter.INSPECT));
            }
            return session.get(GogoCommands.STATUS) instanceof Integer status ? status : 0;
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception e) {
            System.err.println("meander: " + explain(e));
            return 1;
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
