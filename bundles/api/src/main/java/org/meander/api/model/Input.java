package org.meander.api.model;

import org.jspecify.annotations.Nullable;
import org.meander.api.problem.Shape;
import org.meander.api.problem.Side;

/**
 * A shape in space that a scenario scales by a schedule of its own: a shape of the source, a well, or a shape of the data
 * on a side.
 *
 * @param shape for a source or a well without a radius, the density in each cell. For a side, the value at each of its nodes,
 *     or at each of its faces if the unknowns are those of cells, in the order of {@link Side#layer}; the side's condition says
 *     whether that is a value, a flux or an ambient value. That of a wellbore is empty, since its load follows from each
 *     step's {@link org.meander.api.problem.Completion}
 * @param side absent for a source or a well
 * @param fixed whether it gives values: those of a side, or that in a wellbore
 * @param wellbore the number of the wellbore whose rate or value it is, or {@link #NO_WELLBORE}
 */
public record Input(Shape shape, @Nullable Side side, boolean fixed, int wellbore) {
    /** The {@link #wellbore} of any other input. */
    public static final int NO_WELLBORE = -1;

    /** One that is no wellbore's. */
    public Input(Shape shape, @Nullable Side side, boolean fixed) {
        this(shape, side, fixed, NO_WELLBORE);
    }

    /** Whether it is the rate or the value of a well with a radius. */
    public boolean ofWellbore() {
        return wellbore != NO_WELLBORE;
    }

    /** Whether it is a datum of a side or the value in a well, which drive a solution only as far as they depart from its state. */
    public boolean boundary() {
        return side != null || fixed;
    }
}
