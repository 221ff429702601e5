package org.meander.query;

import org.meander.api.problem.Wellbore;

/**
 * A well with a radius during one step. Its rate Q and its value p obey {@code Q = index (p − offset − ū)}, where ū is its
 * gauge, and its control gives one of the two.
 *
 * @param mode {@code SHUT} too if no connection is open
 */
record WellState(Wellbore.Mode mode, double datum, double index, double offset) {
    WellState {
        mode = index > 0 ? mode : Wellbore.Mode.SHUT;
    }

    /** The rate, or else the value. */
    double read(boolean rate, double gauge) {
        return switch (mode) {
            case RATE -> rate ? datum : gauge + datum / index + offset;
            case VALUE -> rate ? index * (datum - offset - gauge) : datum;
            case SHUT -> rate ? 0 : gauge + offset;
        };
    }

    /** The derivative of that in the gauge. */
    double inGauge(boolean rate) {
        if (mode == Wellbore.Mode.VALUE) {
            return rate ? -index : 0;
        }
        return rate ? 0 : 1;
    }

    /** In the datum, at a fixed gauge. */
    double inDatum(boolean rate) {
        return switch (mode) {
            case RATE -> rate ? 1 : 1 / index;
            case VALUE -> rate ? index : 1;
            case SHUT -> 0;
        };
    }

    /** In the index, at a fixed gauge. */
    double inIndex(boolean rate, double gauge) {
        return switch (mode) {
            case RATE -> rate ? 0 : -datum / (index * index);
            case VALUE -> rate ? datum - offset - gauge : 0;
            case SHUT -> 0;
        };
    }

    /** What it would put in if the solution were zero. */
    double load() {
        return read(true, 0);
    }
}
