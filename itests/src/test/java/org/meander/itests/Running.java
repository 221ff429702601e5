package org.meander.itests;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process whose output is being collected. Closing it kills it. */
public final class Running implements AutoCloseable {
    /** Guards against a hang; it measures nothing. */
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("meander.patience", 300));

    private static final long POLL_MILLIS = 10;

    private final Process process;
    private final Path folder;
    private final StringBuilder out = new StringBuilder();
    private final StringBuilder err = new StringBuilder();
    private final StringBuilder both = new StringBuilder();
    private final List<Thread> readers;
    private int seen;

    /** Starts the process, which must have a working folder. */
    public Running(ProcessBuilder builder) {
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        folder = builder.directory().toPath();
        readers = List.of(collect(process.getInputStream(), out), collect(process.getErrorStream(), err));
    }

    /** Runs any program to its end. */
    public static Outcome complete(Path folder, Object... line) {
        List<String> words = Stream.of(line).map(Object::toString).toList();
        try (Running running = new Running(new ProcessBuilder(words).directory(folder.toFile()))) {
            return running.finish();
        }
    }

    private Thread collect(InputStream stream, StringBuilder text) {
        Thread thread = new Thread(() -> {
            try (Reader reader = new InputStreamReader(stream, StandardCharsets.UTF_8)) {
                char[] buffer = new char[4096];
                for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                    append(text, new String(buffer, 0, count));
                }
            } catch (IOException e) {
                append(text, "[" + e + "]");
            }
        });
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private synchronized void append(StringBuilder text, String more) {
        text.append(more);
        both.append(more);
    }

    public long pid() {
        return process.pid();
    }

    /** All that both streams have given so far. */
    public synchronized String output() {
        return both.toString();
    }

    /** Writes a line to standard input. */
    public Running send(String line) {
        try {
            process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(output(), e);
        }
    }

    /** Waits for a pattern on either stream, and returns the text from the previous match to the end of this one. */
    public String await(String pattern) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            boolean over = readers.stream().noneMatch(Thread::isAlive) || System.nanoTime() - end > 0;
            String text = output().substring(seen);
            Matcher matcher = Pattern.compile(pattern).matcher(text);
            if (matcher.find()) {
                seen += matcher.end();
                return text.substring(0, matcher.end());
            }
            if (over) {
                throw new AssertionError("no '" + pattern + "' in:\n" + output());
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    /** Sends a signal, such as {@code INT}, {@code TERM} or {@code KILL}. */
    public Running signal(String name) {
        complete(folder, "sh", "-c", "kill -s " + name + " " + pid()).succeeded();
        return this;
    }

    /** Ends standard input and waits for the process to exit. */
    public Outcome finish() {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                throw new AssertionError("the process hangs after:\n" + output());
            }
            for (Thread reader : readers) {
                reader.join(PATIENCE.toMillis());
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(output(), e);
        }
        synchronized (this) {
            return new Outcome(process.exitValue(), out.toString(), err.toString(), folder);
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
