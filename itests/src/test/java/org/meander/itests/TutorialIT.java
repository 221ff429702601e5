package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the commands of each tutorial, and compares what they print with what the page shows. */
@Tag("long")
class TutorialIT {
    private static final Pattern NUMBER = Pattern.compile("(?<!\\w)-?\\d+(\\.\\d+)?(e-?\\d+)?");
    private static final String PROMPT = "$ ./meander ";
    private static final String CUT = " ...";

    @ParameterizedTest
    @CsvSource({"heat, heat", "wells, wells", "3d, layers-3d", "accuracy, pulse", "pumping, pumping"})
    void showsItsCaseAndWhatItsCommandsPrint(String page, String example, @TempDir Path folder) throws IOException {
        follow(page, example, folder, 1e-6);
    }

    /** The page shows errors with two digits, of which rounding may change the last. */
    @Test
    void theFitRecoversTheValuesThatMadeTheReadings(@TempDir Path folder) throws IOException {
        String readings = "tutorials/fracture-readings.csv";
        Meander.in(folder).write("examples/" + readings, Files.readString(Meander.example(readings)));
        follow("fit", "fracture", folder, 0.05);
        JsonNode summary = Outcome.readSummary(folder.resolve("fitted"));
        Map.of("fracture", 150.0, "rock", 0.6).forEach((name, truth) -> {
            JsonNode fitted = summary.at("/parameters/" + name);
            assertThat(fitted.at("/value").asDouble())
                    .isCloseTo(truth, within(2 * fitted.at("/standard_error").asDouble()));
        });
        assertThat(summary.has("warnings")).isFalse();
        assertThat(folder.resolve("fitted/fit.png")).isNotEmptyFile();
        assertThat(folder.resolve("fitted/report.html")).content().contains("\"readings\":[[0.007,");
    }

    @Tag("long")
    @Test
    void theDeckGivesTheCaseAndTheWellsThatItsPageShows(@TempDir Path folder) throws IOException {
        String text = Files.readString(Meander.ROOT.resolve("docs/tutorial-deck.md"));
        String deck = "tutorials/disposal.DATA";
        Meander meander = Meander.in(folder);
        meander.write("examples/" + deck, Files.readString(Meander.example(deck)));
        runSessions(text, "deck", meander, 1e-6);
        assertThat(Files.readAllLines(folder.resolve("out/disposal.yaml")))
                .containsSequence(blocks(text, "yaml").get(0));
    }

    private static void follow(String page, String example, Path folder, double tolerance) throws IOException {
        String text = Files.readString(Meander.ROOT.resolve("docs/tutorial-" + page + ".md"));
        String yaml = Files.readString(Meander.example("tutorials/" + example + ".yaml"));
        assertThat(blocks(text, "yaml"))
                .containsExactly(
                        yaml.lines().filter(line -> !line.startsWith("#")).toList());
        Meander meander = Meander.in(folder);
        meander.write("examples/tutorials/" + example + ".yaml", yaml);

        assertThat(blocks(text, "console")).hasSize(2);
        runSessions(text, page, meander, tolerance);
    }

    private static void runSessions(String text, String page, Meander meander, double tolerance) {
        for (List<String> session : blocks(text, "console")) {
            assertThat(session).hasSizeGreaterThan(1).first().asString().startsWith(PROMPT);
            Object[] arguments = session.get(0).substring(PROMPT.length()).split(" ", -1);
            Outcome outcome = meander.run(arguments).succeeded();
            String printed = outcome.out() + outcome.err();
            for (String shown : session.subList(1, session.size())) {
                assertThat(printed.lines())
                        .as("the line '%s' of %s", shown, page)
                        .anyMatch(line -> agrees(shown, line, tolerance));
            }
        }
    }

    private static List<List<String>> blocks(String markdown, String language) {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(markdown)
                .results()
                .map(block -> block.group(1).lines().toList())
                .toList();
    }

    /** The same words, and the same numbers but for rounding, which may differ between processors. */
    private static boolean agrees(String shown, String printed, double tolerance) {
        String words = NUMBER.matcher(shown.replace(CUT, "")).replaceAll("#");
        if (!NUMBER.matcher(printed).replaceAll("#").startsWith(words)) {
            return false;
        }
        double[] expected = numbers(shown);
        double[] actual = numbers(printed);
        return IntStream.range(0, expected.length)
                .allMatch(i -> Math.abs(actual[i] - expected[i]) <= tolerance * Math.abs(expected[i]));
    }

    private static double[] numbers(String line) {
        return NUMBER.matcher(line)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }
}
