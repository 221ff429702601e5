package org.meander.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;

/** Reads files that NumPy, SciPy, h5py and Pillow wrote; {@code write.py} beside them says how. */
class BinaryFormatsTest {
    private static final Path FILES =
            Path.of(System.getProperty("meander.root"), "bundles/input/src/test/resources/formats");
    private static final Grid PLANE = Cases.grid(5, 4, 0);
    private static final Grid CUBE = Cases.grid(5, 4, 3);

    @TempDir
    Path folder;

    private static Setting field(String keys) {
        return new YamlCaseReader()
                .parse("k: {file: " + keys + "}", "case.yaml", FILES)
                .get("k");
    }

    private static double[] read(String keys, Grid grid) {
        return new CaseFieldReader().read(field(keys), grid, 0, Progress.NONE);
    }

    private static double[] counting(int first, int last) {
        return IntStream.rangeClosed(first, last).asDoubleStream().toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "one.npz",
                "many.npz, keyword: k",
                "many.npz, keyword: K, scale: 0.5",
                "many.npz, keyword: CUBE, layer: 1",
                "one.mat",
                "v6.mat, keyword: sparse",
                "l.png",
                "la.png",
                "rgb.png",
                "rgba.png",
                "p.png",
                "deep.png, scale: 1/3000",
                "deep.tif, scale: 1/3000",
                "signed.tif, scale: -1",
                "raw.tif",
                "tiff_lzw.tif",
                "tiff_adobe_deflate.tif",
                "packbits.tif",
                "stack.tif, layer: 1"
            })
    void readsAPlaneTheRightWayUp(String keys) {
        assertThat(read(keys, PLANE)).containsExactly(counting(1, 20), within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(strings = {"many.npz, keyword: cube", "stack.tif", "[l.png, second.png, third.png]"})
    void readsAStackFromItsFirstLayer(String keys) {
        assertThat(read(keys, CUBE)).containsExactly(counting(1, 60));
    }

    @ParameterizedTest
    @ValueSource(strings = {"v6.mat", "v7.mat", "v73.mat"})
    void everyVersionOfMatlabGivesTheSameArrays(String file) {
        assertThat(read(file + ", keyword: k", PLANE)).containsExactly(counting(1, 20));
        assertThat(read(file + ", keyword: rock.perm", PLANE)).containsExactly(counting(1, 20));
        assertThat(read(file + ", keyword: cube", CUBE)).containsExactly(counting(1, 60));
        assertThat(read(file + ", keyword: cube, layer: 2", PLANE)).containsExactly(counting(21, 40));
        assertThat(read(file + ", keyword: xyz, order: xyz", CUBE)).containsExactly(counting(1, 60));
        assertThat(read(file + ", keyword: bytes, scale: 0.25", CUBE)).containsExactly(counting(1, 60));
        assertThat(read(file + ", keyword: mask", PLANE)).containsExactly(halves(0, 1));
        assertThatThrownBy(() -> read(file + ", keyword: xyz", CUBE)).hasMessageContaining("say 'order: xyz'");
        assertThatThrownBy(() -> read(file, PLANE)).hasMessageContaining("pick one with 'keyword'");
        for (String other : List.of("wave", "title", "elsewhere")) {
            assertThatThrownBy(() -> read(file + ", keyword: " + other, PLANE))
                    .hasMessageContaining("no array of real numbers by this name");
        }
    }

    private static double[] halves(double south, double north) {
        return IntStream.range(0, 20)
                .mapToDouble(cell -> cell < 10 ? south : north)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bits.png", "bits.tif"})
    void valuesMapTheGreyLevels(String file) {
        assertThat(read(file + ", values: {0: 1, 255: 100}", PLANE)).containsExactly(halves(1, 100));
    }

    @Test
    void coloursHaveValuesAndTransparentPixelsNone() {
        Setting field = field("colours.png, values: {'#FF0000': 7, 9: 2}");
        double[] expected = halves(2, 7);
        expected[15] = Double.NaN;
        assertThat(new CaseFieldReader().readWithGaps(field, PLANE, 0, Progress.NONE))
                .containsExactly(expected);
    }

    @Test
    void aGeoTiffHasGapsAndAPlace() {
        List<String> notes = new ArrayList<>();
        double[] expected = counting(1, 20);
        expected[15] = Double.NaN;
        assertThat(new CaseFieldReader().readWithGaps(field("geo.tif"), PLANE, 0, Cases.into(notes)))
                .containsExactly(expected);
        assertThat(notes.get(0)).contains("domain.size: [10, 8] and domain.origin: [100, 200]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            many.npz                     | holds k, K, cube; pick one
            large.npz                    | expected 20 values (5 x 4 cells), found 1000000
            v73.mat, keyword: large      | the limit is 150000000
            v73.mat, keyword: lzf        | compressed in a way that MATLAB does not use
            stack.tif                    | pick one of its 3 layers
            colours.png                  | the image has colours
            colours.png, values: {9: 1}  | cell (1, 3) at x = 0.5, y = 2.5 has the colour '#ff0000'
            l.png, values: {1: 1}        | has the level 2, which has no value
            l.png, values: {dark: 1}     | 'dark' is no level
            l.png, order: xy             | has x along its rows
            l.png, keyword: k            | does not apply to an image
            turned.tif                   | turned or mirrored
            geo.tif                      | no data in cell (1, 4)
            [l.png, one.npz], layer: 1   | only images make a stack
            """)
    void namesWhatItCannotTake(String keys, String message) {
        assertThatThrownBy(() -> read(keys, PLANE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anImageOfAnotherShapeIsRefusedThoughItsCountFits() {
        assertThatThrownBy(() -> read("l.png", Cases.grid(4, 5, 0))).hasMessageContaining("4 rows of 5 values");
        assertThatThrownBy(() -> read("l.png", Cases.grid(20, 1, 0))).hasMessageContaining("4 rows of 5 values");
    }

    /** Each file is tiny, and declares 60 000 x 60 000 values. */
    @ParameterizedTest
    @ValueSource(strings = {"huge.png", "huge.tif", "huge.mat"})
    void aHugeArrayIsRefusedBeforeItIsUnpacked(String keys) {
        assertThatThrownBy(() -> read(keys + ", layer: 1", PLANE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the limit is 150000000");
    }

    /** Formats with checksums may not give other values either. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            many.npz     | keyword: cube, layer: 1 | true
            l.png        |                         | true
            v6.mat       | keyword: rock.perm      | false
            v7.mat       | keyword: rock.perm      | false
            v73.mat      | keyword: cube, layer: 1 | false
            tiff_lzw.tif |                         | false
            stack.tif    | layer: 1                | false
            """)
    void aDamagedFileIsReadOrRefused(String file, String keys, boolean checksums) throws IOException {
        byte[] whole = Files.readAllBytes(FILES.resolve(file));
        Random random = new Random(file.hashCode());
        int refused = 0;
        for (int trial = 0; trial < 60 * Integer.getInteger("meander.fuzz", 1); trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            Files.deleteIfExists(folder.resolve("data"));
            Files.write(folder.resolve("data"), bytes);
            try {
                double[] values = Cases.field(folder, keys == null ? "" : keys, PLANE, Progress.NONE);
                assertThat(values).hasSize(20);
                if (checksums) {
                    assertThat(values).containsExactly(counting(1, 20));
                }
            } catch (InputException e) {
                refused++;
                assertThat(e.getMessage()).doesNotContain("Exception", "\n");
            }
        }
        assertThat(refused).isPositive();
    }
}
