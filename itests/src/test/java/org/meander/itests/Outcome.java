package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * How a process ended.
 *
 * @param folder its working folder
 */
public record Outcome(int status, String out, String err, Path folder) {
    /** Asserts status 0. */
    public Outcome succeeded() {
        assertThat(status).as("the status of %s", this).isZero();
        return this;
    }

    /** Asserts status 2 with a message that has all the given parts, and no stack trace. */
    public Outcome refused(String... parts) {
        assertThat(status).as("the status of %s", this).isEqualTo(2);
        assertThat(err).contains(parts).doesNotContain("\tat ");
        return this;
    }

    /** The {@code summary.json} in a folder of results, named from the working folder. */
    public JsonNode summary(String results) {
        return readSummary(folder.resolve(results));
    }

    /** The {@code summary.json} in a folder of results. */
    public static JsonNode readSummary(Path results) {
        try {
            return new ObjectMapper().readTree(results.resolve("summary.json").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
