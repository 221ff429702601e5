package org.meander.output.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Point;
import org.meander.api.result.Plotter.Axis;
import org.meander.api.result.Plotter.Curve;
import org.meander.api.result.Plotter.Panel;
import org.meander.api.result.Presentation;
import org.meander.api.result.Result;
import org.meander.api.result.Units;
import org.meander.testkit.SampleResults;

/** Reads the pictures back with the JDK's PNG decoder. */
class PictureTest {
    private static final Grid WIDE = new Grid(2, new Lattice(10, 10, 1), 0.3, 0.2, 1);

    @TempDir
    Path folder;

    @Test
    void aFieldKeepsItsProportionsAndHasItsOriginAtTheLowerLeft() throws IOException {
        double[] values = new double[100];
        values[WIDE.cells().index(2, 0, 0)] = 1;
        BufferedImage image = field(WIDE, values);
        Rectangle domain = firstArea(image, Palette.SEQUENTIAL.colour(0));
        Rectangle cell = bounds(image, domain, colour -> colour == Palette.SEQUENTIAL.colour(1));
        assertThat(domain.getWidth() / domain.getHeight()).isCloseTo(1.5, within(0.01));
        assertThat((cell.getMinX() - domain.getMinX()) / domain.getWidth()).isCloseTo(0.2, within(0.005));
        assertThat(cell.getMaxY()).isEqualTo(domain.getMaxY());
        assertThat(cell.getHeight() / domain.getHeight()).isCloseTo(0.1, within(0.005));
    }

    @Test
    void noCellFallsBetweenPixels() {
        Grid grid = new Grid(2, new Lattice(37, 11, 1), 1, 1, 1);
        Section section = Section.middle(grid);
        Raster raster = new Raster(section, 5, 3);
        for (int cell = 0; cell < grid.cells().size(); cell++) {
            Matrix values = new Matrix(grid.cells().size(), 1);
            values.set(cell, 0, 1);
            assertThat(Arrays.stream(raster.sample(section.slice(values))).sum())
                    .isEqualTo(1);
        }
    }

