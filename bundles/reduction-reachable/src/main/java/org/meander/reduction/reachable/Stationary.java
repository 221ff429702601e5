package org.meander.reduction.reachable;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.meander.api.algebra.Matrix;
import org.meander.kit.algebra.Vectors;

/**
 * Follows the reachable states through a long epoch, as one stage. Neither its cost nor its size grows much with the steps.
 *
 * <p>The steps are projected on one {@link KrylovSpace}. Their matrix T is symmetric, so in its eigenvectors, the modes, a
 * step only scales the state.
 */
record Stationary(StepEquations equations, MassSpace space, double threshold, int steps) {
    /**
     * The norm of a matrix is at most half the Frobenius norm of its product with this many standard normal vectors, but
     * for a chance below 1e-9.
     */
    private static final int DRAWS = 32;

    private static final double ROUNDING = 1e-13;

    /** Takes the axes of the reachable states before the epoch, and returns those after it. */
    Matrix follow(Matrix reachable, StageWriter stages) {
        int entering = reachable.columns();
        Matrix reached = equations.reach(reachable);
        MassSpace.Directions first = space.directions(reached, threshold / 2);
        KrylovSpace krylov = new KrylovSpace(equations, space, stages.heldFunctions() + 3.0 * reached.columns());
        krylov.extend(space.product(reached, first.normalising(first.values().length)));
        Matrix start = space.inner(krylov.basis(), reached);
        Enrichment enrichment = new Enrichment(equations, space, steps);
        enrichment.grow(krylov, start, threshold);

        Spectrum modes = Spectrum.of(krylov.transition());
        Matrix loads = space.product(modes.vectors().rows(0, start.rows()).transposed(), start);
        Matrix axes = reachable;
        Matrix exit = loads;
        double exitDefect = 0;
        Set<Integer> ends = new TreeSet<>(stages.fieldSteps(steps));
        ends.add(stages.steps() + steps - 1);
        for (int step : ends) {
            Ellipsoid states = reachableAfter(step - stages.steps() + 1, modes.values(), loads, entering);
            space.requireRoom(stages.heldFunctions() + 3.0 * krylov.size());
            axes = space.product(krylov.basis(), space.product(modes.vectors(), states.axes(space)));
            exit = states.coordinates();
            exitDefect = Math.max(exitDefect, states.dropped());
            if (stages.fieldSteps(steps).contains(step)) {
                stages.addField(step, axes, exit, equations);
            }
        }
        Matrix entryOutputs = equations.stateOutputs(reachable, reached.columns(0, entering));
        double defect = first.dropped() + defect(krylov, modes, loads, enrichment);
        stages.add(stage(krylov, modes, loads, entryOutputs, exit), defect, exitDefect, equations);
        return axes;
    }

    /** With {@code loads} what the first step reaches in the modes: a column for each axis that enters, and each input. */
    private Stage stage(KrylovSpace krylov, Spectrum modes, Matrix loads, Matrix entryOutputs, Matrix exit) {
        int entering = entryOutputs.rows();
        double[] scales = equations.scales();
        Matrix gains = Dense.scaleRows(loads.columns(entering, scales.length).transposed(), input -> scales[input]);
        Matrix readout = space.product(
                equations.stateOutputs(krylov.basis(), krylov.advanced()).transposed(), modes.vectors());
        return new Stage(
                steps,
                Dense.join(List.of(loads.columns(0, entering).transposed(), entryOutputs)),
                Dense.join(List.of(gains, equations.inputOutputs())),
                new Stage.Run(Dense.row(modes.values()), readout, exit));
    }

    /** The states that so many steps reach: those that entered, decayed, and the inputs at every age. */
    private Ellipsoid reachableAfter(int count, double[] decay, Matrix loads, int entering) {
        List<Matrix> parts = new ArrayList<>();
        parts.add(Dense.scaleRows(loads.columns(0, entering).copy(), mode -> Math.pow(decay[mode], count - 1)));
        Matrix ages = ages(decay, count);
        for (int j = 0; j < ages.columns(); j++) {
            parts.add(aged(loads.columns(entering, loads.columns() - entering).copy(), ages, j));
        }
        return Ellipsoid.of(Dense.join(parts), threshold, space);
    }

    /** A bound on what a step loses from any state that schedules of length 1 reach. */
    private double defect(KrylovSpace krylov, Spectrum modes, Matrix loads, Enrichment enrichment) {
        Matrix ages = ages(modes.values(), steps);
        Matrix states = new Matrix(loads.rows(), DRAWS);
        for (int j = 0; j < ages.columns(); j++) {
            Matrix drawn = space.product(loads, enrichment.noise(loads.columns(), DRAWS, 1));
            Vectors.add(1, aged(drawn, ages, j).data(), states.data());
        }
        return Vectors.norm(space.norms(krylov.defects(space.product(modes.vectors(), states)))) / 2;
    }

    private static Matrix aged(Matrix loads, Matrix ages, int column) {
        return Dense.scaleRows(loads, mode -> ages.get(mode, column));
    }

    /** A few columns with the same ellipsoid as the powers 0 to {@code count − 1} of the decay, found by doubling. */
    private Matrix ages(double[] decay, int count) {
        Matrix newest = Matrix.column(Vectors.filled(decay.length, 1));
        if (count == 1) {
            return newest;
        }
        int younger = count / 2;
        Matrix half = ages(decay, younger);
        List<Matrix> parts = new ArrayList<>(List.of(half));
        parts.add(Dense.scaleRows(half.copy(), mode -> Math.pow(decay[mode], younger)));
        if (count % 2 == 1) {
            parts.add(Dense.scaleRows(newest, mode -> Math.pow(decay[mode], count - 1)));
        }
        Matrix joined = Dense.join(parts);
        return Ellipsoid.of(joined, ROUNDING * Vectors.norm(joined.data()), space)
                .axes(space);
    }
}
