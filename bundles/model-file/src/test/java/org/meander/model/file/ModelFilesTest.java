package org.meander.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.InputException;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.BuiltModel;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Probe;

class ModelFilesTest {
    /** Written by the first release. Never replace it: it stands for the files that users have. */
    private static final Path FIXTURE = Path.of("src/test/resources/format-1.model");

    private static final Matrix NO_SOLUTION = new Matrix(0, 1);

    private final ModelFiles files = new ModelFiles();

    @TempDir
    private Path folder;

    private Path file;
    private byte[] bytes;

    @BeforeEach
    void copyTheFixture() throws IOException {
        file = Files.copy(FIXTURE, folder.resolve("saved.model"));
        bytes = Files.readAllBytes(file);
    }

    @Test
    void aSavedCopyHoldsWhatTheFixtureHolds() throws IOException {
        Path copy = folder.resolve("new/folder/copy.model");
        try (BuiltModel model = files.open(file)) {
            assertThat(model.outline().probes()).extracting(Probe::name).containsExactly("centre", "east");
            assertThat(model.outline().fieldSteps()).containsExactly(2, 5);
            files.save(model, NO_SOLUTION, copy, Workers.SERIAL);
            try (BuiltModel again = files.open(copy)) {
                assertThat(again.outline()).usingRecursiveComparison().isEqualTo(model.outline());
                assertThat(again.slab(1).history().values())
                        .isNotEmpty()
                        .isEqualTo(model.slab(1).history().values());
                assertThat(encode(again)).isEqualTo(encode(model));
            }
        }
    }

    @Test
    void aSavedCopyKeepsTheGeometryTheStepsAndTheWells() throws IOException {
        try (BuiltModel model = files.open(FIXTURE.resolveSibling("format-3.model"))) {
            files.save(model, NO_SOLUTION, file, Workers.SERIAL);

            try (BuiltModel again = files.open(file)) {
                Mesh mesh = again.outline().mesh();
                assertThat(mesh).isEqualTo(model.outline().mesh());
                assertThat(mesh.grid().centre(2, 0)).isEqualTo(15);
                assertThat(mesh.grid().active(14)).isFalse();
                assertThat(mesh.time().dt(3)).isEqualTo(4);
                assertThat(again.outline().sources().wellbores())
                        .hasSize(1)
                        .isEqualTo(model.outline().sources().wellbores());
                assertThat(encode(again)).isEqualTo(encode(model));
            }
        }
    }

    @Test
    void refusesATruncatedOrLengthenedFile() throws IOException {
        for (int length :
                IntStream.concat(places(40), IntStream.of(bytes.length + 1)).toArray()) {
            Files.write(file, Arrays.copyOf(bytes, length));
            assertRefused("damaged", "truncated");
        }
    }

    @Test
    void refusesAFileWithAnyBitAltered() throws IOException {
        for (int place : places(500).toArray()) {
            byte[] altered = bytes.clone();
            altered[place] ^= (byte) (1 << place % 8);
            Files.write(file, altered);
            assertRefused(file.toString(), "build");
        }
    }

    @Test
    void saysWhetherTheFileIsMissingOrAFolder() throws IOException {
        Files.delete(file);
        assertRefused("no such model file", "meander build");
        Files.createDirectory(file);
        assertRefused("this is a folder");
    }

    @Test
    void aModelThatIsCutShortOrClosedWhileInUseSaysSo() throws IOException {
        BuiltModel model = files.open(file);
        try (model) {
            Files.write(file, Arrays.copyOf(bytes, 40));
            assertThatThrownBy(() -> model.snapshot(5)).hasMessageContaining("truncated while in use");
        }
        assertThatThrownBy(() -> model.snapshot(2)).hasMessageContaining("has been closed");
    }

    @Test
    void namesTheVersionOfANewerFile() throws IOException {
        bytes[8] = 4;
        Files.write(file, bytes);
        assertRefused("version 4", "newer", "update");
    }

    @Test
    void neitherOpensNorReplacesAnotherKindOfFile() throws IOException {
        Files.writeString(file, "domain: {size: [1, 1]}");
        assertRefused("not a Meander model file");
        try (BuiltModel model = files.open(FIXTURE)) {
            assertThatThrownBy(() -> files.save(model, NO_SOLUTION, file, Workers.SERIAL))
                    .hasMessageContaining("not replaced");
        }
        assertThat(file).hasContent("domain: {size: [1, 1]}");
        assertThatThrownBy(() -> files.checkTarget(file.resolve("below"))).hasMessageContaining("not a folder");
    }

    @Test
    void aSaveThatFailsLeavesThePreviousModelAndNothingElse() {
        try (BuiltModel model = files.open(FIXTURE)) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> files.save(model, NO_SOLUTION, file, Workers.SERIAL))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(file).hasBinaryContent(bytes);
        assertThat(folder.toFile().list()).containsExactly("saved.model");
    }

    @Test
    void anOpenModelOutlivesItsFileButNoticesOneWrittenOver() throws IOException {
        try (BuiltModel model = files.open(file)) {
            files.save(model, NO_SOLUTION, file, Workers.SERIAL);
            try (BuiltModel second = files.open(file)) {
                Files.write(file, new byte[bytes.length]);
                assertThat(model.snapshot(5).tiles()).isNotEmpty();
                assertThatThrownBy(() -> second.snapshot(5)).hasMessageContaining("damaged");
            }
        }
    }

    @Test
    void passesOverWhatALaterReleaseAdds() throws IOException {
        try (BuiltModel model = files.open(FIXTURE)) {
            writeArchive(out -> {
                OutlineCodec.write(model.outline(), out);
                out.text("a later field");
            });
        }
        try (BuiltModel model = files.open(file)) {
            assertThat(model.outline().title()).isEqualTo("fixture");
        }
    }

    /** The checksums are right here, as they would be if a faulty program had written the file. */
    @Test
    void believesNoCountThatTheSectionCannotHold() throws IOException {
        ByteArrayOutputStream outline = new ByteArrayOutputStream();
        try (BuiltModel model = files.open(FIXTURE)) {
            Encoder out = new Encoder(outline);
            OutlineCodec.write(model.outline(), out);
            out.drain();
        }
        int refused = 0;
        for (int place = 0; place + Integer.BYTES <= outline.size(); place += 5) {
            byte[] faulty = outline.toByteArray();
            Frame.littleEndian(faulty).putInt(place, Integer.MAX_VALUE - 100);
            writeArchive(out -> out.bytes(faulty));
            try {
                files.open(file).close();
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("damaged");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(10);
    }

    private void writeArchive(ArchiveWriter.Content outline) throws IOException {
        try (OutputStream stream = Files.newOutputStream(file)) {
            ArchiveWriter archive = new ArchiveWriter(stream);
            archive.plain("later", out -> out.int64(7));
            archive.deflated("outline", outline);
            archive.finish();
        }
    }

    /** The header, the last bytes, and some in between. */
    private IntStream places(int last) {
        return IntStream.concat(
                IntStream.concat(IntStream.range(0, 40), IntStream.range(bytes.length - last, bytes.length)),
                new Random(3).ints(100, 0, bytes.length));
    }

    private void assertRefused(String... parts) {
        assertThatThrownBy(() -> files.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(parts);
    }

    private static byte[] encode(BuiltModel model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SavedModel.write(model, NO_SOLUTION, out, Workers.SERIAL);
        return out.toByteArray();
    }
}
