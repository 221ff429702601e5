package org.meander.input.deck;

import java.util.OptionalDouble;
import org.meander.api.problem.CellShape;
import org.meander.api.problem.Point;
import org.meander.input.grdecl.DeckRecord;

/**
 * Where a well passes through a cell.
 *
 * @param index in mD times a length, if the case cannot work it out from the radius and the skin
 * @param factor multiplies the index
 */
record Connection(int cell, int axis, double radius, double skin, OptionalDouble index, double factor) {
    /** A case's own index stands for the deck's if it is this near, so that it follows changes to the rock and the skin. */
    private static final double NEAR = 0.003;

    /** From a record of COMPDAT. */
    static Connection of(DeckRecord record, int cell, Reservoir reservoir) {
        Rock rock = reservoir.rock();
        int axis = "XYZ".indexOf(record.choice(13, "Z", "X", "Y"));
        double radius =
                (record.number(9, 0) > 0 ? record.number(9) : reservoir.units().defaultDiameter()) / 2;
        double skin = record.number(11, 0);
        if (record.number(8, 0) > 0) {
            double index = record.number(8) / reservoir.units().darcy();
            return new Connection(cell, axis, radius, 0, OptionalDouble.of(index), 1);
        }
        CellShape shape = reservoir.grid().shape(cell);
        // A simulator takes widths on the map, and thins the cell by NTG. A case has NTG in its permeability.
        Point widths = Point.of(along -> along < 2
                ? Math.hypot(shape.span(along).x(), shape.span(along).y())
                : Math.abs(shape.span(along).z()) * rock.netToGross(cell));
        Point permeability = Point.of(along -> rock.permeability(cell, along));
        double kh = record.number(10, 0) > 0 ? record.number(10) : thickness(permeability, widths, axis);
        if (kh == 0) {
            return new Connection(cell, axis, radius, 0, OptionalDouble.of(0), 1);
        }
        double r0 = record.number(14, 0) > 0 ? record.number(14) : peaceman(permeability, widths, axis);
        double index = 2 * Math.PI * kh / (Math.log(Math.max(r0, radius) / radius) + skin);
        if (!(index > 0 && index < 1e30)) {
            throw record.error("COMPDAT gives no positive well index in "
                    + reservoir.grid().name(cell)
                    + "; check the diameter, skin and permeability, or give the connection's factor as item 8");
        }
        Point net = Point.of(along -> rock.netPermeability(cell, along));
        Point spans = Point.of(along -> shape.span(along).length());
        double own = 2 * Math.PI * thickness(net, spans, axis) / (Math.log(peaceman(net, spans, axis) / radius) + skin);
        return Math.abs(own / index - 1) < NEAR
                ? new Connection(cell, axis, radius, skin, OptionalDouble.empty(), 1)
                : new Connection(cell, axis, radius, 0, OptionalDouble.of(index), 1);
    }

    /** The permeability across the well times its length, k h. */
    private static double thickness(Point permeability, Point widths, int axis) {
        return Math.sqrt(permeability.coordinate((axis + 1) % 3) * permeability.coordinate((axis + 2) % 3))
                * widths.coordinate(axis);
    }

    /** The radius at which steady flow has the cell's pressure. */
    private static double peaceman(Point permeability, Point widths, int axis) {
        int a = (axis + 1) % 3;
        int b = (axis + 2) % 3;
        double ratio = Math.pow(permeability.coordinate(b) / permeability.coordinate(a), 0.25);
        return 0.28 * Math.hypot(ratio * widths.coordinate(a), widths.coordinate(b) / ratio) / (ratio + 1 / ratio);
    }

    boolean passesFlow() {
        return factor > 0 && index.orElse(1) > 0;
    }

    Connection times(double more) {
        return new Connection(cell, axis, radius, skin, index, factor * more);
    }

    Connection in(int other) {
        return new Connection(other, axis, radius, skin, index, factor);
    }
}
