package org.meander.api.problem;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A well with a radius. It has one value along its length, and each open connection passes {@code index (value − u)} into its
 * cell, with u the cell's mean.
 *
 * @param controls in the order of their times; the well is shut before the first
 * @param offset what is added to the value in the well to give the one that is reported, and that a control gives
 */
public record Wellbore(String name, List<Connection> connections, List<Control> controls, double offset) {
    public Wellbore {
        connections = List.copyOf(connections);
        controls = List.copyOf(controls);
    }

    /** What a control holds. */
    public enum Mode {
        RATE,
        VALUE,
        /** No connection passes anything. */
        SHUT
    }

    /**
     * Where the well passes through a cell.
     *
     * @param lengths its extent there along each of the cell's own axes
     * @param index the well index, if it is given and not to be worked out
     * @param factor multiplies the index
     * @param open the times from which and until which the connection is open
     */
    public record Connection(
            int cell, Point lengths, double radius, double skin, OptionalDouble index, double factor, Interval open) {
        public boolean isOpenAt(double time) {
            return open.low() <= time && time < open.high();
        }
    }

    /**
     * How the well is run from a time on.
     *
     * @param datum the rate into the domain at a step's mid-time, or the reported value at its end; it varies in time only
     * @param values a run warns if the reported value leaves these limits
     * @param rates the same for the rate
     */
    public record Control(double from, Mode mode, SpaceTimeFunction datum, Interval values, Interval rates) {
        /** Before a well's first control. */
        public static final Control SHUT =
                new Control(Double.NEGATIVE_INFINITY, Mode.SHUT, SpaceTimeFunction.ZERO, Interval.ALL, Interval.ALL);
    }

    /** The control that holds at a step's mid-time. */
    public Control control(Timeline time, int step) {
        Control holding = Control.SHUT;
        for (Control control : controls) {
            holding = control.from() <= time.middleOf(step) ? control : holding;
        }
        return holding;
    }

    /** What that control gives for the step: the rate, or the value as it is reported. */
    public double given(Timeline time, int step) {
        Control control = control(time, step);
        return control.datum().at(0, 0, 0, control.mode() == Mode.VALUE ? time.endOf(step) : time.middleOf(step));
    }

    /** The same with the offset taken off a value. */
    public double datum(Timeline time, int step) {
        return given(time, step) - (control(time, step).mode() == Mode.VALUE ? offset : 0);
    }

    /** The cells that it is connected to at any time, ascending. */
    public int[] cells() {
        return connections.stream()
                .mapToInt(Connection::cell)
                .distinct()
                .sorted()
                .toArray();
    }
}
