package org.meander.input.data;

import java.util.List;

/**
 * The numbers of a file, in the order of a C array.
 *
 * @param shape the extents that the file shows, slowest first; none for a flat list
 * @param mayBeWrapped whether the rows may be no more than the lines of a flat list
 * @param oddity what was seen that could explain a wrong count, from its semicolon on, or nothing
 */
record DataArray(double[] values, List<Integer> shape, boolean mayBeWrapped, String oddity, Kind kind) {
    /** What the format says of the places of its values. */
    enum Kind {
        /** The first row is at the smallest y. */
        PLAIN,
        /** The first row is at the largest y. */
        NORTH_FIRST,
        /** So it is in a map or an image, which also has fixed axes, and NaN where it has no data. */
        MAP
    }

    DataArray(double[] values, List<Integer> shape, boolean mayBeWrapped, String oddity) {
        this(values, shape, mayBeWrapped, oddity, Kind.PLAIN);
    }

    static DataArray map(double[] values, List<Integer> shape) {
        return new DataArray(values, shape, false, "", Kind.MAP);
    }

    /** An array whose first index runs fastest in {@code values}, as in Fortran and MATLAB. */
    static DataArray ofColumns(double[] values, List<Integer> shape) {
        int[] extents = shape.stream().mapToInt(extent -> extent).toArray();
        double[] result = new double[values.length];
        for (int from = 0; from < values.length; from++) {
            int to = 0;
            int rest = from;
            for (int extent : extents) {
                to = to * extent + rest % extent;
                rest /= extent;
            }
            result[to] = values[from];
        }
        return new DataArray(result, shape, false, "");
    }

    /** The number of values in a shape, which may be too large for an integer. */
    static double count(List<Integer> shape) {
        return shape.stream().mapToDouble(extent -> extent).reduce(1, (a, b) -> a * b);
    }
}
