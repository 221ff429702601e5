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
import java.util.function.IntPredicate;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.meander.api.result.Plotter.Axis;
import org.meander.api.result.Plotter.Curve;
import org.meander.api.result.Plotter.Panel;
import org.meander.api.result.Result;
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
        for (int cell = 0; cell < grid.cells().size(); cell++) {
            Matrix values = new Matrix(grid.cells().size(), 1);
            values.set(cell, 0, 1);
            double seen = 0;
            double[] pixels = new double[5];
            for (int row = 0; row < 3; row++) {
                Slice.of(grid, values).sample(row, 3, pixels);
                seen += Arrays.stream(pixels).sum();
            }
            assertThat(seen).isEqualTo(1);
        }
    }

    @Test
    void aSliceOfNodesIsTheFieldOnItsPlane() {
        Grid grid = new Grid(3, new Lattice(5, 4, 3), 0.2, 0.25, 0.4);
        double[] pixels = new double[10];
        Slice.of(grid, SampleResults.on(grid).snapshots().get(2).solution()).sample(7, 20, pixels);
        assertThat(Slice.height(grid)).isCloseTo(0.6, within(1e-12));
        assertThat(pixels[3]).isCloseTo(SampleResults.solution(0.35, 0.375, 0.6, 1), within(1e-12));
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
