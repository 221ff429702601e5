package org.meander.launcher.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaOptionsTest {
    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        Files.createDirectories(home.resolve("bundles/core"));
        Files.createDirectories(home.resolve("bundles/configuration"));
    }

    private List<String> options(Map<String, String> environment, String... given) throws IOException {
        Host host = new Host(
                home, Path.of("java"), Runtime.Version.parse("17"), environment, false, StandardCharsets.UTF_8);
        return JavaOptions.choose(host, List.of(given));
    }

    @Test
    void theUsersOptionsComeLastAndSoWin() throws IOException {
        assertThat(options(
                        Map.of("MEANDER_HEAP", "2G", "JAVA_OPTS", " -Da=1  -Db=1", "MEANDER_OPTS", "-Da=2"), "-Xmx1g"))
                .containsSubsequence("-XX:+UseParallelGC", "-Xmx1g", "-Xmx2g", "-Da=1", "-Db=1", "-Da=2", "-cp");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MEANDER_OPTS", "JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
    void aNamedCollectorIsTheOnlyOne(String variable) throws IOException {
        assertThat(options(Map.of(variable, "-Xss2m -XX:+UseG1GC"))).doesNotContain("-XX:+UseParallelGC");
        assertThat(options(Map.of(variable, "-XX:+UseGCOverheadLimit"))).contains("-XX:+UseParallelGC");
    }

    @ParameterizedTest
    @CsvSource({"2GB, whole number", "1.5g, whole number", "75%, whole number", "2048, counts bytes", "0g, too small"})
    void aHeapThatJavaWouldRefuseIsNamed(String size, String reason) {
        assertThatThrownBy(() -> options(Map.of("MEANDER_HEAP", size)))
                .hasMessageContainingAll("MEANDER_HEAP=" + size, reason, "2g");
    }

    @Test
    void argumentsTravelWithoutTheSignsThatWindowsReads() {
        List<String> typed = List.of("source=x*y + 1", "", "%", "\"é\"", "C:\\a b\\", "@file", "a?");
        List<String> encoded = Arguments.encode(typed);

        assertThat(encoded).allMatch(word -> word.matches("[\\w%+.-]+"));
        assertThat(Arguments.decode(encoded)).isEqualTo(typed);
    }
}
