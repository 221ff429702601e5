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
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs fresh processes, with a temporary folder for what they write. */
final class Bench implements AutoCloseable {
    /** The cores that every solver may use. */
    static final int THREADS = 2;

    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private static final int RUNS_TO_WARM = 3;

    private static final double LONGEST_REPEATED_SECONDS = 30;

    /** The heap may grow only a little past what is live, so that a full collection falls near the peak. */
    private static final String TIGHT_HEAP =
            "-XX:+UseSerialGC -Xms40m -Xmn24m -XX:MinHeapFreeRatio=20 -XX:SoftRefLRUPolicyMSPerMB=0";

    private static final Pattern LIVE_AFTER_FULL_COLLECTION = Pattern.compile("Pause Full.*->(\\d+)M");

    /** Our figure, and one that was measured just after it. */
    record Pair(double ours, double against) {}

    /** Something that gives a figure. */
    interface Figure {
        double measure() throws IOException;
    }

    /** What a process printed or wrote as JSON, and how long it lived. */
    record Run(JsonNode json, double wallSeconds) {
        /** The number at a path such as {@code /seconds/build}. */
        double number(String path) {
            return json.requiredAt(path).asDouble();
        }
    }

    /** Something that is timed. */
    interface Trial<T> {
        T run() throws IOException;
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

    Path benchmarkCase(String name) {
        return source("benchmarks/cases/" + name + ".yaml");
    }

    /** A temporary file. */
    Path file(String name) {
        return work.resolve(name);
    }

    /** The folder that the last run of {@code ./meander} wrote. */
    Path results() {
        return file("results");
    }

    int repeats() {
        return repeats;
    }

    /**
     * Measures two things in turn, since the speed of a shared machine drifts. The pair with the median ratio counts, or
     * the only one if it takes long.
     */
    Pair pair(Figure ours, Figure against) throws IOException {
        Trial<Pair> both = () -> new Pair(ours.measure(), against.measure());
        long started = System.nanoTime();
        Pair first = both.run();
        boolean quick = System.nanoTime() - started < 1e9 * LONGEST_REPEATED_SECONDS;
        return quick ? repeat(first, both, pair -> pair.ours() / pair.against()) : first;
    }

    /** Repeats a trial until it has {@link #repeats} results with its first, and gives the one of median figure. */
    <T> T repeat(T first, Trial<T> trial, ToDoubleFunction<T> figure) throws IOException {
        List<T> results = new ArrayList<>(List.of(first));
        while (results.size() < repeats) {
            results.add(trial.run());
        }
        results.sort(Comparator.comparingDouble(figure));
        return results.get(results.size() / 2);
    }

    /** The most MiB that a full collection leaves in a run of {@code ./meander}. */
    double liveHeap(Object... arguments) throws IOException {
        Path log = file("gc.log");
        meanderOnce(Map.of("MEANDER_OPTS", TIGHT_HEAP + " -Xlog:gc:file=" + log), arguments);
        return LIVE_AFTER_FULL_COLLECTION
                .matcher(Files.readString(log))
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElseThrow(() -> new IOException("the run had no full collection"));
    }

    /** The run of median length among a few, or the only one if it is long. It is measured once for each key. */
    Run median(List<Object> key, Trial<Run> trial) throws IOException {
        Run result = known.get(key);
        if (result == null) {
            Run first = trial.run();
            boolean quick = first.wallSeconds() * repeats < LONGEST_REPEATED_SECONDS;
            result = quick ? repeat(first, trial, Run::wallSeconds) : first;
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
        return launch(source("meander"), environment, List.of(arguments));
    }

    /** The last of several equal {@code run} commands in one shell, by when Java has compiled what they need. */
    Run warmRun(Object... arguments) throws IOException {
        String line = completed(List.of(arguments)).stream()
                .map(word -> " '" + word + "'")
                .collect(Collectors.joining("", "run", "\n"));
        Path script = Files.writeString(file("script"), line.repeat(RUNS_TO_WARM));
        return summary(execute(Map.of(), List.of("sh", "-c", "\"$0\" shell <\"$1\"", source("meander"), script)));
    }

    /** A single run with the launcher of any checkout. */
    Run launch(Path launcher, Map<String, String> environment, List<Object> arguments) throws IOException {
        List<Object> command = new ArrayList<>(List.of(launcher));
        command.addAll(completed(arguments));
        return summary(execute(environment, command));
    }

    private List<Object> completed(List<Object> arguments) {
        List<Object> words = new ArrayList<>(arguments);
        words.addAll(List.of("--quiet", "--out", results()));
        if (!words.contains("--threads")) {
            words.addAll(List.of("--threads", THREADS));
        }
        return words;
    }

    private Run summary(double seconds) throws IOException {
        return new Run(
                new ObjectMapper().readTree(results().resolve("summary.json").toFile()), seconds);
    }

    /** Runs a command that prints JSON, or nothing. */
    Run command(Map<String, String> environment, Object... command) throws IOException {
        double seconds = execute(environment, List.of(command));
        return new Run(new ObjectMapper().readTree(file("stdout").toFile()), seconds);
    }

    /** What a command prints. */
    String text(Map<String, String> environment, Object... command) throws IOException {
        execute(environment, List.of(command));
        return Files.readString(file("stdout"));
    }

    /** Runs a command, and gives the seconds that it lived. */
    double execute(Map<String, String> environment, List<Object> command) throws IOException {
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
