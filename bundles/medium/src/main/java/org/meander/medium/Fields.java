package org.meander.medium;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.input.FieldReader;
import org.meander.api.input.Setting;
import org.meander.api.problem.Geometry;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.support.input.Wording;

/** Reads fields whose values are zero or positive, and gathers the cells for which a file has no data. */
final class Fields {
    /** Beyond this, and below its inverse, products of coefficients may leave the doubles. */
    private static final double LARGEST = 1e100;

    private final Mesh mesh;
    private final FieldReader reader;
    private final Progress progress;
    private final BitSet gaps = new BitSet();
    private boolean holesSettled;

    Fields(Mesh mesh, FieldReader reader, Progress progress) {
        this.mesh = mesh;
        this.reader = reader;
        this.progress = progress;
    }

    static boolean variesInTime(Setting field) {
        return field.present()
                && !field.isMapping()
                && !field.isList()
                && field.expression().variesInTime();
    }

    Mesh mesh() {
        return mesh;
    }

    /** The grid's holes, and the cells without data in any field so far. Later fields must have data in all others. */
    synchronized BitSet settleHoles() {
        holesSettled = true;
        Geometry geometry = mesh.grid().geometry();
        BitSet holes = geometry == null ? new BitSet() : geometry.holes();
        holes.or(gaps);
        return holes;
    }

    /** A field that may not mention t. */
    double[] fixed(Setting field) {
        return checked(signed(field), field, 0);
    }

    /** The same with values of either sign. */
    double[] signed(Setting field) {
        if (variesInTime(field)) {
            throw field.error("this field is fixed in time; remove t from it");
        }
        return read(field, 0);
    }

    double[] at(Setting field, double time) {
        return checked(read(field, time), field, time);
    }

    /** Returns a value if it is allowed, and otherwise refuses its setting. */
    static double check(double value, Setting setting, Supplier<String> what) {
        if (!allowed(value)) {
            throw refusal(value, setting, what.get());
        }
        return value;
    }

    /** Zero in holes. */
    private double[] read(Setting field, double time) {
        Grid grid = mesh.grid();
        double[] values = reader.readWithGaps(field, grid, time, progress);
        for (int cell = 0; cell < values.length; cell++) {
            if (!grid.active(cell)) {
                values[cell] = 0;
            } else if (Double.isNaN(values[cell])) {
                values[cell] = 0;
                addGap(field, cell);
            }
        }
        return values;
    }

    private synchronized void addGap(Setting field, int cell) {
        if (holesSettled && !gaps.get(cell)) {
            throw field.error("the file has no data in " + Wording.cell(mesh.grid(), cell)
                    + "; fill it in, or make that place inactive with domain.active");
        }
        gaps.set(cell);
    }

    private double[] checked(double[] values, Setting field, double time) {
        for (int cell = 0; cell < values.length; cell++) {
            if (!allowed(values[cell])) {
                String when = variesInTime(field) ? ", t = " + Wording.number(time) : "";
                long count =
                        Arrays.stream(values).filter(value -> !allowed(value)).count();
                String others = count > 1 ? " (the first of " + count + " such cells)" : "";
                throw refusal(values[cell], field, "the value in " + Wording.cell(mesh.grid(), cell) + when + others);
            }
        }
        return values;
    }

    private static boolean allowed(double value) {
        return value == 0 || (value >= 1 / LARGEST && value <= LARGEST);
    }

    private static InputException refusal(double value, Setting setting, String what) {
        String remedy = value > 0
                ? "it must lie between 1e-100 and 1e100, so use other units"
                : "it must be finite and not negative; if such values mark cells that are left out, use domain.active";
        return setting.error(what + " is " + Wording.number(value) + "; " + remedy);
    }
}
