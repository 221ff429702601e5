package org.meander.api.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.meander.api.algebra.Lattice;

/** The diagonal conductivity tensor of every cell during one step. Its arrays are shared: do not change them. */
public final class Conductivity {
    private final List<double[]> axes;

    /** Takes over one array of positive values for each axis of the grid. Axes may share an array. */
    public Conductivity(List<double[]> axes) {
        this.axes = List.copyOf(axes);
    }

    public static Conductivity isotropic(int dimension, double[] values) {
        return new Conductivity(Collections.nCopies(dimension, values));
    }

    public double[] along(int axis) {
        return axes.get(axis);
    }

    /** The one value for each cell that is shown and that decides what is a channel: the conductivity along x. */
    public double[] values() {
        return axes.get(0);
    }

    /** The part in a box of the given cells. Axes that share an array still do. */
    public Conductivity cut(Box box, Lattice cells) {
        IdentityHashMap<double[], double[]> parts = new IdentityHashMap<>();
        List<double[]> result = new ArrayList<>();
        for (double[] axis : axes) {
            result.add(parts.computeIfAbsent(axis, whole -> box.cut(whole, cells)));
        }
        return new Conductivity(result);
    }

    /** Whether both hold the same numbers. */
    public boolean sameAs(Conductivity other) {
        for (int axis = 0; axis < axes.size(); axis++) {
            if (!Arrays.equals(axes.get(axis), other.axes.get(axis))) {
                return false;
            }
        }
        return true;
    }
}
