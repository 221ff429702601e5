package org.meander.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Geometry;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.result.Ensemble;
import org.meander.api.result.Presentation;
import org.meander.api.result.Result;
import org.meander.api.result.Units;
import org.meander.testkit.OutsideTools;
import org.meander.testkit.SampleResults;

/** Uses the page in headless Chromium as a reader would. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReportTest {
    private static final Result PLANE = SampleResults.on(new Grid(2, new Lattice(20, 10, 1), 0.05, 0.08, 1));
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser(@TempDir Path profile) throws IOException {
        Optional<Path> chromium = Browser.find();
        OutsideTools.require(chromium.isPresent(), "Chromium");
        browser = new Browser(chromium.orElseThrow(), profile);
    }

    @AfterAll
    static void quitBrowser() throws IOException, InterruptedException {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void thePageNeededNothingElseAndRaisedNoError() {
        assertThat(browser.requests())
                .containsExactly(folder.resolve("report.html").toUri().toString());
        assertThat(browser.problems()).isEmpty();
    }

    @Test
    void thePointerReadsEveryFieldAtTheChosenTime() throws IOException {
        open(PLANE, 1400);
        browser.point("#field-u .plot", 0.275, 0.75);
        assertThat(number("#field-u output")).isCloseTo(SampleResults.solution(0.275, 0.6, 0, 1), within(0.01));
        assertThat(number("#field-error output")).isCloseTo(SampleResults.error(0.275), within(1e-6));
        assertThat(browser.text("#field-kappa output")).isEqualTo("1");

        browser.set("#time", 1);
        assertThat(browser.text("#time-value")).isEqualTo("t = 0.5");
        assertThat(number("#field-u output")).isCloseTo(SampleResults.solution(0.275, 0.6, 0, 0.5), within(0.01));
        assertThat(browser.text("#field-kappa output")).isEqualTo("1000");
        assertThat(browser.text("#field-continua output")).isEqualTo("1");
        assertThat(pixel("#field-kappa canvas", 0.275, 0.5)).isEqualTo("61,26,18,255");
        assertThat(pixel("#field-kappa canvas", 0.525, 0.5)).isEqualTo("247,241,227,255");
        browser.on("#fixed", "e.click()");
        assertThat(pixel("#field-u canvas", 0, 0.999))
                .as("the colour of the least value, 68,1,84, lies half a pixel away")
                .matches("68,[12],8[45],255");
    }

    @Test
    void anySliceOfABoxCanBeChosen() throws IOException {
        open(SampleResults.on(new Grid(3, new Lattice(5, 4, 3), 0.2, 0.25, 0.3)), 1400);
        browser.point("#field-u .plot", 0.5, 0.25);
        assertThat(number("#field-u output")).isCloseTo(SampleResults.solution(0.5, 0.25, 0.45, 1), within(0.02));

        browser.set("#axis", 0);
        browser.set("#layer", 4);
        browser.point("#field-u .plot", 0.5, 0.25);
        assertThat(browser.text("#layer-value")).isEqualTo("x = 0.9");
        assertThat(number("#field-u output")).isCloseTo(SampleResults.solution(0.9, 0.5, 0.225, 1), within(0.05));
    }

    @Test
    void probesFollowThePointerAndCanBeHidden() throws IOException {
        open(PLANE, 1400);
        browser.point("#probes .plot", 0.3, 0.5);
        assertThat(browser.text("#probes table th")).isEqualTo("t = 0.3");
        assertThat(number("#probes table tr:last-child td:nth-child(2)"))
                .isCloseTo(SampleResults.solution(1, 0.4, 0, 0.3), within(1e-4));
        assertThat(browser.on("#probes svg", "e.children.length").asInt()).isEqualTo(6);
        browser.on("#probes table input", "e.click()");
        assertThat(browser.on("#probes svg", "e.children.length").asInt()).isEqualTo(4);
    }

    @Test
    void namesStayTextAndANarrowWindowNeedsNoSidewaysScrolling() throws IOException {
        open(PLANE, 360);
        assertThat(browser.text("title")).isEqualTo("Meander: " + SampleResults.TITLE);
        assertThat(browser.text("h1")).isEqualTo(SampleResults.TITLE);
        assertThat(browser.text("#probes table")).contains(SampleResults.PROBES);
        assertThat(browser.text("#notes")).isEqualTo("A note on <b>&\".");
        assertThat(browser.text("#settings")).contains("source: if(x<1, 1, 0)", "</script><!--: [0, 0]");
        assertThat(browser.evaluate("document.querySelectorAll('b').length").asInt())
                .isZero();
        assertThat(browser.on("html", "e.scrollWidth - e.clientWidth").asInt()).isZero();
        assertThat(browser.on("#field-u .plot", "e.clientWidth / e.clientHeight")
                        .asDouble())
                .isCloseTo(1.25, within(0.01));
        assertThat(browser.text("#payoff"))
                .isEqualTo("The build pays off at 12 queries: a query takes 0.25 s and a fine solve 0.75 s.");
    }

    @Test
    void aLargeGridIsThinnedAndKeepsItsThinChannel() throws IOException {
        Grid grid = new Grid(2, new Lattice(1001, 601, 1), 1.0 / 1001, 1.0 / 601, 1);
        open(SampleResults.on(grid), 1400);
        assertThat(Files.size(folder.resolve("report.html"))).isLessThan(3_000_000);
        assertThat(browser.text("#thinning")).startsWith("Each 2 × 2 cells are shown as one");
        browser.point("#field-u .plot", (SampleResults.channel(grid, 99) + 1) / 1001.0, 0.99);
        assertThat(browser.text("#field-kappa output")).isEqualTo("1000");
        assertThat(number("#field-u output")).isCloseTo(SampleResults.solution(0.5, 0.99, 0, 1), within(0.01));
    }

    @Test
    void whatAResultLacksIsLeftOut() throws IOException {
        Map<String, Object> summary =
                Map.of("seconds", Map.of("query", 2), "break_even", Map.of("fine_seconds", 0.05, "estimated", true));
        open(new Result("bare", "{}", PLANE.mesh(), summary, List.of(), List.of(), List.of()), 800);
        assertThat(browser.on("main", "e.innerText").asText())
                .contains("the build never pays off", "an estimated 50 ms")
                .doesNotContain("Fields", "Probes", "undefined", "NaN");
    }

    @Test
    void warningsAndErrorsStandAboveAllElse() throws IOException {
        Map<String, Object> summary = Map.of(
                "errors", Map.of("change_percent", 25.9, "probe_percent", 48),
                "size", Map.of("coarse", 720),
                "warnings", List.of("It is <b>wrong."));
        open(new Result("wrong", "{}", PLANE.mesh(), summary, List.of("A note."), List.of(), List.of()), 800);
        assertThat(browser.on("main", "e.innerText").asText().strip())
                .startsWith("It is <b>wrong.")
                .containsSubsequence("change", "25.9 %", "probes", "48 %", "Coarse unknowns", "720", "A note.");
    }

    @Test
    void zoomAndDragMoveAllPanels() throws IOException {
        open(PLANE, 1400);

        browser.mouse("#field-u .plot", 0.25, 0.5, Map.of("type", "mousePressed", "button", "left", "clickCount", 2));
        browser.mouse("#field-u .plot", 0.25, 0.5, Map.of("type", "mouseReleased", "button", "left", "clickCount", 2));
        browser.point("#field-kappa .plot", 0.75, 0.9);
        assertThat(number("#field-u output")).isCloseTo(SampleResults.solution(0.5, 0.56, 0, 1), within(0.02));

        browser.drag("#field-u .plot", 0.8, 0.4);
        browser.point("#field-error .plot", 0.75, 0.9);
        assertThat(number("#field-error output")).isCloseTo(SampleResults.error(0.7), within(5e-6));

        browser.on("#zoom-reset", "e.click()");
        assertThat(number("#field-error output")).isCloseTo(SampleResults.error(0.75), within(5e-6));
    }

    @Test
    void aMappedGridShowsItsCellsWhereTheyLieWithItsHolesAndUnits() throws IOException {
        Grid grid = SampleResults.sheared(new Lattice(5, 4, 1)).with(Placement.CELLS);
        Units units = new Units("m", "day", "<b>", "", "", "");
        open(SampleResults.on(grid).withPresentation(new Presentation(units, false, false, false)), 1400);
        double left = 100.25;
        int cell = grid.cells().index(3, 2, 0);

        browser.point(
                "#field-u .plot", (grid.centre(cell, 0) + 0.1 - left) / (102.5 - left), grid.centre(cell, 1) - 20);
        assertThat(number("#field-u output"))
                .as("to the five digits that are shown")
                .isEqualTo(Math.round(100 * SampleResults.solution(grid.centre(cell, 0), grid.centre(cell, 1), 0, 1))
                        / 100.0);
        browser.point("#field-u .plot", 0.05, 0.75);
        assertThat(browser.text("#field-u figcaption")).isEqualTo("Solution u (<b>)");
        assertThat(browser.text("#pointer")).isEqualTo("There is no active cell here.");
        assertThat(pixel("#field-u canvas", 0.05, 0.25)).isEqualTo("0,0,0,0");
        assertThat(browser.text("#keys"))
                .contains("well", "probe", "no active cells")
                .doesNotContain("κ = 0");
        assertThat(browser.text("#time-value")).isEqualTo("t = 1 day");
        assertThat(browser.text("#field-u .plot")).contains("x (m)", "y (m)", SampleResults.WELL);
        assertThat(browser.on("#field-u .well", "parseFloat(e.style.left)").asDouble())
                .isCloseTo(100 * (grid.centre(4, 0) - left) / (102.5 - left), within(0.01));
        browser.on("#fixed", "e.click()");
        assertThat(browser.text("#field-u .bar"))
                .as("the ticks of the used values alone")
                .matches("(3[01]\\d(\\.5)?)+");
    }

    @Test
    void theLabelsOfMapCoordinatesDoNotRunIntoEachOther() throws IOException {
        Grid grid = Grid.of(Geometry.rectilinear(List.of(
                new double[] {450000, 450100, 450300, 450500, 450700, 450950},
                new double[] {6100000, 6100200, 6100300, 6100500, 6100800})));
        Units units = new Units("m", "", "", "", "", "");
        open(SampleResults.on(grid).withPresentation(new Presentation(units, false, false, false)), 1300);

        assertThat(browser.text("#field-u .plot")).contains("450000", "6100400");
        assertThat(browser.evaluate("""
                const boxes = [...document.querySelectorAll('#field-u :is(.below, .left, .name-left, .name-below)')]
                    .map(label => { const text = new Range(); text.selectNodeContents(label); return text.getBoundingClientRect(); });
                boxes.filter(a => boxes.some(b => a !== b
                    && a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom)).length""").asInt()).isZero();
    }

    @Test
    void arrowsPointDownTheGradient() throws IOException {
        open(PLANE, 1400);
        browser.evaluate("""
                window.shafts = [];
                Path2D.prototype.moveTo = function (x, y) { this.from = [x, y]; };
                Path2D.prototype.lineTo = function (x, y) { shafts.push([x - this.from[0], this.from[1] - y]); };""");

        browser.on("#arrows", "e.click()");

        JsonNode shaft = browser.evaluate("shafts[0]");
        assertThat(Math.atan2(shaft.get(1).asDouble(), shaft.get(0).asDouble()))
                .isCloseTo(Math.atan2(-10, -1), within(0.005));
        assertThat(browser.text("#keys")).contains("Arrows show the flux");
    }

    @Test
    void wellsAndTheBalanceHaveCurvesFromTimeZero() throws IOException {
        open(PLANE, 1400);

        for (String chart : List.of("probes", "well-values", "well-rates", "balance")) {
            assertThat(browser.on("#" + chart + " polyline", "e.points[0].x").asDouble())
                    .as(chart)
                    .isZero();
        }
        browser.set("#time", 1);
        assertThat(browser.text("#well-values table")).endsWith(SampleResults.WELL + "1.51.625");
        assertThat(number("#well-rates td:nth-child(2)")).isEqualTo(2);
        assertThat(browser.text("#balance table"))
                .endsWith("stored1.5from sources and wells2in through xmin−0.5residual0");
        browser.point("#well-rates .plot", 0.504, 0.5);
        assertThat(number("#well-rates td:nth-child(2)")).isZero();
    }

    @Test
    void aBatchShowsItsBandsAndItsExtremeRows() throws IOException {
        Matrix bands = Matrix.of(new double[] {1, 2, 3, 4, 5, 2, 4, 6, 8, 10}, 2, 5);
        Ensemble.Row lowest =
                new Ensemble.Row("<b>dry", List.of(Map.entry("source", "x<1")), Matrix.column(new double[] {0.5, 1}));
        Ensemble.Row highest = new Ensemble.Row("wet", List.of(), Matrix.column(new double[] {6, 12}));
        Ensemble.Spread spread = new Ensemble.Spread(
                "centre",
                Ensemble.Quantity.PROBE,
                OptionalDouble.of(0),
                bands,
                List.of(2.5, 4.0, 6.0, 8.0, 9.5),
                lowest,
                highest);
        open(SampleResults.bare(PLANE).withEnsemble(new Ensemble(900, 500, List.of(49, 99), List.of(spread), 0)), 360);

        browser.point("#spread-1 .plot", 0.5, 0.5);

        assertThat(browser.text("#finals tr:last-child")).isEqualTo("centre12.54689.512");
        assertThat(browser.text("#rows")).contains("highestwet12", "lowest<b>dry1source = x<1");
        assertThat(browser.text("#sampling")).contains("all 900", "500 of them");
        assertThat(browser.text("#spread-1 table"))
                .contains("t = 0.5", "median3", "5 to 95 %1 to 5", "25 to 75 %2 to 4");
        assertThat(browser.on("#spread-1 polygon", "e.points.length").asInt()).isEqualTo(6);
        assertThat(browser.on("html", "e.scrollWidth - e.clientWidth").asInt()).isZero();
    }

    @Test
    void theRateOfAWellInABatchHasItsOwnUnitAndHoldsThroughEachStep() throws IOException {
        Ensemble.Row row = new Ensemble.Row("one", List.of(), Matrix.column(new double[] {3, 6}));
        Ensemble.Spread spread = new Ensemble.Spread(
                "w.rate",
                Ensemble.Quantity.WELL_RATE,
                OptionalDouble.empty(),
                Matrix.of(new double[] {3, 3, 3, 3, 3, 6, 6, 6, 6, 6}, 2, 5),
                Collections.nCopies(5, 6.0),
                row,
                row);
        Units units = new Units("", "", "bar", "", "l/s", "");
        open(
                SampleResults.bare(PLANE)
                        .withPresentation(new Presentation(units, false, false, false))
                        .withEnsemble(new Ensemble(1, 1, List.of(49, 99), List.of(spread), 0)),
                1400);
        browser.point("#spread-1 .plot", 0.6, 0.5);

        assertThat(browser.text("#spread-1")).contains("Well w.rate", "rate (l/s)", "median6");
        assertThat(browser.text("#finals")).contains("w.rate (l/s)");
        assertThat(browser.on("main", "e.innerText").asText()).doesNotContain("bar");
    }

    private void open(Result result, int width) throws IOException {
        new ReportOutput().write(result, folder);
        browser.open(folder.resolve("report.html"), width);
    }

    private static double number(String selector) throws IOException {
        return Double.parseDouble(browser.text(selector).replace('−', '-'));
    }

    /** The colour at fractions of a canvas from its upper left. */
    private static String pixel(String canvas, double x, double y) throws IOException {
        String copy = "{ const c = new OffscreenCanvas(e.width, e.height).getContext('2d'); c.drawImage(e, 0, 0);";
        return browser.on(
                        canvas,
                        copy + " return c.getImageData(" + x + " * e.width, " + y + " * e.height, 1, 1).data.join(); }")
                .asText();
    }
}
