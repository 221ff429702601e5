package org.meander.engine.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.result.Output;
import org.meander.api.result.Result;
import org.meander.engine.files.ResultFolder;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Capabilities;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.support.files.Json;

/** Has the outputs write a result to the job's folder, if it has one. */
public final class Outputs {
    private Outputs() {}

    /** Replaces the files of the folder's last run or query, and returns the result. */
    public static Result publish(Session session, Result result) {
        return publish(session, result, folder -> {});
    }

    /**
     * The same with further files.
     *
     * @param extra writes further files that belong to the result
     */
    public static Result publish(Session session, Result found, ResultFolder.Content extra) {
        Result result = session.folder().isPresent() ? warnedOfSkippedOutputs(session, found) : found;
        session.folder()
                .ifPresent(folder -> folder.replace("results", staging -> {
                    writeAll(session, result, staging);
                    if (session.job().drawsSnapshots()) {
                        SnapshotSheet.draw(session, result, staging);
                    }
                    extra.writeTo(staging);
                }));
        return result;
    }

    private static Result warnedOfSkippedOutputs(Session session, Result result) {
        List<String> warnings = new ArrayList<>(result.warnings());
        for (Offer<Output> output : session.catalog().distinct(Kind.OUTPUT)) {
            skipWarning(session, output, result).ifPresent(warnings::add);
        }
        if (warnings.size() == result.warnings().size()) {
            return result;
        }
        Map<String, Object> summary = new LinkedHashMap<>(result.summary());
        summary.put("warnings", warnings);
        return new Result(
                result.title(),
                result.settings(),
                result.mesh(),
                summary,
                result.notes(),
                result.probes(),
                result.snapshots(),
                result.wells(),
                result.pointWells(),
                result.balance(),
                result.presentation(),
                result.ensemble());
    }

    /** An output that knows only boxes of equal cells would put the values of any other grid in the wrong places. */
    private static Optional<String> skipWarning(Session session, Offer<Output> output, Result result) {
        List<String> missing = Capabilities.missing(session.catalog(), output, Capabilities.neededBy(result.mesh()));
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("The output " + output.name() + " wrote nothing, because it cannot take "
                        + String.join(", or ", missing) + ". Use a version of its plugin that can.");
    }

    /** Writes {@code summary.json} alone, and removes no file. */
    public static Result publishSummary(Session session, Result result) {
        session.folder()
                .ifPresent(folder -> folder.replace(
                        "check",
                        staging -> Files.writeString(staging.resolve("summary.json"), Json.pretty(result.summary()))));
        return result;
    }

    /** Has every output write to a folder that is not yet in place. */
    public static void writeAll(Session session, Result result, Path staging) throws IOException {
        write(session, session.catalog().distinct(Kind.OUTPUT), result, staging);
    }

    /** The same for the outputs that write nothing but fields. */
    static void writeFields(Session session, Result result, Path staging) throws IOException {
        List<Offer<Output>> outputs = outputsThat(session, Output::writesFieldsOnly);
        if (outputs.isEmpty()) {
            throw new InputException("no output that writes fields is installed; see 'meander services'");
        }
        write(session, outputs, result, staging);
    }

    /** The same for the outputs that show a batch of scenarios. */
    public static void writeEnsemble(Session session, Result result, Path staging) throws IOException {
        write(session, outputsThat(session, Output::writesEnsembles), result, staging);
    }

    private static List<Offer<Output>> outputsThat(Session session, Function<Output, Boolean> test) {
        return session.catalog().distinct(Kind.OUTPUT).stream()
                .filter(output -> session.catalog().call(output, test))
                .toList();
    }

    private static void write(Session session, List<Offer<Output>> wanted, Result result, Path staging)
            throws IOException {
        List<Offer<Output>> outputs = new ArrayList<>();
        for (Offer<Output> output : wanted) {
            skipWarning(session, output, result).ifPresentOrElse(session::warn, () -> outputs.add(output));
        }
        // The report comes last and takes longest, so it should start first.
        Collections.reverse(outputs);
        AtomicReference<@Nullable IOException> failure = new AtomicReference<>();
        session.workers()
                .forEach(
                        outputs.size(),
                        index -> session.catalog().run(outputs.get(index), output -> {
                            try {
                                output.write(result, staging);
                            } catch (IOException e) {
                                failure.compareAndSet(null, new IOException(outputs.get(index) + " failed: " + e, e));
                            }
                        }));
        IOException first = failure.get();
        if (first != null) {
            throw first;
        }
    }
}
