package org.meander.engine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.SolveException;
import org.meander.support.files.AtomicFile;

class ResultFolderTest {
    private static final int FILES = 10;
    private static final int ROUNDS = 15;

    @TempDir
    Path folder;

    /** Another process, which publishes a run each time that it is sent a byte, and answers with one. */
    static final class Rival {
        public static void main(String[] arguments) throws IOException {
            while (System.in.read() >= 0) {
                publish(Path.of(arguments[0]), arguments[1]);
                System.out.write(0);
                System.out.flush();
            }
        }
    }

    private static void publish(Path folder, String run) {
        new ResultFolder(folder).replace("results", staging -> {
            Files.writeString(staging.resolve("summary.json"), run);
            for (int i = 0; i < FILES; i++) {
                Files.writeString(staging.resolve("shared-" + i), run);
                Files.writeString(staging.resolve(run + "-" + i), run);
            }
        });
    }

    @Test
    void processesThatShareAFolderLeaveTheFilesOfOneRun() throws IOException {
        List<Process> rivals = new ArrayList<>();
        try {
            for (String run : List.of("a", "b", "c")) {
                rivals.add(new ProcessBuilder(
                                String.join(File.separator, System.getProperty("java.home"), "bin", "java"),
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Rival.class.getName(),
                                folder.toString(),
                                run)
                        .start());
            }
            for (int round = 0; round < ROUNDS; round++) {
                for (Process rival : rivals) {
                    rival.getOutputStream().write(0);
                    rival.getOutputStream().flush();
                }
                for (Process rival : rivals) {
                    assertThat(rival.getInputStream().read()).as("its answer").isZero();
                }
                String run = Files.readString(folder.resolve("summary.json"));
                try (Stream<Path> files = Files.list(folder)) {
                    assertThat(files.filter(file -> !file.endsWith(".meander-results")))
                            .hasSize(2 * FILES + 1)
                            .allSatisfy(file -> assertThat(file).hasContent(run));
                }
            }
        } finally {
            rivals.forEach(Process::destroy);
        }
    }

    @Test
    void aFolderThatIsLeftHalfReplacedHasNoSummary() throws IOException {
        publish(folder, "old");
        Files.writeString(folder.resolve("part"), "a file, where the next run needs a folder");

        assertThatThrownBy(() -> new ResultFolder(folder).replace("results", staging -> {
                    Files.writeString(staging.resolve("summary.json"), "new");
                    Files.writeString(
                            Files.createDirectory(staging.resolve("part")).resolve("x"), "new");
                }))
                .isInstanceOf(SolveException.class);

        assertThat(folder.resolve("summary.json")).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacedResultsAndModelsKeepTheirModes() throws IOException {
        publish(folder, "old");
        Path model = Files.writeString(folder.resolve("a.model"), "old");
        List<Path> files = List.of(model, folder.resolve("summary.json"), folder.resolve("shared-0"));
        for (Path file : files) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--rw----"));
        }

        publish(folder, "new");
        AtomicFile.write(model, "new");

        for (Path file : files) {
            assertThat(file).hasContent("new");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("r--rw----");
        }
    }
}
