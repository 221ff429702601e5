package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.InputException;
import org.meander.api.problem.Side;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.api.query.Scenario;
import org.meander.api.result.Result;
import org.meander.api.run.ModelJobs.Extra;

/** Queries that the listed part answers or refuses, against {@code run --fine}. */
class ListedQueryTest {
    private static final String LISTED = "model.sources=listed";
    private static final String PULSES = "wells.injector.rate=if(mod(t,0.5)<0.2,3,0)";
    private static final String SIDES =
            "boundary={all: {transfer: 2, ambient: 1}, xmin: {value: y*t}, xmax: {flux: 1}}";

    @TempDir
    private Path folder;

    private ModelBench models;

    @BeforeEach
    void start() {
        models = new ModelBench(folder);
    }

    @Test
    void changedBoundaryDataGiveTheFineSolutionAndItsBalance() {
        for (String initial : List.of("initial=5", "initial=5+x")) {
            models.build(LISTED, SIDES, initial, "time.steps=30");
            String[] changes = {PULSES, "boundary.xmin.value=5+2*y*cos(9*t)", "boundary.xmax.flux=-t"};
            Result query = models.query(changes[0], changes[1], changes[2], "boundary.ymin.ambient=7");
            Result fine = models.fine(
                    SIDES,
                    initial,
                    "time.steps=30",
                    changes[0],
                    changes[1],
                    changes[2],
                    "boundary.ymin={transfer: 2, ambient: 7}");
            ModelBench.assertFine(query, fine);
            for (String key : List.of("storage", "sources", "sides.xmin", "sides.xmax", "sides.ymin", "sides.ymax")) {
                assertThat(Bench.number(query, "balance." + key))
                        .isCloseTo(Bench.number(fine, "balance." + key), within(1e-5));
            }
            assertThat(Math.abs(Bench.number(query, "probes.centre") - Bench.number(fine, "probes.centre")))
                    .isLessThan(Bench.number(query, "bound.probes"));
        }
    }

    @Test
    void dataWithoutShapesAreKeptWhileTheRatesChange() {
        String[] moving = {"source=sin(3*x-t)", "boundary.xmin.value=sin(y-t)"};
        models.build(LISTED, moving[0], moving[1]);
        ModelBench.assertFine(models.query(PULSES), models.fine(moving[0], moving[1], PULSES));
        ModelBench.assertFine(models.query("source=0"), models.fine("source=0", moving[1]));
        assertRefused("cannot change the data on xmin", "boundary.xmin.value=1");
    }

    @Test
    void wellsThatBalanceInAClosedDomainAreAnsweredWhateverItsCapacity() {
        String[] closed = {
            "boundary.all={flux: 0}",
            "capacity=1e-12",
            "source=0",
            "initial=100",
            "wells.producer={at: [0.9, 0.3], rate: -0.1}"
        };
        models.service.build(models.job(closed).set("model.sources", "listed").model(models.file));
        Result query = checked("wells.injector.rate=sin(9*t)", "wells.producer.rate=-sin(9*t)");
        assertThat(Bench.number(query, "errors.change_percent")).isLessThan(1e-3);
        assertThat(Bench.number(query, "errors.probe_percent")).isLessThan(1e-3);
    }

    @Test
    void refusesWhatItWasNotBuiltForWithTheLineToAdd() {
        models.build(LISTED, "model.boundary={xmin: []}");
        assertRefused("shapes: [\"x*y\", \"exp(x)\"]", "source=exp(x)*t");
        assertRefused("sources: any", "source=sin(x-t)");
        assertRefused("boundary: {xmin: [\"1\", \"y\"]}", "boundary.xmin.value=y");
        assertRefused("model.boundary", "boundary.ymax.value=1");
        assertRefused("boundary.xmin.value only", "boundary.xmin.flux=1");
        assertThatThrownBy(() -> models.upscaled()).hasMessageContaining("no multiscale part");

        models.build(LISTED, "model.shapes=[\"x*y\", \"exp(x)\"]", "model.boundary={xmin: [\"1\", \"y\"]}");
        String[] changes = {"source=exp(x)*t", "boundary.xmin.value=y"};
        ModelBench.assertFine(models.query(changes), models.fine(changes));
    }

