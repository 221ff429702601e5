package org.meander.api.result;

/**
 * How a case wants its result shown and written. None of it changes a number.
 *
 * @param blocks whether the coarse blocks are drawn on the fields
 * @param unstructured whether the VTK files are unstructured grids even where an image would do
 * @param arrays whether the fields are also written as NumPy arrays
 */
public record Presentation(Units units, boolean blocks, boolean unstructured, boolean arrays) {
    public static final Presentation PLAIN = new Presentation(Units.NONE, false, false, false);
}
