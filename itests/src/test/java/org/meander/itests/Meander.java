package org.meander.itests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The {@code meander} command of a distribution, run as a user would run it.
 *
 * @param folder the working folder of its processes
 * @param environment variables that are added to this process's
 */
public record Meander(Path script, Path folder, Map<String, String> environment) {
    /** The checkout. */
    public static final Path ROOT =
            Path.of(System.getProperty("meander.root", "..")).toAbsolutePath();

    /** The distribution that the build has just made, unpacked. Tests do not write to it. */
    public static final Path HOME = ROOT.resolve("runtime-config/target/meander");

    /** The built distribution, working in a folder. */
    public static Meander in(Path folder) {
        return new Meander(HOME.resolve("bin/meander"), folder, Map.of());
    }

    /** The path of a file under {@code examples}. */
    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    /** The same with another start script. */
    public Meander through(Path other) {
        return new Meander(other, folder, environment);
    }

    /** The same with an environment variable. */
    public Meander with(String variable, Object value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value.toString());
        return new Meander(script, folder, more);
    }

    /** Writes a file in the working folder. */
    public Path write(String name, String text) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a command to its end, with nothing on standard input. */
    public Outcome run(Object... arguments) {
        try (Running running = start(arguments)) {
            return running.finish();
        }
    }

    /** Starts a command. */
    public Running start(Object... arguments) {
        List<String> line = new ArrayList<>(List.of(script.toString()));
        for (Object argument : arguments) {
            line.add(argument.toString());
        }
        ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
        builder.environment().putAll(environment);
        return new Running(builder);
    }
}
