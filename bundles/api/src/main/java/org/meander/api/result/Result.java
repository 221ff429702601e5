package org.meander.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Probe;

/**
 * What a run or a query found.
 *
 * @param title the case's title, or else the name of its file
 * @param settings the case as JSON, with overrides applied
 * @param summary the content of {@code summary.json} in order: maps, lists, strings, booleans and numbers
 * @param notes what the user should know about this result, a sentence each
 * @param snapshots the fields at the output times; none if they were not asked for
 * @param wells those with a radius
 * @param pointWells the name and place of each well without a radius, which is a source and has no history
 * @param balance the totals after some of the steps, ascending; none if they are not known
 * @param ensemble present for a batch of scenarios, which has neither probes nor snapshots of its own
 */
public record Result(
        String title,
        String settings,
        Mesh mesh,
        Map<String, Object> summary,
        List<String> notes,
        List<History> probes,
        List<Snapshot> snapshots,
        List<WellHistory> wells,
        List<Probe> pointWells,
        List<Account> balance,
        Presentation presentation,
        @Nullable Ensemble ensemble) {
    public Result {
        summary = Collections.unmodifiableMap(new LinkedHashMap<>(summary));
        notes = List.copyOf(notes);
        probes = List.copyOf(probes);
        snapshots = List.copyOf(snapshots);
        wells = List.copyOf(wells);
        pointWells = List.copyOf(pointWells);
        balance = List.copyOf(balance);
    }

    /** With no wells, no balance over time and the plain presentation. */
    public Result(
            String title,
            String settings,
            Mesh mesh,
            Map<String, Object> summary,
            List<String> notes,
            List<History> probes,
            List<Snapshot> snapshots) {
        this(
                title,
                settings,
                mesh,
                summary,
                notes,
                probes,
                snapshots,
                List.of(),
                List.of(),
                List.of(),
                Presentation.PLAIN,
                null);
    }

    public Result withTitle(String title) {
        return new Result(
                title,
                settings,
                mesh,
                summary,
                notes,
                probes,
                snapshots,
                wells,
                pointWells,
                balance,
                presentation,
                ensemble);
    }

    public Result withWells(List<WellHistory> wells) {
        return new Result(
                title,
                settings,
                mesh,
                summary,
                notes,
                probes,
                snapshots,
                wells,
                pointWells,
                balance,
                presentation,
                ensemble);
    }

    public Result withPointWells(List<Probe> pointWells) {
        return new Result(
                title,
                settings,
                mesh,
                summary,
                notes,
                probes,
                snapshots,
                wells,
                pointWells,
                balance,
                presentation,
                ensemble);
    }

    public Result withBalance(List<Account> balance) {
        return new Result(
                title,
                settings,
                mesh,
                summary,
                notes,
                probes,
                snapshots,
                wells,
                pointWells,
                balance,
                presentation,
                ensemble);
    }

    public Result withPresentation(Presentation presentation) {
        return new Result(
                title,
                settings,
                mesh,
                summary,
                notes,
                probes,
                snapshots,
                wells,
                pointWells,
                balance,
                presentation,
                ensemble);
    }

    public Result withEnsemble(Ensemble ensemble) {
        return new Result(
                title,
                settings,
                mesh,
                summary,
                notes,
                probes,
                snapshots,
                wells,
                pointWells,
                balance,
                presentation,
                ensemble);
    }

    /** The summary's {@code warnings}: sentences that say why a number may be wrong, and what to do. */
    public List<String> warnings() {
        return summary.get("warnings") instanceof List<?> sentences
                ? sentences.stream().map(String::valueOf).toList()
                : List.of();
    }

    /**
     * The solution at a probe, as one column with a row for each step.
     *
     * @param reference the same of the fine solution, if a reference was asked for
     * @param readings the measurements that it was fitted to, if any: a row for each, with its time and its value
     * @param initial the value at time 0, if it is known
     */
    public record History(
            Probe probe,
            Matrix values,
            @Nullable Matrix reference,
            @Nullable Matrix readings,
            OptionalDouble initial) {
        /** With no value at time 0. */
        public History(Probe probe, Matrix values, @Nullable Matrix reference, @Nullable Matrix readings) {
            this(probe, values, reference, readings, OptionalDouble.empty());
        }

        /** With no readings. */
        public History(Probe probe, Matrix values, @Nullable Matrix reference) {
            this(probe, values, reference, null);
        }

        public History startingAt(double value) {
            return new History(probe, values, reference, readings, OptionalDouble.of(value));
        }
    }

    /**
     * The fields at the end of a step, each as one column.
     *
     * @param solution on nodes
     * @param reference on nodes, if a reference was asked for
     * @param conductivity on cells
     * @param continua on cells: the number of the cell's continuum within its block; absent for a fine solve
     * @param flux computes −κ∇u at the centres of the cells, with a row for each cell and a column for each axis; absent
     *     where the whole of κ is not known
     */
    public record Snapshot(
            int step,
            Matrix solution,
            @Nullable Matrix reference,
            Matrix conductivity,
            @Nullable Matrix continua,
            @Nullable Supplier<Matrix> flux) {
        /** With no flux. */
        public Snapshot(
                int step, Matrix solution, @Nullable Matrix reference, Matrix conductivity, @Nullable Matrix continua) {
            this(step, solution, reference, conductivity, continua, null);
        }
    }
}
