package org.meander.shell;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jline.builtins.Completers;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.completer.ArgumentCompleter;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** The lines of standard input: edited at a prompt on a terminal, and read as they come otherwise. */
sealed interface Lines extends Closeable {
    /** The next line, or null at the end. */
    @Nullable
    String next() throws IOException, InterruptedException;

    boolean interactive();

    /**
     * Opens standard input.
     *
     * @param interrupt answers Ctrl-C on a terminal while a command runs
     * @param commands the names that Tab completes
     * @param directory the folder whose files Tab completes
     */
    static Lines open(Runnable interrupt, Supplier<Collection<String>> commands, Supplier<Path> directory)
            throws IOException {
        if (!Boolean.getBoolean("meander.interactive")) {
            return new Piped(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
        }
        Terminal terminal = systemTerminal();
        terminal.handle(Terminal.Signal.INT, signal -> interrupt.run());
        Completer files = new Completers.FilesCompleter(directory);
        ArgumentCompleter completer = new ArgumentCompleter(List.of(new StringsCompleter(commands), files));
        completer.setStrict(false);
        return new Typed(LineReaderBuilder.builder()
                .terminal(terminal)
                .completer(completer)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build());
    }

    /** JLine looks for its kinds of terminal with the thread's class loader, which must be that of its own bundle. */
    private static Terminal systemTerminal() throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Terminal.class.getClassLoader());
        try {
            return TerminalBuilder.builder()
                    .system(true)
                    .nativeSignals(true)
                    .jna(false)
                    .jansi(false)
                    .dumb(true)
                    .build();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    /** A script. */
    record Piped(BufferedReader reader) implements Lines {
        /** Reads on another thread, because a blocked read does not answer to interruption. */
        @Override
        public @Nullable String next() throws IOException, InterruptedException {
            FutureTask<@Nullable String> line = new FutureTask<>(reader::readLine);
            Thread thread = new Thread(line, "meander-console-input");
            thread.setDaemon(true);
            thread.start();
            try {
                String text = line.get();
                // Some editors on Windows start a file with a byte-order mark.
                return text != null && text.startsWith("\uFEFF") ? text.substring(1) : text;
            } catch (ExecutionException e) {
                throw new IOException(
                        "cannot read standard input: "
                                + Objects.requireNonNull(e.getCause()).getMessage(),
                        e);
            }
        }

        @Override
        public boolean interactive() {
            return false;
        }

        @Override
        public void close() {}
    }

    /** A person at a terminal. */
    record Typed(LineReader reader) implements Lines {
        @Override
        public @Nullable String next() {
            try {
                return reader.readLine("meander> ");
            } catch (UserInterruptException e) {
                return "";
            } catch (EndOfFileException e) {
                return null;
            }
        }

        @Override
        public boolean interactive() {
            return true;
        }

        @Override
        public void close() throws IOException {
            reader.getTerminal().close();
        }
    }
}
