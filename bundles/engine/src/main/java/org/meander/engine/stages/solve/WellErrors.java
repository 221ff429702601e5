package org.meander.engine.stages.solve;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Problem;
import org.meander.engine.results.WellRecording;
import org.meander.numerics.discretisation.Wellbores;
import org.meander.numerics.fine.ErrorNorms;

/**
 * The largest error of any well with a radius at any step: that of its value against its largest change from time 0, and that
 * of its rate against its largest rate.
 */
public final class WellErrors {
    /** A well that does less than this share of what the busiest one does counts as doing so much. */
    private static final double LEAST_SHARE = 0.05;

    private final double[] initial;
    private final Quantity values;
    private final Quantity rates;
    private final double largestIndex;
    private double largestValue;

    /** For each well, the largest error so far and the largest size. */
    private record Quantity(double[] errors, double[] sizes) {
        Quantity(int wells) {
            this(new double[wells], new double[wells]);
        }

        void add(int well, double error, double size) {
            errors[well] = Math.max(errors[well], Math.abs(error));
            sizes[well] = Math.max(sizes[well], Math.abs(size));
        }

        double percent(double least) {
            double floor =
                    Math.max(least, LEAST_SHARE * Arrays.stream(sizes).max().orElse(0));
            return IntStream.range(0, errors.length)
                    .filter(well -> errors[well] > 0)
                    .mapToDouble(well -> floor > 0 ? 100 * errors[well] / Math.max(sizes[well], floor) : 100)
                    .max()
                    .orElse(0);
        }
    }

    public WellErrors(Problem problem) {
        initial = WellRecording.initialValues(problem);
        values = new Quantity(initial.length);
        rates = new Quantity(initial.length);
        largestIndex = Wellbores.completions(problem, 0).stream()
                .mapToDouble(Completion::total)
                .max()
                .orElse(0);
    }

    /** Takes the readings of a step, and those of the fine solution. */
    public void add(List<Wellbores.Reading> readings, List<Wellbores.Reading> fine) {
        for (int well = 0; well < initial.length; well++) {
            Wellbores.Reading exact = fine.get(well);
            values.add(well, readings.get(well).value() - exact.value(), exact.value() - initial[well]);
            rates.add(well, readings.get(well).rate() - exact.rate(), exact.rate());
            largestValue = Math.max(largestValue, Math.abs(exact.value()));
        }
    }

    /** Absent without such wells. In a domain at rest, the rounding of the values is no error, nor is the rate that it drives. */
    public OptionalDouble percent() {
        double rounding = ErrorNorms.LEAST_CHANGE * largestValue;
        return initial.length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.max(values.percent(rounding), rates.percent(rounding * largestIndex)));
    }
}
