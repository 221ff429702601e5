package org.meander.input.deck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CaseFolderTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSecondImportKeepsTheModesOfTheFirst(@TempDir Path folder) throws IOException {
        CaseFolder place = new CaseFolder(folder.resolve("case.yaml"));
        List<Path> arrays = place.write(out -> out.write('a'), Map.of("k.npy", out -> out.write('a')), false);
        List<Path> files = List.of(folder.resolve("case.yaml"), arrays.get(0));
        for (Path file : files) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        }

        place.write(out -> out.write('b'), Map.of("k.npy", out -> out.write('b')), false);

        for (Path file : files) {
            assertThat(file).hasContent("b");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-rw----");
        }
    }
}
