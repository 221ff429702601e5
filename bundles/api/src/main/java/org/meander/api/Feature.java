package org.meander.api;

/** What a problem may have beyond a box of equal cells with Q1 elements. A provider says which of them it can take. */
public enum Feature {
    GEOMETRY("cells that are graded, mapped or away from the origin"),
    HOLES("inactive cells"),
    ZERO_COEFFICIENTS("cells without conductivity or without capacity"),
    UNEQUAL_BLOCKS("blocks that do not divide the cells"),
    UNEQUAL_STEPS("unequal steps"),
    TENSOR("a full tensor"),
    MULTIPLIERS("multipliers on faces"),
    REACTION("a reaction term"),
    CELL_UNKNOWNS("one unknown for each cell"),
    WELLBORES("wells with a radius");

    private final String phrase;

    Feature(String phrase) {
        this.phrase = phrase;
    }

    /** What messages call it. */
    public String phrase() {
        return phrase;
    }
}
