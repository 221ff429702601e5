package org.meander.launcher.boot;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries a command's arguments from one virtual machine to the next. They travel in the encoding of URLs, because
 * Windows would take quotes and stars for its own, and an ASCII locale would lose all other letters.
 */
final class Arguments {
    private static final String EMPTY = "%";
    private static final Path LINUX_COMMAND_LINE = Path.of("/proc/self/cmdline");

    private Arguments() {}

    /** The arguments of this process. Where Java could not decode them, they are read again as UTF-8. */
    static List<String> asTyped(String[] decoded) throws IOException {
        if (!String.join("", decoded).contains("\uFFFD") || !Files.isReadable(LINUX_COMMAND_LINE)) {
            return List.of(decoded);
        }
        String line = new String(Files.readAllBytes(LINUX_COMMAND_LINE), StandardCharsets.UTF_8);
        List<String> words = List.of(line.split("\0", -1));
        int end = words.size() - 1;
        return end > decoded.length ? words.subList(end - decoded.length, end) : List.of(decoded);
    }

    static List<String> encode(List<String> arguments) {
        List<String> encoded = new ArrayList<>();
        for (String word : arguments) {
            encoded.add(
                    word.isEmpty()
                            ? EMPTY
                            : URLEncoder.encode(word, StandardCharsets.UTF_8).replace("*", "%2A"));
        }
        return encoded;
    }

    static List<String> decode(List<String> encoded) {
        List<String> arguments = new ArrayList<>();
        for (String word : encoded) {
            arguments.add(word.equals(EMPTY) ? "" : URLDecoder.decode(word, StandardCharsets.UTF_8));
        }
        return arguments;
    }
}
