package org.meander.numerics.discretisation;

import java.util.function.DoubleBinaryOperator;
import org.meander.api.InputException;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Wellbore;
import org.meander.support.input.Wording;

/** The flow through a connection for a unit difference between the value in the well and the mean of its cell. */
final class WellIndex {
    private WellIndex() {}

    /**
     * Along one axis the index is {@code 2π sqrt(κ1 κ2) h / (ln(r0 / rw) + skin)}. A slanting well is projected on the three
     * axes, and its index is the root of the sum of their squares.
     *
     * @param equivalentRadius r0 in an isotropic medium, from the cell's two widths across the well
     */
    static double of(
            Wellbore well,
            Wellbore.Connection connection,
            Grid grid,
            Conductivity conductivity,
            DoubleBinaryOperator equivalentRadius) {
        if (connection.index().isPresent()) {
            return connection.factor() * connection.index().getAsDouble();
        }
        int cell = connection.cell();
        if (conductivity.offDiagonal().stream().anyMatch(entry -> entry[cell] != 0)) {
            throw refusal(well, grid, cell, "the conductivity is a full tensor there; give the connection's index");
        }
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            double length = connection.lengths().coordinate(axis);
            int first = (axis + 1) % 3;
            int second = (axis + 2) % 3;
            if (length == 0
                    || conductivity.along(first)[cell] == 0
                    || conductivity.along(second)[cell] == 0) {
                continue;
            }
            double mean = Math.sqrt(conductivity.along(first)[cell])
                    * Math.sqrt(conductivity.along(second)[cell]);
            // Stretching the two axes makes the medium isotropic, and the well an ellipse with this mean radius.
            double stretch = Math.sqrt(conductivity.along(second)[cell] / mean);
            double radius = equivalentRadius.applyAsDouble(
                            grid.width(cell, first) * stretch, grid.width(cell, second) / stretch)
                    / ((stretch + 1 / stretch) / 2);
            double resistance = Math.log(radius / connection.radius()) + connection.skin();
            if (!(resistance > 0)) {
                throw refusal(
                        well,
                        grid,
                        cell,
                        "its radius, with the skin, is "
                                + Wording.number(connection.radius() * Math.exp(-connection.skin()), 3)
                                + " and the cell's equivalent radius only " + Wording.number(radius, 3)
                                + "; use wider cells there, or give the connection's index");
            }
            squares += Math.pow(2 * Math.PI * mean * length / resistance, 2);
        }
        return connection.factor() * Math.sqrt(squares);
    }

    private static InputException refusal(Wellbore well, Grid grid, int cell, String why) {
        return new InputException(
                "wells." + well.name() + " has no well index in " + Wording.cell(grid, cell) + ": " + why);
    }
}
