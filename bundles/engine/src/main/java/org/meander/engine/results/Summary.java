package org.meander.engine.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Side;
import org.meander.api.result.Result;
import org.meander.api.result.WellHistory;
import org.meander.engine.job.Session;
import org.meander.numerics.fine.Balance;

/** The content of {@code summary.json}, as sections of keys and values. */
public final class Summary {
    /** Sections stand in this order, and any others after them. */
    private static final List<String> ORDER = List.of(
            "probes", "wells", "final", "errors", "size", "conductivity", "seconds", "services", "method", "balance");

    private final Session session;
    private final Map<String, Map<String, Object>> sections = new LinkedHashMap<>();
    private final Map<String, Object> others = new LinkedHashMap<>();
    private final List<String> reused = new ArrayList<>();

    public Summary(Session session) {
        this.session = session;
        ORDER.forEach(section -> sections.put(section, new LinkedHashMap<>()));
    }

    /** Replaces all values of a section. An empty section is left out. */
    public void putSection(String section, Map<String, Object> values) {
        sections.put(section, new LinkedHashMap<>(values));
    }

    /** Sets a value in a section. */
    public void put(String section, String key, Object value) {
        sections.computeIfAbsent(section, unused -> new LinkedHashMap<>()).put(key, value);
    }

    /** Sets a value at the top level. */
    public void put(String key, Object value) {
        others.put(key, value);
    }

    /** The value that was put in a section, if one was. */
    public Optional<Object> get(String section, String key) {
        return Optional.ofNullable(sections.getOrDefault(section, Map.of()).get(key));
    }

    /** A number that was put in a section. */
    public double number(String section, String key) {
        return ((Number) Objects.requireNonNull(
                        sections.getOrDefault(section, Map.of()).get(key), key))
                .doubleValue();
    }

    public void reused(List<String> stages) {
        reused.addAll(stages);
    }

    public void solution(Recording recording) {
        for (Result.History history : recording.histories()) {
            put(
                    "probes",
                    history.probe().name(),
                    history.values().get(history.values().rows() - 1, 0));
        }
        wells(recording.wells());
        put("final", "min", recording.range().getMin());
        put("final", "max", recording.range().getMax());
    }

    /** Puts the value and the rate of each well at the end time, and its value at time 0. */
    public void wells(List<WellHistory> wells) {
        for (WellHistory well : wells) {
            int last = well.values().rows() - 1;
            Map<String, Object> reading = new LinkedHashMap<>();
            reading.put("value", well.values().get(last, 0));
            reading.put("rate", well.rates().get(last, 0));
            well.initial().ifPresent(initial -> reading.put("initial", initial));
            put("wells", well.name(), reading);
        }
    }

    public void balance(Balance balance, Grid grid) {
        Map<String, Object> sides = new LinkedHashMap<>();
        Side.of(grid).forEach(side -> sides.put(side.key(), balance.flow(side)));
        put("balance", "storage", balance.storage());
        put("balance", "sources", balance.sources());
        put("balance", "sides", sides);
        put("balance", "residual", balance.residual());
        put("balance", "relative_residual", balance.relativeResidual());
    }

    public void breakEven(double build, double query, double fine, boolean estimated) {
        sections.put("break_even", breakEvenOf(build, query, fine, estimated));
    }

    /**
     * A section with the least number of queries n with {@code build + n query ≤ n fine}, unless there is none.
     *
     * @param estimated whether the time of the fine solve is an estimate
     */
    public static Map<String, Object> breakEvenOf(double build, double query, double fine, boolean estimated) {
        Map<String, Object> section = new LinkedHashMap<>();
        if (fine > query) {
            section.put("queries", Math.max(1, (long) Math.ceil(build / (fine - query))));
        }
        section.put("fine_seconds", fine);
        section.put("estimated", estimated);
        return section;
    }

    /** The sections that are not empty, with the job's warnings and notes, and its time since it was {@code started} seconds old. */
    public Map<String, Object> finish(double started) {
        put("seconds", "total", session.seconds() - started);
        Map<String, Object> all = new LinkedHashMap<>();
        sections.forEach((name, section) -> {
            if (!section.isEmpty()) {
                all.put(name, Collections.unmodifiableMap(new LinkedHashMap<>(section)));
            }
        });
        all.putAll(others);
        if (!reused.isEmpty()) {
            all.put("reused", List.copyOf(reused));
        }
        if (!session.warnings().isEmpty()) {
            all.put("warnings", session.warnings());
        }
        if (!session.notes().isEmpty()) {
            all.put("notes", session.notes());
        }
        return all;
    }

    /** A result with this summary, and with the job's time and notes up to now. */
    public Result result(
            String title, Setting root, Mesh mesh, List<Result.History> histories, List<Result.Snapshot> snapshots) {
        String shown = PresentationKeys.title(root, title);
        return new Result(shown, root.toJson(), mesh, finish(0), session.notes(), histories, snapshots)
                .withPresentation(PresentationKeys.read(root));
    }

    public static Map<String, Object> statistics(DoubleSummaryStatistics values) {
        Map<String, Object> statistics = new LinkedHashMap<>();
        statistics.put("min", values.getMin());
        statistics.put("max", values.getMax());
        statistics.put("mean", values.getAverage());
        return statistics;
    }

    public static Object numberOrText(String text) {
        if (text.matches("[0-9]{1,9}")) {
            return Integer.valueOf(text);
        }
        return text.matches("-?[0-9]+\\.?[0-9]*([eE][-+]?[0-9]{1,2})?") ? Double.valueOf(text) : text;
    }
}
