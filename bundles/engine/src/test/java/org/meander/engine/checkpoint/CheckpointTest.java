package org.meander.engine.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.ContentKey;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.method.Tools;
import org.meander.api.patch.PatchExecutor;
import org.meander.testkit.PatchExecutorContract;

class CheckpointTest extends PatchExecutorContract {
    private final List<String> notes = new ArrayList<>();
    private int solves;

    @TempDir
    Path folder;

    @Override
    protected PatchExecutor.Session open(Tools tools) {
        return session(folder, "1");
    }

    @Test
    void aLaterBuildSolvesOnlyWhatIsNewOrHasOtherProviders() {
        assertThat(solvesOfABuild(5, "1")).isEqualTo(5);
        assertThat(solvesOfABuild(8, "1")).isEqualTo(3);
        assertThat(notes.get(1)).startsWith("Checkpoint: 5 patches reused, 3 solved");
        assertThat(solvesOfABuild(8, "2")).isEqualTo(8);
    }

    @Test
    void anyChangedOrMissingByteIsNoticedAndRepaired() throws IOException {
        solvesOfABuild(1, "1");
        Path entry = entries().get(0);
        byte[] sound = Files.readAllBytes(entry);
        for (int at = 0; at < sound.length; at++) {
            byte[] changed = sound.clone();
            changed[at] ^= 1;
            Files.write(entry, at % 8 == 0 ? Arrays.copyOf(sound, at) : changed);
            assertThat(solvesOfABuild(1, "1")).isEqualTo(1);
            assertThat(entry).hasBinaryContent(sound);
        }
        assertThat(notes.get(1)).contains("1 in place of damaged entries");
    }

    @Test
    void anEntryUnderAnotherNameIsNotTaken() throws IOException {
        solvesOfABuild(2, "1");
        Files.write(entries().get(0), Files.readAllBytes(entries().get(1)));
        assertThat(solvesOfABuild(2, "1")).isEqualTo(1);
    }

    @Test
    void onlyOldUnfinishedFilesAreRemoved() throws IOException {
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".meander-1.partial")), FileTime.fromMillis(0));
        Path foreign = Files.setLastModifiedTime(Files.createFile(folder.resolve("a.partial")), FileTime.fromMillis(0));
        Path live = Files.createFile(folder.resolve(".meander-2.partial"));
        solvesOfABuild(0, "1");
        assertThat(entries()).containsExactly(live, foreign);
    }

    @Test
    void aBuildOutlivesItsFolderAndSaysSoOnce() throws IOException {
        try (PatchExecutor.Session session = session(folder.resolve("gone"), "1")) {
            Files.delete(folder.resolve("gone"));
            solveAndCheck(session, 3);
            assertThat(notes).singleElement().asString().contains("some patches are not saved");
        }
    }

    @Test
    void theDiskKeepsItsReserve() {
        CheckpointFolder full = new CheckpointFolder(folder, Long.MAX_VALUE);
        assertThatThrownBy(() -> full.write(task(1).key(), task(1).data().get()))
                .hasMessageContaining("stay free");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileIsNoFolder() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertThatThrownBy(() -> session(file, "1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("it is a file");
    }

    private int solvesOfABuild(int tasks, String version) {
        solves = 0;
        try (PatchExecutor.Session session = session(folder, version)) {
            solveAndCheck(session, tasks);
        }
        return solves;
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private PatchExecutor.Session session(Path path, String version) {
        Progress progress = new Progress() {
            @Override
            public void note(String message) {
                notes.add(message);
            }
        };
        PatchExecutor.Session counting = (tasks, results) -> TOOLS.workers().forEach(tasks.size(), index -> {
            solves++;
            results.accept(index, SOLVER.solve(tasks.get(index).data().get(), TOOLS));
        });
        return new CheckpointSession(path, ContentKey.of(version).build(), TOOLS.workers(), progress, () -> counting);
    }
}
