package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Turkish has a decimal comma, and a dotless i that breaks careless changes of letter case. */
class LocaleIT {
    @TempDir
    Path folder;

    /** What a run prints and writes, without the figures that depend on the clock. */
    private Map<String, String> results(String language, String country) throws IOException {
        Meander meander = Meander.in(folder.resolve(language))
                .with("MEANDER_OPTS", "-Duser.language=" + language + " -Duser.country=" + country);
        meander.write("k.csv", "1,5;2;3;4\n".repeat(3) + "1234,5;2;3;4\n");
        meander.write("case.yaml", """
                DOMAIN: {SIZE: [1.5, 1], cells: [4, 4], blocks: [2, 2]}
                TIME: {end: 0.5, steps: 4, slabs: 2}
                CONDUCTIVITY: {background: {FILE: k.csv}}
                INITIAL: 1234.5*SIN(PI*x)
                boundary: {XMIN: {flux: 0.25}}
                probes: {centre: [0.75, 0.5]}
                method: {AUXILIARY: CONTINUA}
                """);
        Outcome outcome =
                meander.run("run", "case.yaml", "--reference", "--out", "out").succeeded();
        Map<String, String> results = new TreeMap<>();
        results.put("printed", outcome.out().replaceAll("(?m)^ *(time|break-even) .*\\R", ""));
        results.put(
                "summary",
                ((ObjectNode) outcome.summary("out"))
                        .without(List.of("seconds", "break_even"))
                        .toString());
        try (Stream<Path> files = Files.list(outcome.folder().resolve("out"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(csv|pvd|vti|png)"))
                    .toList()) {
                results.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return results;
    }

    @Test
    void theOutputIsTheSameUnderADecimalComma() throws IOException {
        Map<String, String> english = results("en", "US");
        assertThat(english).containsKeys("probes.csv", "solution.pvd", "solution.png");
        assertThat(english.get("summary")).contains("16 values, min 1.5, max 1234.5, mean 79.6875");
        Map<String, String> turkish = results("tr", "TR");
        assertThat(turkish).containsOnlyKeys(english.keySet());
        english.forEach((name, text) -> assertThat(turkish.get(name)).as(name).isEqualTo(text));
    }
}
