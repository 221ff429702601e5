package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.InputException;
import org.meander.api.SolveException;
import org.meander.api.result.Output;
import org.meander.api.run.Job;
import org.meander.api.run.Meander.Mode;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;

class FilesTest {
    private Path out;
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        out = folder.resolve("out");
        bench = new Bench(folder);
    }

    @Test
    void aRunRemovesTheFilesOfTheLastOneAndNoOthers() throws IOException {
        Offer<Output> extra = bench.offer(Kind.OUTPUT, "extra", (result, folder) -> {
            Files.writeString(folder.resolve("old.vti"), "");
            Files.writeString(Files.createDirectory(folder.resolve("part")).resolve("old.txt"), "");
        });
        run();
        assertThat(out.resolve("part/old.txt")).exists();
        Files.writeString(out.resolve("mine.vti"), "");
        bench.engine.check(bench.job().out(out));
        assertThat(out.resolve("old.vti")).exists();

        bench.engine.withdraw(extra);
        run();
        assertThat(contents()).containsOnlyKeys("summary.json", "mine.vti", ".meander-results", ".meander-check");
    }

    @Test
    void anEditedListCannotRemoveAFileOutsideTheFolder() throws IOException {
        run();
        Path outside = bench.write("outside.txt", "");
        Files.writeString(out.resolve(".meander-results"), "../outside.txt\n" + outside + "\n\n");
        run();
        assertThat(outside).exists();
    }

    @Test
    void anOutputThatFailsLeavesTheEarlierResults() throws IOException {
        run();
        Map<String, String> before = contents();
        bench.offer(Kind.OUTPUT, "full", (result, folder) -> {
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(() -> run("source=2"))
                .isInstanceOf(SolveException.class)
                .hasMessageContainingAll("test.full", "No space");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aJobThatIsCancelledWhileItWritesLeavesNothing() {
        Thread caller = Thread.currentThread();
        bench.offer(Kind.OUTPUT, "slow", (result, folder) -> caller.interrupt());
        Throwable thrown = catchThrowable(this::run);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isInstanceOf(CancellationException.class);
        assertThat(out).doesNotExist();
    }

    @Test
    void aFolderThatIsAFileIsRefusedBeforeTheCaseIsRead() {
        Job job = Job.of(out.resolve("absent.yaml")).out(bench.write("file", "").resolve("below"));
        assertThatThrownBy(() -> bench.engine.run(job, Mode.FINE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is not a folder");
    }

    private void run(String... overrides) {
        bench.engine.run(bench.job(overrides).out(out), Mode.FINE);
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(out)) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return contents;
    }
}
