package org.meander.launcher.boot;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether the standard streams are terminals. Linux names each one; elsewhere Java's console must stand for all. */
public final class Terminal {
    private static final Path LINUX_STREAMS = Path.of("/proc/self/fd");

    private Terminal() {}

    /** Whether a person types standard input and reads standard output. */
    public static boolean interactive() {
        return isTerminal(0) && isTerminal(1);
    }

    /** Whether standard error can show a line that is rewritten in place. */
    public static boolean drawsProgress() {
        return !System.getenv().getOrDefault("TERM", "dumb").matches("dumb|") && isTerminal(2);
    }

    private static boolean isTerminal(int stream) {
        try {
            String device = Files.readSymbolicLink(LINUX_STREAMS.resolve(String.valueOf(stream)))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasConsole() && !Files.isRegularFile(Path.of("/dev/fd/" + stream));
        }
    }

    /** From Java 22 there may be a console without a terminal, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Object console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
