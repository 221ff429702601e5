package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.testkit.OutsideTools;

/** {@code meander shell}, driven through its standard input. */
class ShellIT {
    /** A job that would take far longer than any test. */
    private static final String LONG_JOB = "run " + Meander.example("large-2d.yaml") + " --out long --reference";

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

    @Test
    void runsAScriptWithItsArgumentsUnchangedAndReportsItsFailure() throws IOException {
        meander.write("etc/org.meander.engine.cfg", "solver = gmres\n");
        try (Running shell = meander.start("shell")) {
            shell.send(
                            "meander:run small.yaml --out 007 --set method.layers=1 --set capacity=1e0 --set 'source=2 * x*y*t'")
                    .send("build small.yaml --set method.layers=1 --model small.model")
                    .send("meander:query small.model --upscaled --out queried")
                    .send("meander:fit --help")
                    .send("run missing.yaml && echo wrongly-reached")
                    .send("services")
                    .await("org.meander.solver.gmres");
            assertThat(Sockets.listeningIn(shell.pid())).isEmpty();

            Outcome outcome = shell.send("run missing.yaml").finish().refused("missing.yaml");
            assertThat(outcome.out()).contains("--observations").doesNotContain("wrongly-reached");
            assertThat(outcome.summary("007").at("/services/solver").asText()).isEqualTo("gmres");
            assertThat(outcome.summary("007").at("/probes/centre").asDouble())
                    .isPositive()
                    .isCloseTo(
                            2 * outcome.summary("queried").at("/probes/centre").asDouble(), withinPercentage(1e-4));
        }
    }

    @Test
    void listsAndCancelsABackgroundJobAndGoesOn() {
        try (Running shell = meander.start("shell")) {
            shell.send(LONG_JOB + " &");
            repeatUntil(shell, "jobs", "1 +\\d+ +run .*large-2d");
            shell.send("cancel 1").send("jobs").await("No job is running");
            shell.send("cancel 1 || echo").await("no job 1 is running");
            Outcome outcome =
                    shell.send("run small.yaml --out small &").finish().succeeded();
            assertThat(outcome.summary("small").at("/probes/centre").asDouble()).isPositive();
            assertThat(folder.resolve("long/summary.json")).doesNotExist();
        }
    }

    @Test
    void ctrlCOnATerminalCancelsTheJobAndKeepsTheShell() {
        boolean hasScript =
                Running.complete(folder, "sh", "-c", "script --version").out().contains("util-linux");
        OutsideTools.require(hasScript, "util-linux's script");
        Meander onTerminal =
                meander.with("TERM", "xterm").with("SHELL", "/bin/sh").through(Path.of("script"));
        try (Running shell =
                onTerminal.start("-qec", "stty cols 200 rows 50; exec '" + meander.script() + "' shell", "/dev/null")) {
            shell.await("meander> ");
            shell.send(LONG_JOB).await("%");
            shell.send("\u0003").await("cancelled");
            shell.await("meander> ");
            shell.send("jobs").await("No job is running");
            shell.await("meander> ");
            shell.send("exit").finish().succeeded();
        }
    }

    @Test
    void aChangedConfigurationFileTakesEffectAndStopEndsTheShell() {
        try (Running shell = meander.start("shell")) {
            shell.send("run small.yaml --out before").send("echo ran").await("ran\\R");
            meander.write("etc/org.meander.engine.cfg", "solver = no-such-solver\n");
            repeatUntil(shell, "run small.yaml --out after --quiet", "no-such-solver");
            shell.send("stop 0");
            ProcessHandle.of(shell.pid())
                    .ifPresent(process ->
                            process.onExit().orTimeout(5, TimeUnit.MINUTES).join());
            assertThat(shell.finish().refused("no-such-solver").err()).doesNotContain("Exception");
        }
    }

    @Test
    void namesBrokenPluginsAndLivesOn() throws IOException {
        try (Running shell = meander.start("shell")) {
            shell.send("echo ready").await("ready");
            BrokenPlugins.writeTo(folder.resolve("deploy"));
            shell.await("unresolved.jar.* needs the package org.example.absent");
            repeatUntil(shell, "services", "org.example.unsatisfied.*org.example.Licence");
            Outcome outcome = shell.send("run small.yaml --out out").finish().succeeded();
            assertThat(outcome.out() + outcome.err()).doesNotContain("\tat ");
        }
    }

    /** For what happens on another thread of the shell. */
    private static void repeatUntil(Running shell, String command, String pattern) {
        long end = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        String answer;
        do {
            answer = shell.send(command).send("echo answered").await("answered");
        } while (!Pattern.compile(pattern).matcher(answer).find() && end - System.nanoTime() > 0);
        assertThat(answer).containsPattern(pattern);
    }
}
