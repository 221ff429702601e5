package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell, and the bundles that start by need, under ordinary mishaps. */
@Tag("long")
class LiveShellIT {
    private static final int JOBS = 1000;
    private static final int JOBS_PER_SWAP = 10;

    @TempDir
    Path folder;

    private Meander meander;

    @BeforeEach
    void writeCase() throws IOException {
        meander = Meander.in(folder)
                .with("MEANDER_ETC", Files.createDirectory(folder.resolve("etc")))
                .with("MEANDER_DEPLOY", Files.createDirectory(folder.resolve("deploy")));
        meander.write("small.yaml", SmallCase.YAML);
    }

    private Outcome script(String... lines) {
        try (Running shell = meander.start("shell")) {
            return shell.send(String.join("\n", lines)).finish();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "run missing.yaml, 2",
        "run missing.yaml ; jobs, 2",
        "run missing.yaml &, 2",
        "no-such-command, 1",
        "cd nowhere, 1",
        "\uFEFFjobs, 0",
        "run missing.yaml || echo provided for, 0",
        "run missing.yaml && jobs || echo provided for, 0",
        "run missing.yaml || run missing.yaml, 2",
        "jobs || echo ; run missing.yaml ; echo, 2",
        "run missing.yaml ; jobs || echo, 2",
        "run missing.yaml --set 'a=||' | grep x, 2"
    })
    void aScriptReportsAFailureInItsMiddle(String line, int status) {
        Outcome outcome = script(line, "jobs", "echo the end");

        assertThat(outcome.out()).contains("the end");
        assertThat(outcome.status()).isEqualTo(status);
    }

    @Test
    void everyCommandThatEndsByItselfIsInTheShell() {
        List<String> names = Pattern.compile("(?m)^  ([a-z]+)  ")
                .matcher(meander.run("--help").out())
                .results()
                .map(match -> match.group(1))
                .filter(name -> !List.of("shell", "worker", "completion").contains(name))
                .toList();
        assertThat(names).contains("new", "import", "run");

        Outcome outcome = script(names.stream().map(name -> name + " --help").toArray(String[]::new));

        assertThat(names)
                .allSatisfy(name -> assertThat(outcome.succeeded().out()).contains("Usage: meander " + name));
    }

    @Test
    void commandsAndRedirectionsFollowCd() throws IOException {
        meander.write("below/inner.yaml", SmallCase.YAML);

        Outcome outcome = script("cd below ; run inner.yaml --out out > log.txt", "cd ..", "check small.yaml")
                .succeeded();

        assertThat(outcome.summary("below/out").at("/probes/centre").asDouble()).isPositive();
        assertThat(folder.resolve("below/log.txt")).isNotEmptyFile();
        assertThat(outcome.out().lines()).startsWith(folder.toRealPath().toString());
    }

    @Test
    void damagedJarsAreNamedInTheShellAndInServices() throws IOException {
        meander.write("deploy/text.jar", "no zip file");
        byte[] whole = Files.readAllBytes(plugin());
        try (Running shell = meander.start("shell")) {
            shell.await("warning: .*text.jar.*damaged");
            Files.write(folder.resolve("deploy/cut.jar"), Arrays.copyOf(whole, whole.length / 2));
            shell.await("warning: .*cut.jar.*damaged");

            assertThat(shell.send("services").finish().succeeded().out())
                    .containsPattern("(?s)problems.*cut.jar.*text.jar");
        }
        assertThat(meander.run("services", "--plugins", "deploy").out()).contains("cut.jar", "text.jar");
    }

    @Test
    void aConfigurationWithAByteOrderMarkMeansTheSameEverywhere() throws IOException {
        Path file = meander.write("etc/org.meander.engine.cfg", "\uFEFFsolver = gmres\r\n");
        assertThat(meander.run("services").out()).contains("* gmres");
        try (Running shell = meander.start("shell")) {
            assertThat(services(shell)).contains("* gmres");
            Files.delete(file);
            awaitServices(shell, "* direct");
            Files.writeString(file, "solver = gmres\r\n", StandardCharsets.UTF_16);
            awaitServices(shell, "* gmres");
        }
    }

    private static String services(Running shell) {
        return shell.send("services").send("echo answered").await("answered");
    }

    private static void awaitServices(Running shell, String text) {
        String answer = services(shell);
        for (int attempt = 0; attempt < 10_000 && !answer.contains(text); attempt++) {
            answer = services(shell);
        }
        assertThat(answer).contains(text);
    }

    @Test
    void aCaseFileMayNameAProviderThatIsKeptInReserve() {
        try (Running worker = meander.start("worker", "--listen", "127.0.0.1:0")) {
            String address = worker.await("listening on [\\d.]+:\\d+,").replaceAll("(?s).*listening on |,$", "");
            meander.write("far.yaml", SmallCase.YAML + "method: {executor: hazelcast, cluster: '" + address + "'}\n");

            Outcome outcome = meander.run("run", "far.yaml", "--out", "out").succeeded();

            assertThat(outcome.summary("out").at("/services/executor").asText()).isEqualTo("hazelcast");
        }
    }

    @Test
    void noJobIsLostWhileItsPluginIsSwapped() throws IOException {
        Path plugin = plugin();
        swapIn(plugin);
        String job = "run small.yaml --quiet --out out --set method.solver=swapped\n";
        try (Running shell = meander.start("shell")) {
            shell.await("Started org.example.swapped");
            // Without the outputs a job is short, and so more often meets a swap at its start.
            shell.send("stop org.meander.report org.meander.output");
            for (int done = 0; done < JOBS; done += JOBS_PER_SWAP) {
                swapIn(plugin);
                shell.send(job.repeat(JOBS_PER_SWAP) + "echo answered").await("answered");
            }
            Outcome outcome = shell.finish();

            assertThat(outcome.err().lines().filter(line -> line.startsWith("meander: ")))
                    .isEmpty();
            assertThat(outcome.err().lines().filter(line -> line.startsWith("Started ")))
                    .hasSizeGreaterThan(2);
            outcome.succeeded();
        }
    }

    private void swapIn(Path plugin) throws IOException {
        Path copy = Files.copy(plugin, folder.resolve("next"));
        Files.move(copy, folder.resolve("deploy/swapped.jar"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** The bundle of the GMRES solver, under other names. */
    private Path plugin() throws IOException {
        Path original = Meander.HOME.resolve("bundles/core/meander-solver-gmres-" + Archives.VERSION + ".jar");
        Path plugin = Files.copy(original, folder.resolve("plugin.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(plugin);
                Stream<Path> components = Files.list(jar.getPath("OSGI-INF"))) {
            replace(jar.getPath("META-INF/MANIFEST.MF"), "Name: org.meander.solver.gmres", "Name: org.example.swapped");
            for (Path component : components.toList()) {
                replace(component, "\"gmres\"", "\"swapped\"");
            }
        }
        return plugin;
    }

    private static void replace(Path file, String old, String with) throws IOException {
        Files.writeString(file, Files.readString(file).replace(old, with));
    }
}
