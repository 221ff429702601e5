package org.meander.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * A command line, split into what the launcher acts on and what it passes on.
 *
 * @param arguments everything but {@code --plugins}
 * @param plugins the folders given with {@code --plugins}
 */
record Invocation(List<String> arguments, List<Path> plugins) {
    private static final String PLUGINS = "--plugins";
    private static final Set<String> HELP = Set.of("-h", "--help", "-V", "--version");

    static Invocation parse(List<String> line) {
        List<String> arguments = new ArrayList<>();
        List<Path> plugins = new ArrayList<>();
        for (Iterator<String> words = line.iterator(); words.hasNext(); ) {
            String word = words.next();
            if (word.equals(PLUGINS)) {
                plugins.add(folder(words.hasNext() ? words.next() : ""));
            } else if (word.startsWith(PLUGINS + "=")) {
                plugins.add(folder(word.substring(PLUGINS.length() + 1)));
            } else {
                arguments.add(word);
            }
        }
        return new Invocation(List.copyOf(arguments), List.copyOf(plugins));
    }

    private static Path folder(String name) {
        if (name.isEmpty()) {
            throw new UsageException(PLUGINS + " needs a folder of bundles");
        }
        Path folder = Path.of(name).toAbsolutePath().normalize();
        if (!Files.isDirectory(folder)) {
            throw new UsageException(PLUGINS + " " + name + ": not a folder; give the folder that holds the bundles");
        }
        return folder;
    }

    /** Whether this opens the shell, as opposed to asking for its help or running one command. */
    boolean opensShell() {
        if (arguments.isEmpty()
                || !arguments.get(0).equals("shell")
                || arguments.stream().anyMatch(HELP::contains)) {
            return false;
        }
        if (arguments.size() > 1) {
            throw new UsageException("shell takes only " + PLUGINS + " DIR, not '" + arguments.get(1)
                    + "'; give commands at its prompt or on standard input");
        }
        return true;
    }
}
