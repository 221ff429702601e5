package org.meander.api.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.osgi.annotation.versioning.ProviderType;

/** Draws pictures as PNG files, for commands that show something other than a result. */
@ProviderType
public interface Plotter {
    /** Draws curves on shared axes. */
    void curves(String title, Axis x, Axis y, List<Curve> curves, Path file) throws IOException;

    /** Draws each curve as a line, and the points of the same number as dots of its colour, such as readings with their fit. */
    default void curvesWithPoints(String title, Axis x, Axis y, List<Curve> curves, List<Curve> points, Path file)
            throws IOException {
        curves(title, x, y, Stream.concat(curves.stream(), points.stream()).toList(), file);
    }

    /** Draws fields side by side, with axes and colour bars; in 3D the middle slice along z. */
    void fields(Grid grid, List<Panel> panels, int columns, Path file) throws IOException;

    /** The same for one layer of cells along z of a result's grid, with its title, units, wells and probes. */
    default void fields(Result result, int layer, List<Panel> panels, int columns, Path file) throws IOException {
        fields(result.mesh().grid(), panels, columns, file);
    }

    /**
     * An axis.
     *
     * @param names if not empty, the labels of the positions 0, 1, 2 and so on
     */
    record Axis(String label, boolean logarithmic, List<String> names) {}

    /** A named series of points. */
    record Curve(String name, List<Double> x, List<Double> y) {}

    /**
     * One field.
     *
     * @param values one column, on the grid's nodes or its cells
     * @param group unless it is empty, the panels with the same group share one colour scale, which covers them all
     */
    record Panel(String title, Matrix values, boolean logarithmic, String group) {
        /** With a colour scale of its own. */
        public Panel(String title, Matrix values, boolean logarithmic) {
            this(title, values, logarithmic, "");
        }
    }
}
