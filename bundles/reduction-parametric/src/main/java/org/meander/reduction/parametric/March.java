package org.meander.reduction.parametric;

import java.util.List;
import org.meander.kit.algebra.Vectors;

/** The small equations for one value of the parameters, factorised once for each epoch. Safe for several threads. */
final class March {
    private final List<SmallEpoch> epochs;
    private final double[] weights;
    private final double[][] factors;
    private final SmallGauges gauges;
    private final int steps;

    March(List<SmallEpoch> epochs, double[] weights) {
        this.epochs = epochs;
        this.weights = weights;
        factors = new double[epochs.size()][];
        for (int epoch = 0; epoch < factors.length; epoch++) {
            factors[epoch] = epochs.get(epoch).factorise(weights);
        }
        gauges = new SmallGauges(epochs, weights);
        steps = epochs.get(epochs.size() - 1).end();
    }

    /** Adds to the right side of a step. */
    @FunctionalInterface
    private interface Load {
        void add(int epoch, int step, double[] right);
    }

    SmallGauges gauges() {
        return gauges;
    }

    /** The coordinates a of each step: {@code D a_k = M a_{k−1} + load_k}. */
    double[][] solve(LoadCase loadCase) {
        return march((number, step, right) -> {
            epochs.get(number).addLoads(weights, step, loadCase, right);
            gauges.wells(number).forEach(well -> well.addLoad(step, loadCase, right));
        });
    }

    /**
     * The derivatives of the coordinates in a parameter: {@code D a'_k = M a'_{k−1} + M' a_{k−1} − D' a_k + load'_k}. All
     * matrices and loads are linear in the weights, so their derivatives are their sums with the weights' derivatives.
     * The wells' are quotients of such sums.
     */
    double[][] differentiate(LoadCase loadCase, double[][] states, double[] slopes) {
        SmallGauges ofSlopes = new SmallGauges(epochs, slopes);
        return march((number, step, right) -> {
            SmallEpoch epoch = epochs.get(number);
            for (int well = 0; well < gauges.wells(number).size(); well++) {
                gauges.wells(number)
                        .get(well)
                        .addSlope(ofSlopes.wells(number).get(well), step, loadCase, states[step], right);
            }
            epoch.addLoads(slopes, step, loadCase, right);
            if (step > 0) {
                epoch.addHistory(slopes, step, states[step - 1], right);
            }
            epoch.matrices().diagonal().addProduct(-1, slopes, states[step], right);
        });
    }

    /**
     * The derivatives of a gauge at the end of a step in the factor of a source or a well during each step, by one march
     * backwards: {@code D λ_k = Mᵀ λ_{k+1}}, and the derivative is {@code λ_k · load}.
     */
    double[] scheduleGradient(int gauge, int last, int input) {
        double[] gradient = new double[steps];
        double[] adjoint = new double[0];
        for (int number = epochs.size() - 1; number >= 0; number--) {
            SmallEpoch epoch = epochs.get(number);
            double[] load = new double[epoch.rank()];
            epoch.rightSides().inputs().addRow(1, weights, input, load);
            gauges.wells(number).forEach(well -> well.addUnitLoad(input, load));
            for (int step = Math.min(last, epoch.end() - 1); step >= epoch.first(); step--) {
                if (step == last) {
                    int probes = epoch.probes().rows();
                    adjoint = gauge < probes
                            ? epoch.probes().rows(gauge, 1).copy().data()
                            : gauges.wells(number).get(gauge - probes).weights();
                }
                Dense.solve(factors[number], adjoint);
                gradient[step] = Vectors.dot(adjoint, 0, load, 0, load.length);
                if (step > 0) {
                    double[] previous = new double
                            [epochs.get(step == epoch.first() ? number - 1 : number)
                                    .rank()];
                    epoch.addTransposedHistory(weights, step, adjoint, previous);
                    adjoint = previous;
                }
            }
        }
        return gradient;
    }

    private double[][] march(Load load) {
        double[][] states = new double[steps][];
        for (int number = 0; number < factors.length; number++) {
            SmallEpoch epoch = epochs.get(number);
            for (int step = epoch.first(); step < epoch.end(); step++) {
                double[] right = new double[epoch.rank()];
                if (step > 0) {
                    epoch.addHistory(weights, step, states[step - 1], right);
                }
                load.add(number, step, right);
                Dense.solve(factors[number], right);
                states[step] = right;
            }
        }
        return states;
    }
}