    @Test
    void aRefusedBuildLeavesTheOldModel() throws IOException {
        models.build(LISTED);
        byte[] saved = Files.readAllBytes(models.file);
        Map.of("method.scheme=space-time-q1", "implicit-euler", "model.tolerance=1e-12", "1e-9")
                .forEach((change, cause) -> assertThatThrownBy(() -> models.build(LISTED, change))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause));
        assertThat(models.file).hasBinaryContent(saved);
    }

    @Test
    void aProjectedSourceDoesNotSpoilTheListedInputs() {
        models.build("initial=3");
        Result both = checked("source=1e-6*exp(x)", PULSES, "boundary.xmin.value=t");
        assertThat(Bench.at(both, "model.part")).isEqualTo("multiscale");
        assertThat(Bench.number(both, "errors.change_percent")).isLessThan(1e-3);
        models.build();
        assertThat(Bench.number(checked("source=exp(x)", "wells.injector.rate=0"), "errors.change_percent"))
                .isBetween(1e-3, 5.0);
    }

    @Test
    void aTableWarnsOfTheNarrowSourceAndChecksItFirst() throws IOException {
        models.build();
        Path table = models.bench.write("table.csv", """
                name,source,boundary.xmin.value
                listed,2*x*y,t
                smooth,exp(x)*t,
                narrow,exp(-900*((x-0.54)^2+(y-0.37)^2)),
                """);
        Path out = folder.resolve("out");
        Result one =
                models.service.query(models.queryJob("wells.injector.rate=0").out(out), table, Set.of(), 1);
        assertThat(Bench.at(one, "model.part")).isEqualTo("both");
        assertThat(one.warnings()).anyMatch(warning -> warning.contains("1 of 3 scenarios (narrow)"));
        assertThat(Bench.at(one, "checks")).asString().contains("narrow").doesNotContain("smooth");
        assertThat(Files.readAllLines(out.resolve("answers.csv")))
                .extracting(line -> line.split(",", -1)[1])
                .containsExactly("part", "listed", "multiscale", "multiscale");
        Result all =
                models.service.query(models.queryJob("wells.injector.rate=0").out(out), table, Set.of(), 9);
        assertThat((List<?>) Bench.at(all, "checks")).hasSize(3);
        assertThat(Bench.at(all, "errors")).isEqualTo(Bench.at(one, "errors"));
    }

    @Test
    void aCheckRefusesDataThatHaveChanged() {
        models.bench.write("c.txt", "2\n".repeat(144));
        models.build(LISTED, "capacity={file: c.txt}");
        assertThat(Bench.number(checked(PULSES), "errors.probe_percent")).isLessThan(1e-3);
        models.bench.write("c.txt", "3\n".repeat(144));
        assertThatThrownBy(this::checked).isInstanceOf(InputException.class).hasMessageContaining("have changed");
    }

    @Test
    void aProgramGivesRatesByStepAndReadsAnswersAfterClosing() {
        models.build(LISTED);
        Answer answer;
        try (Model model = models.service.open(models.file)) {
            answer = model.solve(model.scenario()
                    .withRates("injector", new double[] {3, 0, 0, 3, 0, 0})
                    .withBoundary(Side.XMIN, t -> t));
        }
        assertThat(answer.history("centre"))
                .containsExactly(
                        models.fine(PULSES, "boundary.xmin.value=t")
                                .probes()
                                .get(0)
                                .values()
                                .data(),
                        within(1e-6));
    }

    /** The values are those of {@code run --fine} and of {@code run}, for the case beside the file. */
    @Test
    void aSavedModelOfFormat2StillAnswers() {
        try (Model model = models.service.open(Path.of("../model-file/src/test/resources/format-2.model"))) {
            Scenario rising = model.scenario().withRate("injector", "3*t");
            Answer listed = model.solve(rising.withBoundary(Side.XMIN, "t"));
            assertThat(listed.finalValue("centre")).isCloseTo(1.2378403, within(1e-6));
            assertThat(Arrays.stream(listed.field(15)).max().orElseThrow()).isCloseTo(1.8260142, within(1e-5));
            assertThat(model.solve(rising.upscaled()).finalValue("centre")).isCloseTo(1.4342061, within(1e-7));
        }
    }

    /** The value is that of {@code run --fine}, for the case beside the file. */
    @Test
    void aSavedModelOfFormat2WithParametersStillAnswers() {
        try (Model model = models.service.open(Path.of("../model-file/src/test/resources/format-2-parameters.model"))) {
            Answer answer = model.solve(model.scenario().withParameter("k", 40).withRate("injector", "3*t"));

            assertThat(answer.finalValue("centre")).isCloseTo(0.989983, within(1e-4));
        }
    }

    /** The same values come from {@code run --fine} and from {@code run}. */
    @Test
    void aSavedModelOfFormat3StillAnswers() {
        try (Model model = models.service.open(Path.of("../model-file/src/test/resources/format-3.model"))) {
            Scenario rising = model.scenario().withValue("w", "t");

            for (Answer answer : model.solve(List.of(rising, rising.upscaled()))) {
                assertThat(answer.finalValues()).containsExactly(new double[] {5.3442443, 8, 4.2741409}, within(1e-6));
                assertThat(Arrays.stream(answer.field(3)).max().orElseThrow()).isCloseTo(6.3840396, within(1e-5));
            }
        }
    }

    private Result checked(String... overrides) {
        return models.service.query(models.queryJob(overrides), null, Set.<Extra>of(), 1);
    }

    private void assertRefused(String advice, String change) {
        assertThatThrownBy(() -> models.query(change))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }
}
