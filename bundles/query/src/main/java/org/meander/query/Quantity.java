package org.meander.query;

/**
 * One of a model's quantities.
 *
 * @param gauge the one that it follows from
 * @param wellbore negative for a probe
 * @param rate whether it is a well's rate
 */
record Quantity(int gauge, int wellbore, boolean rate) {
    /** That of a number, in a model with so many probes. */
    static Quantity of(int number, int probes) {
        int well = (number - probes) / 2;
        return number < probes
                ? new Quantity(number, -1, false)
                : new Quantity(probes + well, well, (number - probes) % 2 == 1);
    }

    boolean ofWell() {
        return wellbore >= 0;
    }
}
