package org.meander.api.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;

/**
 * The conductivity tensor of every cell during one step. Its arrays are shared: do not change them.
 *
 * <p>Once discretised it may carry the step's {@link DiscreteOperator}, which then stands for it in all equations. Without
 * one, the equations are those of Q1 elements on equal cells.
 */
public final class Conductivity {
    private final List<double[]> axes;
    private final List<double[]> offDiagonal;
    private final @Nullable DiscreteOperator operator;

    /** Takes over one array of values that are not negative for each axis of the grid. Axes may share an array. */
    public Conductivity(List<double[]> axes) {
        this(axes, List.of());
    }

    /** The same with the entries xy, and in 3D xz and yz, of a symmetric tensor; or with none of them. */
    public Conductivity(List<double[]> axes, List<double[]> offDiagonal) {
        this(axes, offDiagonal, null);
    }

    private Conductivity(List<double[]> axes, List<double[]> offDiagonal, @Nullable DiscreteOperator operator) {
        this.axes = List.copyOf(axes);
        this.offDiagonal = List.copyOf(offDiagonal);
        this.operator = operator;
    }

    public static Conductivity isotropic(int dimension, double[] values) {
        return new Conductivity(Collections.nCopies(dimension, values));
    }

    /** The same values, with the operator that stands for them. */
    public Conductivity with(DiscreteOperator discrete) {
        return new Conductivity(axes, offDiagonal, discrete);
    }

    public double[] along(int axis) {
        return axes.get(axis);
    }

    /** The one value for each cell that is shown and that decides what is a channel: the conductivity along x. */
    public double[] values() {
        return axes.get(0);
    }

    /** The entries xy, xz and yz as far as the grid has them, or none if the tensor is diagonal. */
    public List<double[]> offDiagonal() {
        return offDiagonal;
    }

    /** An entry of a cell's tensor. */
    public double entry(int cell, int row, int column) {
        if (row == column) {
            return axes.get(row)[cell];
        }
        return offDiagonal.isEmpty() ? 0 : offDiagonal.get(row + column - 1)[cell];
    }

    /** The discrete operator, if the equations are not those of Q1 elements on equal cells. */
    public @Nullable DiscreteOperator operator() {
        return operator;
    }

    /** The part in a box of the given cells. Axes that share an array still do. */
    public Conductivity cut(Box box, Lattice cells) {
        IdentityHashMap<double[], double[]> parts = new IdentityHashMap<>();
        List<double[]> result = new ArrayList<>();
        for (double[] axis : axes) {
            result.add(parts.computeIfAbsent(axis, whole -> box.cut(whole, cells)));
        }
        List<double[]> others = new ArrayList<>();
        for (double[] entry : offDiagonal) {
            others.add(box.cut(entry, cells));
        }
        return new Conductivity(result, others, operator == null ? null : operator.cut(box, cells));
    }

    /** Whether both hold the same numbers. */
    public boolean sameAs(Conductivity other) {
        DiscreteOperator theirs = other.operator;
        return (operator == null ? theirs == null : (theirs != null && operator.sameAs(theirs)))
                && same(axes, other.axes)
                && same(offDiagonal, other.offDiagonal);
    }

    private static boolean same(List<double[]> ours, List<double[]> theirs) {
        boolean same = ours.size() == theirs.size();
        for (int i = 0; same && i < ours.size(); i++) {
            same = Arrays.equals(ours.get(i), theirs.get(i));
        }
        return same;
    }
}
