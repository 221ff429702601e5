package org.meander.launcher.boot;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.StringTokenizer;

/** Chooses the options of the virtual machine that runs a command. Those that never vary are in {@code lib/jvm.options}. */
final class JavaOptions {
    /** The variables from which Java takes options by itself. */
    static final List<String> READ_BY_JAVA = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** The other variables that the options depend on. */
    static final List<String> READ_HERE = List.of("MEANDER_HEAP", "JAVA_OPTS", "MEANDER_OPTS");

    private static final List<String> COLLECTORS = List.of("Serial", "Parallel", "G1", "Z", "Shenandoah", "Epsilon");
    private static final long LEAST_HEAP = 8 << 20;

    private JavaOptions() {}

    /**
     * The words between {@code java} and the command's arguments.
     *
     * @param given options that override Meander's, and that the user's variables override in turn
     * @throws IllegalArgumentException if {@code MEANDER_HEAP} is no size
     */
    static List<String> choose(Host host, List<String> given) throws IOException {
        List<String> users = new ArrayList<>(given);
        if (!host.variable("MEANDER_HEAP").isEmpty()) {
            users.add("-Xmx" + heap(host.variable("MEANDER_HEAP")));
        }
        users.addAll(words(host.variable("JAVA_OPTS") + " " + host.variable("MEANDER_OPTS")));

        List<String> options = new ArrayList<>(List.of("@" + host.home().resolve("lib/jvm.options")));
        if (!namesCollector(host, users)) {
            options.add("-XX:+UseParallelGC");
        }
        if (host.hugePages()) {
            options.add("-XX:+UseTransparentHugePages");
        }
        // The launcher loads the Vector API late, Felix sets handlers of URLs, and JLine calls native code.
        options.add("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED");
        options.add("--add-opens=java.base/java.net=ALL-UNNAMED");
        options.add("--add-opens=java.base/java.security=ALL-UNNAMED");
        if (host.version().feature() >= 22) {
            options.add("--enable-native-access=ALL-UNNAMED");
        }
        if (Files.exists(host.classArchive())) {
            // Java passes over an archive that was made for other jars or in another folder, and need not say so.
            options.add("-XX:SharedArchiveFile=" + host.classArchive());
            options.addAll(List.of("-Xlog:disable", "-Xlog:all=error:stderr", "-Xlog:cds*=off:stderr"));
            if (host.version().feature() >= 25) {
                options.add("-Xlog:aot*=off:stderr");
            }
        }
        options.addAll(users);
        options.addAll(List.of("-cp", classPath(host.home()), "org.meander.launcher.Launcher"));
        return options;
    }

    private static boolean namesCollector(Host host, List<String> users) {
        List<String> all = new ArrayList<>(users);
        for (String name : READ_BY_JAVA) {
            all.addAll(words(host.variable(name)));
        }
        for (String collector : COLLECTORS) {
            if (all.contains("-XX:+Use" + collector + "GC")) {
                return true;
            }
        }
        return false;
    }

    private static String heap(String size) {
        String lower = size.strip().toLowerCase(Locale.ROOT);
        if (!lower.matches("[0-9]{1,15}[kmgt]?")) {
            throw new IllegalArgumentException(
                    "MEANDER_HEAP=" + size + ": give a whole number and then m or g, such as 1500m or 2g");
        }
        int power = "kmgt".indexOf(lower.charAt(lower.length() - 1)) + 1;
        double count = Double.parseDouble(power == 0 ? lower : lower.substring(0, lower.length() - 1));
        if (count * Math.pow(1024, power) < LEAST_HEAP) {
            throw new IllegalArgumentException("MEANDER_HEAP=" + size + ": that is too small"
                    + (power == 0 ? ", since a bare number counts bytes" : "") + "; give a size such as 1500m or 2g");
        }
        return lower;
    }

    /** A single command takes the classes of these bundles from the class path, where Java can archive them whole. */
    private static String classPath(Path home) throws IOException {
        StringJoiner path = new StringJoiner(File.pathSeparator);
        path.add(home.resolve("lib/launcher.jar").toString());
        path.add(home.resolve("lib/meander-api.jar").toString());
        for (String group : List.of("configuration", "core")) {
            Path folder = home.resolve("bundles").resolve(group);
            String[] names = folder.toFile().list();
            if (names == null) {
                throw new IOException("cannot read " + folder + "; the installation is incomplete");
            }
            Arrays.sort(names);
            for (String name : names) {
                if (name.endsWith(".jar")) {
                    path.add(folder.resolve(name).toString());
                }
            }
        }
        return path.toString();
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }
}
