package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The KAR in a stock Karaf that has no Maven repository to draw on, and no SSH or JMX. */
class KarafIT {
    @TempDir
    Path folder;

    @Test
    void installsOfflineRunsACaseAndSwapsTheSolver() throws IOException {
        Path kar = Meander.ROOT.resolve("features/target/meander-" + Archives.VERSION + "-karaf.kar");
        Path small = Files.writeString(folder.resolve("small.yaml"), SmallCase.YAML);
        try (Running karaf = start()) {
            awaitBoot(karaf);
            // On one line, so that Meander's commands must be there the moment that the installation returns.
            assertThat(command(karaf, "kar:install " + kar.toUri() + " ; meander:services"))
                    .contains("direct", "gmres")
                    .doesNotContain("hazelcast");
            assertThat(folder.resolve("karaf/data/log/karaf.log"))
                    .content()
                    .as("installing must restart none of Karaf's bundles, least of all its shell")
                    .contains("Adding features: meander-core")
                    .doesNotContain("Refreshing bundles");
            command(karaf, "meander:run " + small + " --out " + folder.resolve("first"));
            for (String beds : DataFilesIT.bedsThroughLibraries()) {
                Path results = Files.createTempDirectory(folder, "beds").resolve("results");
                Path file = Files.writeString(results.resolveSibling("beds.yaml"), beds);
                command(karaf, "meander:run " + file + " --fine --out " + results);
                assertThat(Outcome.readSummary(results).at("/probes/middle").asDouble())
                        .isCloseTo(DataFilesIT.BETWEEN_THE_BEDS, withinPercentage(1e-6));
            }
            command(karaf, "bundle:stop org.meander.solver.direct");
            command(karaf, "meander:run " + small + " --out " + folder.resolve("second"));
            assertThat(folder.resolve("second/report.html")).as(karaf.output()).exists();

            command(karaf, "feature:uninstall meander-solver-gmres");
            command(karaf, "feature:install meander-cluster");
            assertThat(command(karaf, "meander:services")).contains("hazelcast").doesNotContain("gmres");
            assertThat(Sockets.listeningIn(karaf.pid())).isEmpty();
        }
        JsonNode first = Outcome.readSummary(folder.resolve("first"));
        JsonNode second = Outcome.readSummary(folder.resolve("second"));
        assertThat(first.at("/services/solver").asText()).isEqualTo("direct");
        assertThat(first.at("/services/kernel").asText()).isEqualTo("simd");
        assertThat(second.at("/services/solver").asText()).isEqualTo("gmres");
        assertThat(second.at("/probes/centre").asDouble())
                .isPositive()
                .isCloseTo(first.at("/probes/centre").asDouble(), withinPercentage(1e-4));
    }

    /**
     * Karaf shows its prompt as soon as its shell has started, while it is still starting the bundles that bring its
     * other commands. It announces the end of that with a service, and each bundle then adds its commands on a thread
     * of its own. The loops use only what the shell has by itself.
     */
    private static void awaitBoot(Running karaf) {
        command(karaf, "until { $.context getServiceReference org.apache.karaf.features.BootFinished } { sleep 1 }");
        for (String name : List.of("kar:install", "bundle:stop", "feature:install", "feature:uninstall")) {
            command(karaf, "until { $.commands contains " + name + " } { sleep 1 }");
        }
    }

    /**
     * Returns a command's output, and fails if Karaf could not run it. The marker is put together by the shell, so the
     * echo of the input lacks it.
     */
    private static String command(Running karaf, String line) {
        String printed = karaf.send(line).send("echo finished:$karaf.name:").await("finished:(root)?:");
        assertThat(printed).as(line).doesNotContain("Command not found", "Error executing command");
        return printed;
    }

    private Running start() throws IOException {
        Path home = Archives.unpack(Meander.ROOT.resolve("itests/target/apache-karaf.tar.gz"), folder.resolve("karaf"));
        edit(home.resolve("etc/org.apache.karaf.features.cfg"), "(?m)^ +(ssh|management)/.*\\R", "");
        edit(home.resolve("etc/config.properties"), "system.packages.extra =", "$0 jdk.incubator.vector,");
        Files.writeString(home.resolve("etc/org.ops4j.pax.url.mvn.cfg"), """
                org.ops4j.pax.url.mvn.offline = true
                org.ops4j.pax.url.mvn.repositories =
                org.ops4j.pax.url.mvn.useFallbackRepositories = false
                org.ops4j.pax.url.mvn.localRepository = ${karaf.data}/empty
                org.ops4j.pax.url.mvn.defaultRepositories = \\
                    ${karaf.home.uri}system@id=system.repository, ${karaf.data.uri}kar@id=kar.repository@multi
                """);
        Files.writeString(home.resolve("etc/custom.properties"), """
                karaf.shutdown.port = -1
                karaf.delay.console = true
                """);
        ProcessBuilder builder = new ProcessBuilder(home.resolve("bin/karaf").toString()).directory(folder.toFile());
        builder.environment().put("KARAF_EXEC", "exec");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .put(
                        "EXTRA_JAVA_OPTS",
                        "--add-modules=jdk.incubator.vector -XX:TieredStopAtLevel=1 -Duser.home=" + folder);
        Running karaf = new Running(builder);
        try {
            karaf.await("karaf.*@root");
            return karaf;
        } catch (AssertionError e) {
            karaf.close();
            throw e;
        }
    }

    private static void edit(Path file, String pattern, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
    }
}
