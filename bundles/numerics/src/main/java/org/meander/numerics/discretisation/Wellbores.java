package org.meander.numerics.discretisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Wellbore;

/**
 * What the wells with a radius put in, and what they report. With ū the mean of a well's cells, weighted by their indices, its
 * rate Q and its value p obey {@code Q = Σ index (p − ū)}. One of the two is given.
 */
public final class Wellbores {
    private Wellbores() {}

    /**
     * A well at the end of a step.
     *
     * @param value with the well's offset
     * @param rate into the domain
     */
    public record Reading(double value, double rate) {}

    /** Those of a step, one for each wellbore of a discretised problem. */
    public static List<Completion> completions(Problem problem, int step) {
        return problem.wellbores().isEmpty()
                ? List.of()
                : Objects.requireNonNull(
                                problem.medium().conductivity(step).operator(), "the problem is not discretised")
                        .completions();
    }

    /** Adds to a density on the uniform lattice what the wells put in during a step if the solution is zero. */
    public static void addDensity(Problem problem, int step, double[] density) {
        List<Completion> completions = completions(problem, step);
        for (int well = 0; well < completions.size(); well++) {
            Completion completion = completions.get(well);
            double datum = problem.wellbores().get(well).datum(problem.mesh().time(), step);
            double value = completion.atRate() ? datum / completion.total() : datum;
            addIndices(completion, value / problem.mesh().grid().cellVolume(), density);
        }
    }

    /** Adds a multiple of a well's indices to an array over the cells. */
    public static void addIndices(Completion completion, double factor, double[] cells) {
        SparseMatrix indices = completion.indices();
        for (int i = 0; i < indices.values().length; i++) {
            cells[indices.columnIndices()[i]] += factor * indices.values()[i];
        }
    }

    /** The readings of all wellbores, from the nodal values at the end of a step. */
    public static List<Reading> read(Problem problem, int step, double[] nodal) {
        List<Completion> completions = completions(problem, step);
        IntToDoubleFunction means = cell -> Elements.mean(problem.mesh().grid(), nodal, cell);
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < completions.size(); i++) {
            Wellbore well = problem.wellbores().get(i);
            readings.add(
                    read(well, completions.get(i), well.datum(problem.mesh().time(), step), means));
        }
        return readings;
    }

    /**
     * One well's reading.
     *
     * @param datum see {@link Wellbore#datum}
     * @param means the solution's mean in a cell
     */
    public static Reading read(Wellbore well, Completion completion, double datum, IntToDoubleFunction means) {
        double total = completion.total();
        if (total == 0) {
            return atRest(well, means);
        }
        double mean = weightedMean(completion, means);
        return completion.atRate()
                ? new Reading(mean + datum / total + well.offset(), datum)
                : new Reading(datum + well.offset(), total * (datum - mean));
    }

    /** A well that passes nothing reports the plain mean of its cells. */
    public static Reading atRest(Wellbore well, IntToDoubleFunction means) {
        return new Reading(
                Arrays.stream(well.cells()).mapToDouble(means).average().orElseThrow() + well.offset(), 0);
    }

    /** ū, for a well that is open. */
    public static double weightedMean(Completion completion, IntToDoubleFunction means) {
        SparseMatrix indices = completion.indices();
        double sum = 0;
        for (int i = 0; i < indices.values().length; i++) {
            sum += indices.values()[i] * means.applyAsDouble(indices.columnIndices()[i]);
        }
        return sum / completion.total();
    }
}
