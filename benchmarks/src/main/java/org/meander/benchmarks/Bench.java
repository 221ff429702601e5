package org.meander.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs fresh processes, with a temporary folder for what they write. */
final class Bench implements AutoCloseable {
    /** The cores that every solver may use. */
    static final int THREADS = 2;

    private static final double LONGEST_REPEATED_SECONDS = 8;

    /** What a process printed or wrote as JSON, and how long it lived. */
    record Run(JsonNode json, double wallSeconds) {
        /** The number at a path such as {@code /seconds/build}. */
        double number(String path) {
            return json.requiredAt(path).asDouble();
        }
    }

    /** Something that is timed. */
    interface Trial {
        Run run() throws IOException;
    }

    private final Path root;
    private final Path work;
    private final int repeats;
    private final Map<List<Object>, Run> known = new HashMap<>();

    Bench(Path root, int repeats) throws IOException {
        this.root = root;
        this.repeats = repeats;
        work = Files.createTempDirectory("meander-benchmarks");
    }

    /** A file of the checkout. */
    Path source(String path) {
        return root.resolve(path);
    }

    Path example(String name) {
        return source("examples/" + name + ".yaml");
    }

    /** A temporary file. */
    Path file(String name) {
        return work.resolve(name);
    }

    /** The run of median length among a few, or the only one if it is long. It is measured once for each key. */
    Run median(List<Object> key, Trial trial) throws IOException {
        Run result = known.get(key);
        if (result == null) {
            List<Run> runs = new ArrayList<>(List.of(trial.run()));
            while (runs.size() < repeats && runs.get(0).wallSeconds() < LONGEST_REPEATED_SECONDS) {
                runs.add(trial.run());
            }
            runs.sort(Comparator.comparingDouble(Run::wallSeconds));
            result = runs.get(runs.size() / 2);
            known.put(key, result);
        }
        return result;
    }

    /** The summary of the median run of {@code ./meander}; see {@link #meanderOnce}. */
    Run meander(Map<String, String> environment, Object... arguments) throws IOException {
        return median(List.of(environment, List.of(arguments)), () -> meanderOnce(environment, arguments));
    }

    /** The summary of one run of {@code ./meander}, on {@link #THREADS} threads unless the arguments say otherwise. */
    Run meanderOnce(Map<String, String> environment, Object... arguments) throws IOException {
        Path out = file("results");
        List<Object> command = new ArrayList<>(List.of(source("meander")));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--quiet", "--out", out));
        if (!command.contains("--threads")) {
            command.addAll(List.of("--threads", THREADS));
        }
        double seconds = execute(environment, command);
        return new Run(new ObjectMapper().readTree(out.resolve("summary.json").toFile()), seconds);
    }

    /** Runs a command that prints JSON, or nothing. */
    Run command(Map<String, String> environment, Object... command) throws IOException {
        double seconds = execute(environment, List.of(command));
        return new Run(new ObjectMapper().readTree(file("stdout").toFile()), seconds);
    }

    private double execute(Map<String, String> environment, List<Object> command) throws IOException {
        List<String> words = command.stream().map(String::valueOf).toList();
        ProcessBuilder builder = new ProcessBuilder(words)
                .redirectOutput(file("stdout").toFile())
                .redirectError(file("stderr").toFile());
        builder.environment().putAll(environment);
        System.err.println(
                "  " + String.join(" ", words).replace(root + "/", "").replace(work + "/", ""));
        long started = System.nanoTime();
        Process process = builder.start();
        try {
            int status = process.waitFor();
            if (status != 0) {
                throw new IOException(words.get(0) + " ended with " + status + ": " + Files.readString(file("stderr")));
            }
        } catch (InterruptedException interruption) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
        return (System.nanoTime() - started) / 1e9;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(work)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
