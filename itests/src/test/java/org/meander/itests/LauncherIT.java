package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code java -jar} and {@code bin/meander}, on machines that are set up badly. */
@Tag("long")
class LauncherIT {
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final Path JAR = Meander.HOME.resolve("lib/launcher.jar");
    private static final String SCRIPT = "'" + Meander.HOME.resolve("bin/meander") + "'";

    @TempDir
    Path folder;

    private Meander meander;

    @BeforeEach
    void writeCase() {
        meander = Meander.in(folder);
        meander.write("small.yaml", SmallCase.YAML);
    }

    /** Runs a shell script from a file, so that its letters do not depend on this process's locale. */
    private Outcome sh(String script) {
        return meander.through(Path.of("sh")).run(meander.write("script.sh", script));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void lettersOutsideAsciiSurviveALocaleThatIsNotInstalled(boolean jar) {
        String command = jar ? "'" + JAVA + "' -jar '" + JAR + "'" : SCRIPT;
        Outcome outcome = sh("""
                unset LC_ALL LC_CTYPE
                export LANG=xx_XX.UTF-8
                trap 'cd .. && rm -rf données' EXIT
                mkdir données && cd données
                cp ../small.yaml größe.yaml
                %s run größe.yaml --out résultats --quiet --set 'source=2 * x*y*t' && cp -r résultats ../out
                """.formatted(command)).succeeded();

        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.summary("out").at("/services/kernel").asText()).isEqualTo("simd");
    }

    @Test
    void theJarStartsTheSameVirtualMachineAsTheScript() {
        Meander printing = meander.with("MEANDER_HEAP", "300m").with("MEANDER_OPTS", "-XX:+PrintCommandLineFlags");
        String flags = printing.run("--version").succeeded().out();

        assertThat(flags).contains("-XX:MaxHeapSize=314572800", "-XX:+UseParallelGC", "-XX:FreqInlineSize=50");
        assertThat(printing.through(JAVA).run("-jar", JAR, "--version").out()).isEqualTo(flags);
        meander.through(JAVA).run("-jar", JAR, "run", "missing.yaml").refused("missing.yaml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    void theCommandEndsWithTheJarsProcess(String signal) {
        try (Running worker = meander.through(JAVA).start("-jar", JAR, "worker", "--listen", "127.0.0.1:0")) {
            worker.await("listening");
            ProcessHandle child = ProcessHandle.of(worker.pid())
                    .flatMap(parent -> parent.children().findFirst())
                    .orElseThrow();
            try {
                assertThat(worker.signal(signal).await("Worker stopping")).doesNotContain("\tat ");
            } finally {
                child.destroyForcibly();
            }
        }
    }

    @Test
    void aBadHeapAndAnOldJavaAreNamed() {
        meander.with("MEANDER_HEAP", "2GB").run("--version").refused("MEANDER_HEAP=2GB", "2g");

        String listing = Running.complete(
                        folder, JAVA.resolveSibling("javap"), "-v", "-cp", JAR, "org.meander.launcher.boot.Main")
                .out();
        assertThat(listing)
                .as("the class that Java 8 must load to say that it is too old")
                .contains("major version: 52");
    }

    @Test
    void aTemporaryFolderThatIsMissingOrFullIsNamed() throws IOException {
        Outcome missing =
                meander.with("MEANDER_OPTS", "-Djava.io.tmpdir=nowhere").run("services");
        assertThat(missing.status()).isEqualTo(1);
        assertThat(missing.err()).contains("temporary folder nowhere: it does not exist");

        // A limit of 0 on the size of files fails each write, as a full disk does.
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Outcome full = sh("ulimit -f 0; JAVA_OPTS= MEANDER_OPTS=-Djava.io.tmpdir=tmp " + SCRIPT + " services");
        assertThat(full.status()).isEqualTo(1);
        assertThat(full.err())
                .contains("cannot write in the temporary folder tmp")
                .doesNotContain("bundle");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aFullStandardOutputFailsTheCommandAndAClosedPipeDoesNot() {
        Outcome full = sh(SCRIPT + " --version >/dev/full");
        assertThat(full.status()).isEqualTo(1);
        assertThat(full.err()).contains("cannot write to standard output");

        assertThat(sh("{ " + SCRIPT + " --version; echo $? >&2; } | true").err())
                .isEqualTo("0\n");
    }

    @Test
    void aShellThatCannotReadItsInputSaysSoAndEnds() {
        Outcome outcome = sh(SCRIPT + " shell <.");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("cannot read standard input").doesNotContain("\tat ");
    }

    @Test
    void theCheckoutsScriptBuildsWithoutSymbolicLinksAndPastADeadLock() throws IOException {
        Files.copy(Meander.ROOT.resolve("meander"), folder.resolve("meander"));
        meander.write("tools/ln", "#!/bin/sh\nexit 1\n");
        meander.write("mvnw", "#!/bin/sh\necho reached the build\nexit 1\n");

        Outcome outcome = sh("""
                chmod +x mvnw tools/ln
                mkdir .mvn
                sh -c 'echo $$' >.mvn/build.lock
                PATH=$PWD/tools:$PATH sh meander --version
                """);

        assertThat(outcome.err()).contains("reached the build");
        assertThat(folder.resolve(".mvn")).isEmptyDirectory();
    }
}
