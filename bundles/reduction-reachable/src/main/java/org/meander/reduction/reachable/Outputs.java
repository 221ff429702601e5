package org.meander.reduction.reachable;

import org.meander.api.model.Reduction;
import org.meander.api.problem.Side;

/**
 * The numbering of what is read off each step: the gauges; what enters through each side; what enters through a reaction and
 * through wells at a given value; and last {@code ∫ c u}.
 *
 * @param exchanges 1, or 0 in a model of format 2, which has no such output
 */
record Outputs(int gauges, int sides, int exchanges) {
    /** Those of a new model. */
    static Outputs of(Reduction.Layout layout) {
        return of(layout, true);
    }

    static Outputs of(Reduction.Layout layout, boolean exchange) {
        return new Outputs(layout.gauges(), Side.of(layout.mesh().grid()).size(), exchange ? 1 : 0);
    }

    static int number(Side side) {
        return 2 * side.axis() + (side.high() ? 1 : 0);
    }

    int flow(Side side) {
        return gauges + number(side);
    }

    int exchange() {
        return gauges + sides;
    }

    int content() {
        return exchange() + exchanges;
    }

    int size() {
        return content() + 1;
    }

    /** Whether the final value of an output is its sum over the steps. */
    boolean summed(int output) {
        return output >= gauges && output < content();
    }
}