    @Test
    void aSliceOfNodesIsTheFieldOnItsPlane() {
        Grid grid = new Grid(3, new Lattice(5, 4, 3), 0.2, 0.25, 0.4);
        Section section = Section.middle(grid);

        double[] pixels = new Raster(section, 10, 20)
                .sample(section.slice(SampleResults.on(grid).snapshots().get(2).solution()));

        assertThat(section.place("m")).isEqualTo("slice z = 0.6 m");
        assertThat(pixels[73]).isCloseTo(SampleResults.solution(0.35, 0.375, 0.6, 1), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource
    void eachPixelOfAMappedGridShowsWhatLiesThereAndNoUnusedUnknownCounts(Placement placement) {
        Grid grid = SampleResults.sheared(new Lattice(7, 5, 1)).with(placement);
        Section section = Section.middle(grid);
        Slice slice = section.slice(SampleResults.on(grid).snapshots().get(2).solution());

        double[] pixels = new Raster(section, 41, 23).sample(slice);

        Scale across = section.extent(0);
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            int row = pixel / 41;
            Point at = new Point(
                    across.low() + (pixel % 41 + 0.5) / 41 * (across.high() - across.low()), 20 + (row + 0.5) / 23, 0);
            if (grid.contains(at) && grid.active(grid.cellAt(at))) {
                Point read = placement == Placement.CELLS
                        ? grid.shape(grid.cellAt(at)).centre()
                        : at;
                assertThat(pixels[pixel]).isCloseTo(SampleResults.solution(read.x(), read.y(), 0, 1), within(1e-9));
            } else {
                assertThat(pixels[pixel]).isNaN();
            }
        }
        assertThat(Scale.covering(slice.values(), false).low()).isGreaterThan(300);
    }

    @Test
    void panelsOfAGroupShareTheirColours() throws IOException {
        double[] early = new double[100];
        double[] late = new double[100];
        early[0] = 1;
        late[0] = 4;
        List<Panel> panels = Stream.of(early, late)
                .map(values -> new Panel("a", Matrix.column(values), false, "u"))
                .toList();

        new PngPlotter().fields(WIDE, panels, 2, folder.resolve("a.png"));

        BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
        assertThat(firstArea(image, Palette.SEQUENTIAL.colour(0.25)).width).isEqualTo(49);
        assertThat(firstArea(image, Palette.SEQUENTIAL.colour(1)).isEmpty()).isTrue();
    }

    @Test
    void aWellIsDrawnInItsCellAndBlocksOnlyOnRequest() throws IOException {
        Result sample = SampleResults.on(WIDE);
        Mesh mesh = new Mesh(WIDE, new Lattice(3, 1, 1), SampleResults.TIME);
        Result result = new Result("a", "{}", mesh, Map.of(), List.of(), List.of(), sample.snapshots())
                .withWells(sample.wells());

        BufferedImage plain = picture(result);
        BufferedImage blocked = picture(result.withPresentation(new Presentation(Units.NONE, true, false, false)));

        Rectangle domain = firstArea(plain, Palette.MEDIUM.colour(0));
        Rectangle well = bounds(plain, domain, colour -> colour == 0xE0338A);
        assertThat((well.getCenterX() - domain.x) / domain.width).isCloseTo(0.95, within(0.005));
        assertThat((domain.getMaxY() - well.getCenterY()) / domain.height).isCloseTo(0.05, within(0.005));
        assertThat(bounds(plain, domain, colour -> colour == 0x7B8794).isEmpty())
                .isTrue();
        Rectangle edges = bounds(blocked, domain, colour -> colour == 0x7B8794);
        assertThat((edges.getMinX() - domain.x) / domain.width).isCloseTo(0.3, within(0.005));
        assertThat((edges.getMaxX() - domain.x) / domain.width).isCloseTo(0.6, within(0.005));
    }

    @Test
    void theErrorIsShownOnlyWithAReference() throws IOException {
        Result full = SampleResults.on(WIDE);
        Result.Snapshot last = full.snapshots().get(2);
        Result.Snapshot alone = new Result.Snapshot(last.step(), last.solution(), null, last.conductivity(), null);
        Result fine = new Result("fine", "{}", full.mesh(), full.summary(), List.of(), List.of(), List.of(alone));
        assertThat(shows(picture(full), Palette.DIVERGING.colour(1))).isTrue();
        assertThat(shows(picture(fine), Palette.DIVERGING.colour(1))).isFalse();
        assertThat(shows(picture(fine), Palette.MEDIUM.colour(1))).isTrue();
    }

    @Test
    void aPowerLawIsStraightOnLogarithmicAxes() throws IOException {
        Axis axis = new Axis("error", true, List.of());
        Curve curve = new Curve("", List.of(1.0, 2.0, 100.0, 100.0), List.of(1.0, 0.25, 1e-4, 0.0));
        new PngPlotter().curves("", axis, axis, List.of(curve), folder.resolve("a.png"));
        BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
        IntPredicate onCurve = colour -> colour == 0x0072B2;
        Rectangle line = bounds(image, new Rectangle(image.getWidth() - 80, image.getHeight()), onCurve);
        Rectangle middle = bounds(image, new Rectangle((int) line.getCenterX(), 0, 1, image.getHeight()), onCurve);
        assertThat(line.getHeight()).isGreaterThan(400);
        assertThat(middle.getCenterY()).isCloseTo(line.getCenterY(), within(2.0));
    }

    @Test
    void aConstantFieldAndUnknownLettersAreDrawn() throws IOException {
        assertThat(firstArea(field(WIDE, new double[100]), Palette.DIVERGING.colour(0.5)).width)
                .isGreaterThan(400);
        assertThat(Typeface.LABEL.glyphs("井𝛋")).isEqualTo(Typeface.LABEL.glyphs("\uFFFD\uFFFD"));
        assertThat(Typeface.LABEL.glyphs("κЖé<")).doesNotContainAnyElementsOf(Typeface.LABEL.glyphs("\uFFFD"));
    }

    @Test
    void theBundleNeedsNeitherAwtNorFonts() throws Exception {
        Path classes = Path.of(
                Canvas.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (var files = Files.walk(classes)) {
            assertThat(files.filter(file -> file.toString().endsWith(".class")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file)
                            .content(StandardCharsets.ISO_8859_1)
                            .doesNotContain("java/awt", "javax/imageio"));
        }
    }

    private BufferedImage picture(Result result) throws IOException {
        new PictureOutput().write(result, folder);
        return ImageIO.read(folder.resolve("solution.png").toFile());
    }

    private BufferedImage field(Grid grid, double[] values) throws IOException {
        new PngPlotter()
                .fields(grid, List.of(new Panel("a", Matrix.column(values), false)), 3, folder.resolve("a.png"));
        return ImageIO.read(folder.resolve("a.png").toFile());
    }

    private static boolean shows(BufferedImage image, int colour) {
        return !bounds(image, new Rectangle(image.getWidth(), image.getHeight()), c -> c == colour)
                .isEmpty();
    }

    /** The box of a colour within the left 570 pixels, which leaves out the colour bar. */
    private static Rectangle firstArea(BufferedImage image, int colour) {
        return bounds(image, new Rectangle(570, image.getHeight()), c -> c == colour);
    }

    private static Rectangle bounds(BufferedImage image, Rectangle within, IntPredicate wanted) {
        Rectangle bounds = new Rectangle(0, 0, -1, -1);
        for (int y = within.y; y < within.getMaxY(); y++) {
            for (int x = within.x; x < within.getMaxX(); x++) {
                if (wanted.test(image.getRGB(x, y) & 0xFFFFFF)) {
                    bounds.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return bounds;
    }
}
