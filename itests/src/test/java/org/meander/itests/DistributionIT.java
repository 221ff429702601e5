package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive, unpacked read-only to a path with spaces and other awkward signs, and run through a symbolic link. */
class DistributionIT {
    @TempDir
    static Path shared;

    private static Path home;

    @TempDir
    Path folder;

    private Meander meander;
    private Path temporary;

    @BeforeAll
    static void unpack() throws IOException {
        home = Archives.distribution(shared.resolve("my tools/100% + meander"));
        Files.createSymbolicLink(shared.resolve("link"), shared.relativize(home.resolve("bin/meander")));
        Running.complete(shared, "chmod", "-R", "a-w", home).succeeded();
    }

    @AfterAll
    static void allowRemoval() {
        Running.complete(shared, "chmod", "-R", "u+w", shared).succeeded();
    }

    @BeforeEach
    void writeCase() throws IOException {
        temporary = Files.createDirectory(folder.resolve("tmp"));
        meander = Meander.in(folder)
                .through(shared.resolve("link"))
                .with("MEANDER_OPTS", "-Djava.io.tmpdir=" + temporary);
        meander.write("small.yaml", SmallCase.YAML);
    }

    @Test
    void twoProcessesRunSideBySideAndLeaveNoTrace() throws IOException {
        Map<Path, Long> before = modificationTimes(home);
        Path example = home.resolve("examples/experiment-2.yaml");
        try (Running first = meander.start("run", example, "--reference", "--out", "first");
                Running second = meander.start("run", "small.yaml", "--out", "second results")) {
            JsonNode one = first.finish().succeeded().summary("first");
            JsonNode two = second.finish().succeeded().summary("second results");
            assertThat(one.at("/services/kernel").asText()).isEqualTo("simd");
            assertThat(one.at("/errors/l2_percent").asDouble()).isStrictlyBetween(0.0, 1.0);
            assertThat(two.at("/probes/centre").asDouble()).isPositive();
        }
        // Permissions do not stop root, so look for writes too.
        assertThat(modificationTimes(home)).isEqualTo(before);
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void holdsTheLicenceTheManualAndThePluginKit() {
        assertThat(List.of(
                        "LICENSE",
                        "NOTICE",
                        "CITATION.cff",
                        "docs/plugins.md",
                        "kit/javadoc/org/meander/api/Provider.html",
                        "kit/javadoc/org/meander/kit/local/LocalProblem.html"))
                .allSatisfy(name -> assertThat(home.resolve(name)).isNotEmptyFile());
    }

    @Test
    void theManualUsesTheCommandsAndTheFilesOfTheArchive() throws IOException {
        List<Path> pages = new ArrayList<>(ManualTest.pages(home));
        assertThat(pages).hasSameSizeAs(ManualTest.pages(Meander.ROOT));
        pages.add(home.resolve("README.md"));
        for (Path page : pages) {
            assertThat(Files.readAllLines(page))
                    .as(page.toString())
                    .noneMatch(line -> line.contains("./meander ") || line.contains("target/meander/lib"));
        }
        assertThat(Files.readString(home.resolve("README.md")))
                .contains("bin/meander run examples/")
                .doesNotContain("mvnw", "compiles");
        assertThat(ManualTest.brokenLinks(pages)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void runsWithoutWarningsOnJava(int version) throws IOException {
        Meander onJdk = meander.with("JAVA_HOME", jdk(version));
        Outcome run = onJdk.run("run", "small.yaml", "--reference", "--quiet", "--out", "out")
                .succeeded();
        assertThat(run.err()).isEmpty();
        assertThat(run.summary("out").at("/services/kernel").asText()).isEqualTo("simd");
        try (Running shell = onJdk.start("shell")) {
            Outcome outcome = shell.send("services").finish().succeeded();
            assertThat(outcome.out()).contains("blended");
            assertThat(outcome.err()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void archivedClassesAreUsedAndChangeNoResult(int version) throws IOException {
        Path own = Archives.distribution(folder.resolve("copy"));
        // The JVM archives no classes under an agent, such as the one that records coverage.
        Meander copy = meander.through(own.resolve("bin/meander"))
                .with("JAVA_HOME", jdk(version))
                .with("JAVA_OPTS", "");
        JsonNode before =
                copy.run("run", "small.yaml", "--out", "out").succeeded().summary("out");

        assertThat(copy.run("--archive-classes").succeeded().err()).isEmpty();
        Outcome after = copy.with("MEANDER_OPTS", "-Xlog:class+load:file=classes.log")
                .run("run", "small.yaml", "--quiet", "--out", "out")
                .succeeded();

        assertThat(after.err()).isEmpty();
        assertThat(after.summary("out").get("probes")).isEqualTo(before.get("probes"));
        assertThat(Files.readString(folder.resolve("classes.log")))
                .contains("org.meander.engine.commands.Multiscale source: shared objects file");
    }

    @Test
    void fallsBackAndSaysSoWithoutTheVectorModule() {
        Outcome outcome = meander.with("MEANDER_VECTOR", "off")
                .run("run", "small.yaml", "--out", "out")
                .succeeded();
        assertThat(outcome.summary("out").at("/services/kernel").asText()).isEqualTo("ejml");
        assertThat(outcome.out() + outcome.err()).contains("falling back");
    }

    @Test
    void ctrlCEndsARunAndKeepsTheEarlierResults() throws IOException {
        meander.run("run", "small.yaml", "--out", "out").succeeded();
        Map<Path, Long> before = modificationTimes(folder);
        // A process that is started in the background ignores SIGINT, and so would its children.
        boolean resets =
                Running.complete(folder, "env", "--default-signal=INT", "true").status() == 0;
        assumeTrue(resets, "this test needs GNU env");
        Object[] line = {
            "--default-signal=INT", meander.script(), "run", Meander.example("large-2d.yaml"), "--out", "out"
        };
        try (Running running = meander.through(Path.of("env")).start(line)) {
            running.await("(?i)patch|basis|build");
            Outcome outcome = running.signal("INT").finish();
            assertThat(outcome.status()).isEqualTo(130);
            assertThat(outcome.err()).doesNotContain("did not answer", "\tat ");
        }
        assertThat(modificationTimes(folder)).isEqualTo(before);
    }

    @Test
    void refusesABadFolderOfPlugins() {
        meander.run("services", "--plugins", "nowhere").refused("nowhere", "not a folder");
    }

    /** The time of each file, and 0 for each folder. */
    private static Map<Path, Long> modificationTimes(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.collect(Collectors.toMap(
                    file -> file,
                    file -> Files.isDirectory(file) ? 0 : file.toFile().lastModified()));
        }
    }

    /** Looks beside the JDK that runs the tests. */
    private static Path jdk(int version) throws IOException {
        Pattern wanted = Pattern.compile("JAVA_VERSION=\"" + version + "\\D");
        try (Stream<Path> siblings =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            for (Path jdk : siblings.toList()) {
                if (Files.exists(jdk.resolve("release"))
                        && wanted.matcher(Files.readString(jdk.resolve("release")))
                                .find()) {
                    return jdk;
                }
            }
        }
        return Assumptions.abort("no JDK " + version + " lies beside the one that runs the tests");
    }
}
