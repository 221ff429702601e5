package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Three workers on loopback, with a secret, that are killed, restarted and paused while jobs run. */
@Timeout(600)
@Tag("long")
class ClusterMishapsIT {
    private static final String CASE = """
            parameters: {k: {value: 100, range: [10, 1000]}}
            domain: {size: [1, 1], cells: [24, 24], blocks: [6, 6]}
            time: {end: 1, steps: 20, slabs: 10}
            conductivity:
              background: {file: rock.grdecl, keyword: PERMX}
              channels: [{value: k, box: [[0.1, 0.9], [0.42, 0.5]]}]
            capacity: 1 + x + y*y
            source: x*y*t
            probes: {a: [0.5, 0.5], b: [0.2, 0.9]}
            method: {layers: 1}
            model: {sources: listed}
            """;

    private static final String ROWS = "parameters.k.value=10,20,30,40,50,60,70,80,90,100";
    private static final Duration PAUSE = Duration.ofSeconds(35);
    private static final int COLUMNS_BEFORE_TIMES = 5;

    private static final List<Running> WORKERS = new ArrayList<>();
    private static final List<String> ADDRESSES = new ArrayList<>();
    private static Meander meander;
    private static Meander elsewhere;

    @BeforeAll
    static void startWorkers(@TempDir Path folder, @TempDir Path other) {
        meander = Meander.in(folder);
        meander.write("case.yaml", CASE);
        meander.write("rock.grdecl", "INCLUDE\n'values.inc' /\n");
        meander.write("values.inc", "PERMX\n250*1 326*3 /\n");
        // A killed worker leaves the copies of a row's files behind.
        elsewhere = Meander.in(other).with("MEANDER_OPTS", "-Djava.io.tmpdir=" + other);
        Stream.of(meander, elsewhere).forEach(place -> place.write("secret", "a secret for this test alone\n"));
        for (int worker = 0; worker < 3; worker++) {
            WORKERS.add(worker("0", ADDRESSES.stream().limit(1).toList()));
            ADDRESSES.add(address(WORKERS.get(worker)));
        }
    }

    @AfterAll
    static void stopWorkers() {
        WORKERS.forEach(Running::close);
    }

    @Test
    void aStudyHasTheSameRowsWhenTheFirstWorkerIsKilled() throws IOException {
        meander.run("study", "case.yaml", "--vary", ROWS, "--out", "here").succeeded();
        String notes = survive(0, "rows", "study", "case.yaml", "--vary", ROWS, "--out", "there");
        assertThat(notes).contains("The cluster solved 10 rows");
        assertThat(errors("there")).hasSize(11).isEqualTo(errors("here"));

        Outcome resumed =
                meander.run(onCluster(ADDRESSES, "rows", "study", "case.yaml", "--vary", ROWS, "--out", "again"));
        assertThat(resumed.succeeded().err()).contains("10 rows reused, 0 solved");
        assertThat(errors("again")).isEqualTo(errors("here"));
    }

    @Test
    void aModelWithParametersIsTheSameWhenAWorkerIsKilled() throws IOException {
        meander.run("build", "case.yaml", "--model", "here.model", "--out", "built")
                .succeeded();
        String notes = survive(1, "samples", "build", "case.yaml", "--model", "there.model", "--out", "built");
        assertThat(notes).containsPattern("The cluster solved \\d\\d samples");
        // A query needs neither the cluster nor its secret.
        Path secret = meander.folder().resolve("secret");
        Path away = Files.move(secret, secret.resolveSibling("away"));
        try {
            assertThat(answer("there")).isEqualTo(answer("here"));
        } finally {
            Files.move(away, secret);
        }
    }

