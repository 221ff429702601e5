package org.meander.itests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a process listens on, as Linux tells it. */
final class Sockets {
    private static final String TCP_LISTENING = "0A";

    private Sockets() {}

    /** The local addresses, in the kernel's hexadecimal, of a process's listening TCP sockets and all its UDP ones. */
    static List<String> listeningIn(long pid) throws IOException {
        Path process = Path.of("/proc", Long.toString(pid));
        assumeTrue(Files.isDirectory(process), "this test needs /proc");
        Set<String> open = openFiles(process);
        List<String> addresses = new ArrayList<>();
        for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
            Path file = process.resolve("net").resolve(table);
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] fields = line.strip().split("\\s+", -1);
                boolean listens = table.startsWith("udp") || fields[3].equals(TCP_LISTENING);
                if (listens && open.contains("socket:[" + fields[9] + "]")) {
                    addresses.add(fields[1]);
                }
            }
        }
        return addresses;
    }

    private static Set<String> openFiles(Path process) throws IOException {
        Set<String> targets = new HashSet<>();
        try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
            for (Path descriptor : descriptors.toList()) {
                try {
                    targets.add(Files.readSymbolicLink(descriptor).toString());
                } catch (NoSuchFileException e) {
                    // It was closed meanwhile, so it listens to nothing.
                }
            }
        }
        return targets;
    }
}
