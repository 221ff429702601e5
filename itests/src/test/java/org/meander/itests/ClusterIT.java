package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Builds on worker processes, all on loopback, and builds that are killed. */
@Timeout(600)
@Tag("long")
class ClusterIT {
    /** No two of its 7 × 7 patches are alike in any slab, so a build leaves time to kill a process. */
    private static final String CASE = """
            domain: {size: [1, 1], cells: [32, 32], blocks: [8, 8]}
            time: {end: 1, steps: 20, slabs: 10}
            conductivity:
              background: 1 + x*(2 + t) + y*y
              channels: [{value: 1000, box: [[0.4, 0.5], [0.4, 0.44]]}]
            source: x*y*t
            probes: {a: [0.5, 0.5], b: [0.2, 0.9], c: [0.8, 0.3]}
            method: {layers: 1}
            output: {times: [1]}
            """;

    private static Meander meander;
    private static double[] threaded;
    private static int patches;

    @BeforeAll
    static void solveOnThreads(@TempDir Path folder) throws IOException {
        meander = Meander.in(folder);
        meander.write("case.yaml", CASE);
        Outcome outcome = meander.run("run", "case.yaml", "--out", "threads", "--checkpoint", "threads.patches");
        threaded = probes(outcome, "threads");
        patches = entries("threads").size();
        assertThat(patches).isGreaterThanOrEqualTo(7 * 7 * 10);
        assertThat(threaded[threaded.length - 1]).isGreaterThan(1e-3);
    }

    @Test
    void workersGiveTheThreadedResultWhileAnyIsLeft() throws IOException {
        try (Running first = worker(meander);
                Running portable = worker(meander.with("MEANDER_VECTOR", "off"))) {
            String a = address(first);
            try (Running second = meander.start("worker", "--listen", 0, "--threads", 1, "--join", a)) {
                String b = address(second);
                String c = address(portable);

                Outcome whole = meander.run("run", "case.yaml", "--out", "both", "--cluster", a + "," + c);
                assertThat(probes(whole, "both")).containsExactly(threaded, within(1e-13));
                assertThat(whole.err())
                        .contains("solved " + patches + " patches", c + " is not used: it lacks the kernel simd")
                        .containsPattern(" [1-9][0-9]+ on " + a)
                        .containsPattern(" [1-9][0-9]+ on " + b);

                Outcome survived = killDuringABuild(first, a + "," + b, "survived");
                assertThat(probes(survived, "survived")).containsExactly(threaded, within(1e-13));
                assertThat(survived.err()).contains(a + " is not used: the connection was lost");

                Outcome deserted = killDuringABuild(second, b, "deserted");
                assertThat(deserted.status()).isEqualTo(1);
                assertThat(deserted.err()).contains("no worker is left", b).doesNotContain("\tat ");
                assertThat(meander.folder().resolve("deserted/summary.json")).doesNotExist();
            }
            assertThat(portable.signal("TERM").finish().err()).contains("Worker stopping, tasks solved: 0");
        }
    }

    @Test
    void aKilledBuildResumesAndAChangedOneRedoesOnlyWhatItTouches() throws IOException {
        Object[] command = {"run", "case.yaml", "--out", "resumed", "--checkpoint", "resumed.patches"};
        try (Running build = meander.start(command)) {
            killAfterSomePatches(build, "resumed");
        }
        List<Path> saved = entries("resumed");
        assertThat(saved).hasSizeLessThan(patches);
        Files.write(saved.get(0), new byte[] {1, 2, 3});
        int sound = saved.size() - 1;

        Outcome resumed = meander.run(command);
        assertThat(probes(resumed, "resumed")).containsExactly(threaded, within(1e-13));
        assertThat(resumed.err())
                .contains(sound + " patches reused, " + (patches - sound) + " solved (1 in place of damaged entries)");

        // The channel stays within one block, which lies in 2 × 2 patches.
        meander.write("moved.yaml", CASE.replace("[0.4, 0.44]", "[0.44, 0.48]"));
        command[1] = "moved.yaml";
        int touched = patches * (2 * 2) / (7 * 7);
        assertThat(meander.run(command).succeeded().err())
                .contains((patches - touched) + " patches reused, " + touched + " solved");
    }

    @Test
    void aMalformedAddressIsRefused() {
        meander.run("run", "case.yaml", "--cluster", "localhost").refused("'localhost' is not an address", "HOST:PORT");
    }

    private static Running worker(Meander installation) {
        return installation.start("worker", "--listen", 0, "--threads", 1);
    }

    private static String address(Running worker) {
        return worker.await("listening on 127\\.0\\.0\\.1:\\d+(?=,)").replaceFirst("(?s).* ", "");
    }

    /** The checkpoint folder shows from outside how far the build has come. */
    private static Outcome killDuringABuild(Running victim, String cluster, String out) throws IOException {
        try (Running build = meander.start(
                "run",
                "case.yaml",
                "--out",
                out,
                "--cluster",
                cluster,
                "--checkpoint",
                out + ".patches",
                "--set",
                "method.cluster-wait=1")) {
            killAfterSomePatches(victim, out);
            return build.finish();
        }
    }

    private static void killAfterSomePatches(Running victim, String out) throws IOException {
        while (entries(out).size() < 20) {
            assertThat(Thread.interrupted())
                    .as("the build has saved nothing in time")
                    .isFalse();
            LockSupport.parkNanos(5_000_000);
        }
        victim.signal("KILL").finish();
    }

    private static List<Path> entries(String out) throws IOException {
        try (Stream<Path> files =
                Files.list(Files.createDirectories(meander.folder().resolve(out + ".patches")))) {
            return files.filter(file -> file.toString().endsWith(".patch")).toList();
        }
    }

    private static double[] probes(Outcome outcome, String out) throws IOException {
        return Files.readAllLines(outcome.succeeded().folder().resolve(out).resolve("probes.csv")).stream()
                .skip(1)
                .flatMap(line -> Arrays.stream(line.split(",")))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
