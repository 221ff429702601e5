package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.testkit.OutsideTools;

/** Imports decks and solves them, and compares their wells with those of OPM Flow. */
class DeckIT {
    private static final String DECKS = "itests/src/test/resources/decks/";

    /** Debian's, which has Debian's packages. */
    private static final Path PYTHON = Path.of("/usr/bin/python3");

    private static final double FINE_PERCENT = 1.5;
    private static final double MULTISCALE_PERCENT = 3.5;

    @TempDir
    Path folder;

    private Meander meander;

    @BeforeEach
    void start() {
        meander = Meander.in(folder);
    }

    /** The figures are those of Flow 2022.10 at the last step, so this test needs no Flow. */
    @Test
    void aCornerPointDeckEndsWhereFlowDoes() {
        meander.run("import", Meander.ROOT.resolve(DECKS + "dome.DATA")).succeeded();
        JsonNode wells = meander.run("run", "dome.yaml", "--fine", "--out", "r")
                .succeeded()
                .summary("r")
                .get("wells");
        assertThat(wells.at("/H-1/rate").asDouble()).isCloseTo(-1821.0, withinPercentage(FINE_PERCENT));
        Map.of("I-1", 3506.4, "P-2", 2717.3).forEach((name, pressure) -> {
            double initial = wells.get(name).required("initial").asDouble();
            assertThat(wells.get(name).get("value").asDouble() - initial)
                    .as(name)
                    .isCloseTo(pressure - initial, withinPercentage(FINE_PERCENT));
        });
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(
            strings = {
                DECKS + "graded.DATA",
                DECKS + "dome.DATA",
                DECKS + "history.DATA",
                "examples/tutorials/disposal.DATA"
            })
    void everyWellFollowsFlowAtEveryStep(String name) throws IOException {
        requireFlow();
        Path deck = Meander.ROOT.resolve(name);
        meander.run("import", deck, "--out", "case.yaml").succeeded();
        solve("cholesky", "--fine", "--set", "method.fine-solver=cholesky");
        solve("multigrid", "--fine", "--set", "method.fine-solver=multigrid");
        solve("multiscale");
        solve("altered", "--fine", "--set", "parameters.viscosity=1");

        Outcome flow = python(
                Meander.ROOT.resolve("benchmarks/peers/flow.py"),
                deck,
                "cholesky",
                "multigrid",
                "multiscale",
                "altered");
        JsonNode percents = new ObjectMapper().readTree(flow.succeeded().out());
        assertWithin(percents.get(0), FINE_PERCENT);
        assertWithin(percents.get(1), FINE_PERCENT);
        assertWithin(percents.get(2), MULTISCALE_PERCENT);
        assertThat(percents.get(3)).as("with another viscosity").anyMatch(percent -> percent.asDouble() > 10);
    }

    @Tag("long")
    @Test
    void aRunWarnsOfTheLimitsOfTheDeckThatAWellPasses() throws IOException {
        String deck = Files.readString(Meander.ROOT.resolve(DECKS + "graded.DATA"));
        meander.write("tight.DATA", deck.replace("RATE 450 1* 400", "RATE 450 1* 284"));
        meander.run("import", "tight.DATA").succeeded();
        assertThat(meander.run("run", "tight.yaml", "--fine", "--out", "r")
                        .succeeded()
                        .summary("r")
                        .get("warnings"))
                .singleElement()
                .asString()
                .contains("wells.INJ passes a limit: at t = 18.5", "above 284");
    }

    private static void assertWithin(JsonNode percents, double most) {
        assertThat(percents)
                .as("%s", percents)
                .hasSizeGreaterThanOrEqualTo(4)
                .allMatch(percent -> percent.isNumber() && percent.asDouble() < most);
    }

    private void solve(String results, String... options) {
        List<String> line = new ArrayList<>(List.of("run", "case.yaml", "--out", results));
        line.addAll(List.of(options));
        meander.run(line.toArray()).succeeded();
    }

    private void requireFlow() {
        String probe = "import opm.io.ecl, shutil; assert shutil.which('flow')";
        OutsideTools.require(
                Files.isExecutable(PYTHON) && python("-c", probe).status() == 0,
                "OPM Flow (Debian's libopm-simulators-bin and python3-opm-common)");
    }

    private Outcome python(Object... arguments) {
        return meander.through(PYTHON).run(arguments);
    }
}
