package org.meander.launcher.boot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The line with which {@code bin/meander} replaces itself by a command's virtual machine. It reads that script's
 * variables {@code java} and {@code home}. Comments mark its two ends, so that the script can drop anything else that
 * Java prints, such as a log that the user's options asked for.
 */
final class ShellLine {
    private ShellLine() {}

    /** The line for one start. */
    static byte[] now(Host host) throws IOException {
        return guarded(host, new ArrayList<>());
    }

    /** The line for later starts, which does nothing once the folder, the JDK or a variable has changed. */
    static byte[] saved(Host host) throws IOException {
        List<String> tests = new ArrayList<>();
        tests.add("\"$home\" = " + quote(host.home().toString()));
        tests.add("\"$java\" -ef " + quote(host.java().toString()));
        for (List<String> names : List.of(JavaOptions.READ_HERE, JavaOptions.READ_BY_JAVA)) {
            for (String name : names) {
                tests.add("\"${" + name + "-}\" = " + quote(host.variable(name)));
            }
        }
        return guarded(host, tests);
    }

    private static byte[] guarded(Host host, List<String> tests) throws IOException {
        tests.add("\"$*\" != " + ClassArchive.OPTION);
        StringBuilder line = new StringBuilder("# meander\nif [ " + String.join(" ] &&\n  [ ", tests) + " ]; then\n");
        line.append("  exec \"$java\"");
        for (String option : JavaOptions.choose(host, List.of())) {
            line.append(' ').append(quote(option));
        }
        return line.append(" \"$@\"\nfi\n# end\n").toString().getBytes(host.encoding());
    }

    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
