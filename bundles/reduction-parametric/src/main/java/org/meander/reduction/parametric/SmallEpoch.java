package org.meander.reduction.parametric;

import java.util.List;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.kit.algebra.Vectors;

/** The equations of {@link Loads} during one epoch, projected on an orthonormal basis V. Immutable. */
final class SmallEpoch {
    private final int first;
    private final int steps;
    private final Matrices matrices;
    private final RightSides rightSides;
    private final Matrix probes;
    private final List<SmallWell> wells;
    private final Affine triangles;

    /**
     * @param diagonal {@code Vᵀ (M + δt A) V}
     * @param uniformMass one entry: the capacity of those terms that have the same in all cells
     * @param mass {@code Vᵀ M V} of the other terms
     * @param transition {@code Vᵀ M} times the basis of the epoch before
     */
    record Matrices(Affine diagonal, Affine uniformMass, Affine mass, Affine transition) {}

    /**
     * Projected loads, one to a row.
     *
     * @param inputs for each input, the load of its factor at the step
     * @param before the same for its factor at the step before; there may be none
     * @param base for each step from the epoch's first, until the last row holds for the rest; there may be none
     * @param ownSource likewise
     */
    record RightSides(Affine inputs, Affine before, Affine base, Affine ownSource) {}

    /** @param probes the basis at the probes, a probe to a row */
    SmallEpoch(int first, int steps, Matrices matrices, RightSides rightSides, Matrix probes, List<SmallWell> wells) {
        this.wells = wells;
        this.first = first;
        this.steps = steps;
        this.matrices = matrices;
        this.rightSides = rightSides;
        this.probes = probes;
        triangles = matrices.diagonal().lowerTriangles();
    }

    int first() {
        return first;
    }

    int end() {
        return first + steps;
    }

    int rank() {
        return probes.columns();
    }

    Matrices matrices() {
        return matrices;
    }

    RightSides rightSides() {
        return rightSides;
    }

    Matrix probes() {
        return probes;
    }

    List<SmallWell> wells() {
        return wells;
    }

    /** The wells for some weights, or for their derivatives. */
    List<SmallWell.Sums> wells(double[] weights) {
        return wells.isEmpty()
                ? List.of()
                : wells.stream()
                        .map(well -> well.at(weights, first, rightSides.inputs().rows()))
                        .toList();
    }

    double[] factorise(double[] weights) {
        double[] factor = triangles.sum(weights);
        wells(weights).forEach(well -> well.couple(factor));
        Dense.factorise(factor, rank());
        return factor;
    }

    /** Adds the mass times the state of the step before, which at the first step is in the basis of the epoch before. */
    void addHistory(double[] weights, int step, double[] previous, double[] right) {
        if (step == first) {
            matrices.transition().addProduct(1, weights, previous, right);
        } else {
            Vectors.add(matrices.uniformMass().sum(weights)[0], previous, right);
            matrices.mass().addProduct(1, weights, previous, right);
        }
    }

    /** The transpose of {@link #addHistory}. */
    void addTransposedHistory(double[] weights, int step, double[] adjoint, double[] previous) {
        if (step == first) {
            matrices.transition().addTransposedProduct(weights, adjoint, previous);
        } else {
            addHistory(weights, step, adjoint, previous);
        }
    }

    void addLoads(double[] weights, int step, LoadCase loadCase, double[] right) {
        for (int input = 0; input < rightSides.inputs().rows(); input++) {
            rightSides.inputs().addRow(loadCase.schedules().at(step, input), weights, input, right);
        }
        for (int input = 0; input < rightSides.before().rows() && step > 0; input++) {
            rightSides.before().addRow(loadCase.schedules().at(step - 1, input), weights, input, right);
        }
        if (loadCase.base()) {
            addOfStep(rightSides.base(), weights, step, right);
        }
        if (loadCase.ownSource()) {
            addOfStep(rightSides.ownSource(), weights, step, right);
        }
    }

    /**
     * The same equations on fewer modes.
     *
     * @param modes orthonormal rows, in the coordinates of this epoch's basis
     * @param earlier those of the epoch before
     */
    SmallEpoch on(Matrix modes, Matrix earlier, Kernel kernel) {
        Matrix basis = modes.transposed();
        Matrices small = new Matrices(
                between(modes, matrices.diagonal(), basis, kernel),
                matrices.uniformMass(),
                between(modes, matrices.mass(), basis, kernel),
                between(modes, matrices.transition(), earlier.transposed(), kernel));
        RightSides loads = new RightSides(
                times(rightSides.inputs(), basis, kernel),
                times(rightSides.before(), basis, kernel),
                times(rightSides.base(), basis, kernel),
                times(rightSides.ownSource(), basis, kernel));
        return new SmallEpoch(
                first,
                steps,
                small,
                loads,
                Products.of(kernel, probes, basis),
                wells.stream()
                        .map(well -> well.with(times(well.shape(), basis, kernel)))
                        .toList());
    }

    private void addOfStep(Affine loads, double[] weights, int step, double[] right) {
        if (loads.rows() > 0) {
            loads.addRow(1, weights, Math.min(step - first, loads.rows() - 1), right);
        }
    }

    private static Affine between(Matrix left, Affine middle, Matrix right, Kernel kernel) {
        return middle.map(
                left.rows(), right.columns(), matrix -> Products.of(kernel, Products.of(kernel, left, matrix), right));
    }

    private static Affine times(Affine loads, Matrix basis, Kernel kernel) {
        return loads.map(loads.rows(), basis.columns(), matrix -> Products.of(kernel, matrix, basis));
    }
}
