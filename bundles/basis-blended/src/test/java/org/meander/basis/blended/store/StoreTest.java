package org.meander.basis.blended.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.algebra.Matrix;

class StoreTest {

    private static final int ROWS = 50_000;
    private static final long BYTES = Double.BYTES * ROWS;

    @TempDir
    private Path folder;

    @Test
    void fillsTheHeapFirstAndReusesTheRoomOfWhatIsDiscarded() {
        try (Store store = new Store(BYTES / Store.FINISHED + 1, folder, Progress.NONE)) {
            Stored first = store.put(random(0));
            for (int seed = 1; seed < 5; seed++) {
                Stored later = store.put(random(seed));
                assertThat(later.onDisk()).isTrue();
                assertThat(later.read().data()).isEqualTo(random(seed).data());
                store.retainOnly(Set.of(first));
                assertThatThrownBy(later::read).hasMessageContaining("discarded");
            }
            assertThat(first.onDisk()).isFalse();
            assertThat(store.diskBytes()).isEqualTo(BYTES);
        }
    }

    /** So no way of ending the process can leave the file behind. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFileHasNoNameWhileItIsInUse() {
        try (Store store = new Store(0, folder, Progress.NONE)) {
            assertThat(store.put(random(0)).onDisk()).isTrue();
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsNamedWithItsRemedy() throws IOException {
        FileChannel full = FileChannel.open(Path.of("/dev/full"), StandardOpenOption.WRITE);
        try (ScratchFile file = new ScratchFile(Path.of("scratch"), full)) {
            assertThatThrownBy(() -> file.write(file.allocate(10), new double[10]))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("disk in scratch", "writing failed", "MEANDER_SCRATCH");
        }
    }

    @Test
    void anInterruptionIsACancellation() {
        try (Store store = new Store(0, folder, Progress.NONE)) {
            Stored stored = store.put(random(0));
            Thread.currentThread().interrupt();
            assertThatThrownBy(stored::read).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static Matrix random(int seed) {
        return Matrix.column(new Random(seed).doubles(ROWS).toArray());
    }
}
