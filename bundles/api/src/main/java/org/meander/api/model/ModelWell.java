package org.meander.api.model;

import java.util.List;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Wellbore;

/**
 * A well with a radius, as a model keeps it. Whether it is at a rate, at a value or shut during a step is a part of the
 * equations, and fixed. The rate or the value itself, its <em>datum</em>, is an input.
 *
 * @param cells those that it is connected to at any time
 * @param offset see {@link Wellbore#offset}
 * @param initial its value at time 0
 */
public record ModelWell(String name, List<Integer> cells, double offset, double initial, List<Step> steps) {
    /** Ends the name of a well's value among a model's quantities. */
    public static final String VALUE = ".value";

    /** Ends the name of its rate. */
    public static final String RATE = ".rate";

    public ModelWell {
        cells = List.copyOf(cells);
        steps = List.copyOf(steps);
    }

    /**
     * How the case runs the well during a step.
     *
     * @param control the number of the control that holds, from 1; it is 0 before the first
     * @param datum the rate, or the value as it is reported; 0 for a well that is shut
     * @param index the sum of the indices of the open connections
     * @param values the limits of the value
     * @param rates the limits of the rate
     */
    public record Step(int control, Wellbore.Mode mode, double datum, double index, Interval values, Interval rates) {}

    /** The case's own datum at each step, as one column. */
    public Matrix data() {
        return Matrix.column(steps.stream().mapToDouble(Step::datum).toArray());
    }

    /** Those of {@code RATE} and {@code VALUE} that hold during any step. The well is an input for each. */
    public List<Wellbore.Mode> modes() {
        return steps.stream()
                .map(Step::mode)
                .filter(mode -> mode != Wellbore.Mode.SHUT)
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * The schedule of the input for one of the {@link #modes}, as one column: see {@link Inputs#schedules}.
     *
     * @param data laid out as the case's own {@link #data}
     */
    public Matrix schedule(Wellbore.Mode mode, Matrix data) {
        double less = mode == Wellbore.Mode.VALUE ? offset : 0;
        Step first =
                steps.stream().filter(step -> step.mode() == mode).findFirst().orElseThrow();
        double idle = mode == Wellbore.Mode.VALUE ? first.datum() - offset : 0;
        Matrix schedule = new Matrix(steps.size(), 1);
        for (int step = 0; step < steps.size(); step++) {
            schedule.set(step, 0, steps.get(step).mode() == mode ? data.get(step, 0) - less : idle);
        }
        return schedule;
    }
}
