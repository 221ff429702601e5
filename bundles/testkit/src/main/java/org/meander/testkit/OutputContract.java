package org.meander.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meander.api.result.Output;
import org.meander.api.result.Result;

/** What every {@link Output} must do, whatever its format. */
public abstract class OutputContract extends ProviderContract<Output> {
    @ParameterizedTest
    @EnumSource
    void writesFilesAndLeavesThoseOfOtherOutputsAlone(SampleProblem sample, @TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("of-another.output"), "kept");
        provider().write(result(sample), folder);
        assertThat(other).hasContent("kept");
        assertThat(contents(folder)).hasSizeGreaterThan(1).doesNotContainValue("");
    }

    @Test
    void takesAResultWithNoProbesAndNoFields(@TempDir Path folder) {
        Result bare = SampleResults.bare(result(SampleProblem.PLANAR));
        assertThatCode(() -> provider().write(bare, folder)).doesNotThrowAnyException();
    }

    @Test
    void writesTheSameBytesUnderADecimalCommaLocale(@TempDir Path plain, @TempDir Path german) throws IOException {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.ROOT);
            provider().write(result(SampleProblem.PLANAR), plain);
            Locale.setDefault(Locale.GERMANY);
            provider().write(result(SampleProblem.PLANAR), german);
        } finally {
            Locale.setDefault(before);
        }
        assertThat(contents(german)).isEqualTo(contents(plain));
    }

    private static Result result(SampleProblem sample) {
        return SampleResults.on(sample.create().mesh().grid());
    }

    private static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
