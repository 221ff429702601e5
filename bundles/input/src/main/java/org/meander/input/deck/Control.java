package org.meander.input.deck;

import org.meander.api.problem.Interval;
import org.meander.api.problem.Wellbore.Mode;

/**
 * How a well is run, in the terms of a case: rates are positive into the rock.
 *
 * @param values the pressures at which a simulator would keep to this control
 * @param rates the same for the rate
 */
record Control(Mode mode, double datum, Interval values, Interval rates) {
    static final Control SHUT = new Control(Mode.SHUT, 0, Interval.ALL, Interval.ALL);
    static final Control STOPPED = new Control(Mode.RATE, 0, Interval.ALL, Interval.ALL);
}
