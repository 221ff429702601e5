package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meander.api.Feature;

/** Keeps the Java on docs/plugins.md true, by finding each snippet in code that the build compiles. */
class PluginPageTest {
    private static final List<String> SOURCES = List.of(
            "examples/plugin/src",
            "examples/plugin-solver/src",
            "itests/src/test/java/org/example/kit",
            "bundles/numerics/src/test",
            "bundles/solver-direct/src/main");
    private static final Pattern PROPERTY = Pattern.compile("<([\\w-]+\\.version)>(.*?)<");
    private static final Pattern THIRD_PARTY =
            Pattern.compile("<artifactId>(?!meander)[^<]*</artifactId><version>[^<]*<");

    @Test
    void everySnippetIsTakenFromCompiledCode() throws IOException {
        StringBuilder code = new StringBuilder();
        for (String folder : SOURCES) {
            try (Stream<Path> files = Files.walk(Meander.ROOT.resolve(folder))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".java")).toList()) {
                    code.append(squeezed(Files.readString(file)));
                }
            }
        }
        List<String> snippets = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(read("docs/plugins.md"))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(snippets).isNotEmpty();
        assertThat(snippets)
                .filteredOn(snippet -> code.indexOf(squeezed(snippet)) < 0)
                .isEmpty();
    }

    @Test
    void thePomOnThePageIsTheExamples() throws IOException {
        Matcher pom = Pattern.compile("(?s)```xml\n(.*?)```").matcher(read("docs/plugins.md"));
        assertThat(pom.find()).isTrue();
        assertThat(squeezed(read("examples/plugin/pom.xml"))).contains(squeezed(pom.group(1)));
    }

    /** The parent of plugins cannot inherit them. */
    @Test
    void theParentOfPluginsHasTheVersionsOfMeandersOwnBuild() throws IOException {
        String own = squeezed(read("pom.xml"));
        for (MatchResult property : PROPERTY.matcher(own).results().toList()) {
            own = own.replace("${" + property.group(1) + "}", property.group(2));
        }
        String parent = squeezed(read("plugin-parent/pom.xml"));
        assertThat(own)
                .contains(THIRD_PARTY
                        .matcher(parent)
                        .results()
                        .map(MatchResult::group)
                        .toList());
        assertThat(PROPERTY.matcher(parent).results().map(property -> property.group(2)))
                .containsExactly(version(own))
                .containsExactly(version(parent));
    }

    @Test
    void thePageListsEveryFeatureAndEveryContract() throws IOException {
        String page = read("docs/plugins.md");
        assertThat(page)
                .contains(Stream.of(Feature.values())
                        .map(feature -> "`" + feature + "`")
                        .toList());
        try (Stream<Path> files =
                Files.list(Meander.ROOT.resolve("bundles/testkit/src/main/java/org/meander/testkit"))) {
            assertThat(page)
                    .contains(files.map(
                                    file -> "`" + file.getFileName().toString().replace(".java", "`"))
                            .filter(name -> name.endsWith("Contract`"))
                            .toList());
        }
    }

    private static String version(String pom) {
        return pom.replaceFirst(".*?<version>(.*?)<.*", "$1");
    }

    private static String read(String file) throws IOException {
        return Files.readString(Meander.ROOT.resolve(file));
    }

    private static String squeezed(String text) {
        return text.replaceAll("\\s", "");
    }
}
