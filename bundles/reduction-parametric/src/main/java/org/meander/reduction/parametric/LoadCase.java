package org.meander.reduction.parametric;

/**
 * What drives one solution, which is linear in it.
 *
 * @param schedules the factor of each input. For a side or the value in a well it counts from the case's own data at the first step
 * @param base whether the initial state and the base of the boundary data act: see {@link Loads}
 * @param ownSource whether the case's source acts, where that is no sum of the inputs
 */
record LoadCase(Schedules schedules, boolean base, boolean ownSource) {
    static final Schedules NONE = (step, input) -> 0;

    @FunctionalInterface
    interface Schedules {
        double at(int step, int input);
    }
}
