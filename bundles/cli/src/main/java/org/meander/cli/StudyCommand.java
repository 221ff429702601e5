package org.meander.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meander.api.SolveException;
import org.meander.api.run.Job;
import org.meander.api.run.Meander;
import org.meander.api.run.StudyRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code meander study}. */
@Command(name = "study", description = "Tabulate and plot errors and times as keys of a case vary.")
final class StudyCommand implements Subcommand {
    @Parameters(paramLabel = "CASE", description = "The case file, in YAML or JSON.")
    private Path file;

    @Option(
            names = "--vary",
            order = 1,
            required = true,
            paramLabel = "KEY=A,B",
            description = "A key and its values. Repeat it for every combination of several keys.")
    private List<String> variations = new ArrayList<>();

    @Option(
            names = "--paired",
            order = 2,
            description = "Take the first value of every key, then the second, and so on.")
    private boolean paired;

    @Option(
            names = "--out",
            order = 3,
            paramLabel = "DIR",
            description = "The folder of study.csv and study.png. Default: out/NAME for NAME.yaml.")
    private @Nullable Path out;

    @Mixin
    private JobOptions options;

    @Mixin
    private PatchOptions patches;

    @Override
    public void run(Console console) {
        List<Map<String, String>> variants = Variants.of(variations, paired);
        Path folder = JobOptions.folder(out, file);
        Job job = patches.applyTo(options.job(console, file), console).out(console.resolve(folder));
        StudyText table = new StudyText(variants);
        List<Map<String, Object>> rows = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        console.service(Meander.class).study(job, variants, row -> {
            if (options.json()) {
                rows.add(entry(row));
            } else {
                console.print(table.row(row));
            }
            if (row.failure() != null) {
                failures.add(row.failure());
            }
        });
        if (options.json()) {
            console.printJson(Map.of("rows", rows));
        } else if (failures.size() < variants.size()) {
            console.print("Results are in " + folder + "\n");
        }
        if (!failures.isEmpty()) {
            throw new SolveException(
                    failures.size() + " of " + variants.size() + " rows failed; the first: " + failures.get(0));
        }
    }

    private static Map<String, Object> entry(StudyRow row) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("variant", row.variant());
        String failure = row.failure();
        if (failure == null) {
            entry.put("summary", row.summary());
        } else {
            entry.put("failure", failure);
        }
        return entry;
    }
}