    /** One pause serves three mishaps: that of a job, that of a job's only worker, and that of one worker among several. */
    @Test
    void workersComeBackAfterALongPause() throws IOException, InterruptedException {
        meander.run("run", "case.yaml", "--out", "unpaused").succeeded();
        try (Running only = worker("0", List.of());
                Running deserted =
                        startHeld(List.of(address(only)), "deserted.saved", "run", "case.yaml", "--out", "deserted");
                Running paused = startHeld(ADDRESSES, "paused.saved", "run", "case.yaml", "--out", "paused")) {
            List<Running> suspended = List.of(only, WORKERS.get(2), paused);
            suspended.forEach(process -> process.signal("STOP"));
            try {
                deserted.signal("CONT");
                Thread.sleep(PAUSE.toMillis());
                deserted.await("Waiting for a worker to come back");
            } finally {
                suspended.forEach(process -> process.signal("CONT"));
            }
            assertThat(deserted.finish().succeeded().err()).contains("is back");
            paused.finish().succeeded();
        }
        assertThat(probes("deserted")).isEqualTo(probes("paused")).isEqualTo(probes("unpaused"));
        Outcome later = meander.run(onCluster(ADDRESSES, "later.saved", "run", "case.yaml", "--out", "later"));
        assertThat(later.succeeded().err()).containsPattern("[1-9][0-9]* on " + ADDRESSES.get(2));
    }

    @Test
    void aJobWithoutTheSecretIsToldSo() {
        Outcome outcome = meander.run("run", "case.yaml", "--cluster", ADDRESSES.get(0), "--out", "refused");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("it asks for a secret, which --secret-file gives");
    }

    /** Kills a worker in the middle of a job and starts it again. Returns the job's notes. */
    private static String survive(int victim, String checkpoint, Object... command) throws IOException {
        String address = ADDRESSES.get(victim);
        try (Running job = startHeld(ADDRESSES, checkpoint, command)) {
            WORKERS.get(victim).signal("KILL").finish();
            job.signal("CONT").await(address + " is not used: the connection was lost");
            WORKERS.set(victim, worker(address, List.of()));
            String notes = job.finish().succeeded().err();
            WORKERS.get(victim).await("listening");
            return notes;
        }
    }

    /** Starts a job on the cluster, and suspends it as soon as its checkpoint shows a first result. */
    private static Running startHeld(List<String> cluster, String checkpoint, Object... command) throws IOException {
        Path saved = Files.createDirectory(meander.folder().resolve(checkpoint));
        Running job = meander.start(onCluster(cluster, checkpoint, command));
        while (Stream.of(saved.toFile().list()).noneMatch(name -> name.endsWith(".patch"))) {
            if (Thread.interrupted() || ProcessHandle.of(job.pid()).isEmpty()) {
                job.close();
                throw new AssertionError("the job has saved nothing:\n" + job.output());
            }
            LockSupport.parkNanos(2_000_000);
        }
        return job.signal("STOP");
    }

    private static Object[] onCluster(List<String> cluster, String checkpoint, Object... command) {
        return Stream.concat(
                        Stream.of(command),
                        Stream.of(
                                "--cluster",
                                String.join(",", cluster),
                                "--secret-file",
                                "secret",
                                "--checkpoint",
                                checkpoint))
                .toArray();
    }

    private static String address(Running worker) {
        return worker.await("listening on 127\\.0\\.0\\.1:\\d+(?=,)").replaceFirst("(?s).* ", "");
    }

    private static Running worker(String listen, List<String> join) {
        List<String> command =
                new ArrayList<>(List.of("worker", "--listen", listen, "--threads", "1", "--secret-file", "secret"));
        join.forEach(address -> command.addAll(List.of("--join", address)));
        return elsewhere.start(command.toArray());
    }

    private static List<List<String>> errors(String out) throws IOException {
        return Files.readAllLines(meander.folder().resolve(out).resolve("study.csv")).stream()
                .map(line -> List.of(line.split(",")).subList(0, COLUMNS_BEFORE_TIMES))
                .toList();
    }

    private static String answer(String model) throws IOException {
        meander.run("query", model + ".model", "--set", "parameters.k.value=700", "--out", "answer")
                .succeeded();
        return probes("answer");
    }

    private static String probes(String out) throws IOException {
        return Files.readString(meander.folder().resolve(out).resolve("probes.csv"));
    }
}
