package org.meander.input.data;

import java.util.List;

/**
 * The numbers of a file, in the order of a C array.
 *
 * @param shape the extents that the file shows, slowest first; none for a flat list
 * @param mayBeWrapped whether the rows may be no more than the lines of a flat list
 * @param oddity what was seen that could explain a wrong count, from its semicolon on, or nothing
 */
record DataArray(double[] values, List<Integer> shape, boolean mayBeWrapped, String oddity) {}
