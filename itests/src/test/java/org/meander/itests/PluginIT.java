package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps of docs/plugins.md, with nothing but the unpacked distribution and Maven. */
class PluginIT {
    @TempDir
    static Path shared;

    private static Path home;
    private static Path plugin;

    @TempDir
    Path folder;

    private Meander meander;

    @BeforeAll
    static void buildTheExample() throws IOException {
        home = Archives.distribution(shared.resolve("meander"));
        plugin = build(home.resolve("examples/plugin")).resolve("bands-1.0.0.jar");
    }

    /** Meander comes from the archive's repository, and other libraries from that of this build, which stays as it is. */
    private static Path build(Path project) {
        Outcome build = Running.complete(
                        project,
                        Meander.ROOT.resolve("mvnw"),
                        "--batch-mode",
                        "-Dmaven.repo.local=" + home.resolve("kit/repository"),
                        "-Dmaven.repo.local.tail=" + System.getProperty("localRepository"),
                        "package")
                .succeeded();
        assertThat(build.out()).containsPattern("Tests run: \\d\\d, Failures: 0, Errors: 0, Skipped: 0");
        return project.resolve("target");
    }

    @BeforeEach
    void writeCase() {
        meander = Meander.in(folder).through(home.resolve("bin/meander"));
        meander.write("small.yaml", SmallCase.YAML);
    }

    @Test
    void importsTheApiAlone() throws IOException {
        assertThat(Domain.domain(plugin.toFile()).getImportPackage().keySet())
                .contains("org.meander.api.method")
                .allMatch(name -> name.startsWith("org.meander.api") || name.startsWith("java."));
    }

    @Test
    void isUsedReplacedAndRemovedWhileTheShellRuns() throws Exception {
        Path deployed = home.resolve("deploy/bands.jar");
        try (Running shell = meander.start("shell")) {
            shell.send("run small.yaml --set method.auxiliary=bands").await("bands: no such choice");

            Files.copy(plugin, deployed);
            shell.await("Started org.example.bands");
            shell.send("run small.yaml --reference --out one --set method.auxiliary=bands --set method.bands=1")
                    .send("run small.yaml --reference --out two --set method.auxiliary=bands --set method.bands=2")
                    .send("run small.yaml --set method.auxiliary=bands --set method.bands=0")
                    .await("method.bands");

            writeRenamed(deployed);
            shell.await("Started org.example.bands");
            shell.send("run small.yaml --out renamed --set method.auxiliary=strata")
                    .send("run small.yaml --set method.auxiliary=bands")
                    .await("bands: no such choice");

            Files.delete(deployed);
            shell.await("Removed org.example.bands");
            Outcome outcome = shell.send("run small.yaml --set method.auxiliary=strata")
                    .finish()
                    .refused("strata");

            JsonNode one = outcome.summary("one");
            JsonNode two = outcome.summary("two");
            assertThat(two.at("/services/auxiliary").asText()).isEqualTo("bands");
            assertThat(outcome.summary("renamed").at("/services/auxiliary").asText())
                    .isEqualTo("strata");
            // 2 slabs of 9 blocks, of which the channel crosses 3, with 2 functions for each continuum.
            assertThat(one.at("/size/auxiliary").asInt()).isEqualTo(2 * 9 * 2);
            assertThat(two.at("/size/auxiliary").asInt()).isEqualTo(2 * (9 + 3) * 2);
            assertThat(two.at("/errors/l2_percent").asDouble())
                    .isPositive()
                    .isLessThan(one.at("/errors/l2_percent").asDouble());
        }
    }

    /** The basis that was built before the plugin came is not built again. */
    @Test
    @Tag("long")
    void aCoarseSolverIsSwappedWhileTheShellRuns() throws IOException {
        Path solver = build(home.resolve("examples/plugin-solver")).resolve("refined-1.0.0.jar");
        Path deployed = home.resolve("deploy/refined.jar");
        try (Running shell = meander.start("shell")) {
            shell.send("run small.yaml --out direct --json").await("\"services\"");

            Files.copy(solver, deployed);
            shell.await("Started org.example.refined");
            shell.send("run small.yaml --out refined --json --set method.solver=refined")
                    .await("\"services\"");

            Files.delete(deployed);
            shell.await("Removed org.example.refined");
            Outcome outcome = shell.send("run small.yaml --set method.solver=refined")
                    .finish()
                    .refused("refined");

            JsonNode direct = outcome.summary("direct");
            JsonNode refined = outcome.summary("refined");
            assertThat(direct.at("/services/solver").asText()).isEqualTo("direct");
            assertThat(refined.at("/services/solver").asText()).isEqualTo("refined");
            assertThat(refined.get("reused")).extracting(JsonNode::asText).contains("basis");
            assertThat(refined.at("/probes/centre").asDouble())
                    .isCloseTo(direct.at("/probes/centre").asDouble(), withinPercentage(1e-5));
        }
    }

    @Test
    void theRepositoryHasSourcesAndJavadoc() {
        for (String name : List.of("meander-api", "meander-numerics", "meander-testkit")) {
            Path artifact = home.resolve("kit/repository/org/meander/" + name + "/" + Archives.VERSION);
            assertThat(artifact.resolve(name + "-" + Archives.VERSION + "-sources.jar"))
                    .isNotEmptyFile();
            assertThat(artifact.resolve(name + "-" + Archives.VERSION + "-javadoc.jar"))
                    .isNotEmptyFile();
        }
    }

    @Test
    void aOneShotCommandTakesAFolderOfPluginsAsItIsEachTime() throws Exception {
        Path plugins = meander.write("my plugins/org.meander.engine.cfg", "auxiliary = bands\n")
                .getParent();
        Files.copy(plugin, plugins.resolve("bands.jar"));
        BrokenPlugins.writeTo(plugins);
        meander.write("my plugins/truncated.jar", "PK");
        Outcome outcome = meander.run("run", "small.yaml", "--plugins", "my plugins", "--out", "out")
                .succeeded();
        assertThat(outcome.summary("out").at("/services/auxiliary").asText()).isEqualTo("bands");
        assertThat(outcome.err())
                .contains("unresolved.jar", "org.example.absent", "truncated.jar")
                .doesNotContain("\tat ");

        writeRenamed(plugins.resolve("bands.jar"));
        meander.run("run", "small.yaml", "--plugins=my plugins").refused("bands", "strata");
    }

    /** The same bundle and version, with a provider of another name. */
    private void writeRenamed(Path target) throws Exception {
        String descriptor = "OSGI-INF/org.example.bands.BandsSpace.xml";
        try (Jar jar = new Jar(plugin.toFile());
                InputStream xml = jar.getResource(descriptor).openInputStream()) {
            String renamed = new String(xml.readAllBytes(), StandardCharsets.UTF_8).replace("\"bands\"", "\"strata\"");
            jar.putResource(descriptor, new EmbeddedResource(renamed, 0));
            jar.write(folder.resolve("next.jar").toFile());
        }
        Files.move(folder.resolve("next.jar"), target, StandardCopyOption.REPLACE_EXISTING);
    }
}
