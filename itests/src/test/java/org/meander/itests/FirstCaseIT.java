package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a newcomer does first: completes a command, writes a case and solves it. */
@Tag("long")
class FirstCaseIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"heat", "aquifer", "reservoir", "paper"})
    void aNewCaseIsSolvedWithoutAWarning(String kind) {
        Meander meander = Meander.in(folder);
        meander.run("new", kind).succeeded();

        Outcome run = meander.run("run", kind + ".yaml", "--quiet", "--json").succeeded();

        assertThat(run.err()).isEmpty();
        assertThat(folder.resolve("out/" + kind + "/summary.json"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(run.out());
        JsonNode summary = run.summary("out/" + kind);
        assertThat(summary.at("/errors/change_percent").asDouble()).isStrictlyBetween(0.0, 2.0);
        assertThat(summary.get("probes")).isNotEmpty();
    }

    @Test
    void bashCompletesCommandsOptionsAndKinds() {
        Meander meander = Meander.in(folder);
        meander.write("completion", meander.run("completion").succeeded().out());

        assertThat(completed("meander qu")).isEqualTo("query");
        assertThat(completed("meander run --js")).isEqualTo("--json");
        assertThat(completed("meander fit --qui")).isEqualTo("--quiet");
        assertThat(completed("meander new aq")).isEqualTo("aquifer");
    }

    /** Calls the function that the script has registered, as Bash does at the end of a line. */
    private String completed(String line) {
        String script = """
                source ./completion
                COMP_LINE=$1 COMP_WORDS=($1)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                [[ $(complete -p meander) =~ -F\\ ([^ ]+) ]] && "${BASH_REMATCH[1]}"
                echo "${COMPREPLY[@]}"
                """;
        return Running.complete(folder, "bash", "-c", script, "bash", line)
                .out()
                .strip();
    }
}
