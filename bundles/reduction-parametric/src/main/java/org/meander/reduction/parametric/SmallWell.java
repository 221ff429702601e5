package org.meander.reduction.parametric;

import java.util.Arrays;
import org.meander.kit.algebra.Vectors;

/**
 * A wellbore in the small equations of an epoch. With w the load of its indices and T their sum, its gauge is
 * {@code level + (w·a + known) / T}, where {@code known} is what w reads off {@code L + G σ}. Its load is {@code length w p},
 * where p is its value less the level. That is given, or it follows from the rate Q as {@code (Q + w·a + known) / T}. One cell at
 * a given rate has no index in the stencil, and so takes {@code Q / T} alone.
 *
 * <p>Both w and T are sums over the terms, so these quotients are exact for any parameters.
 *
 * @param input the one that drives it, or −1
 * @param length that of a step
 * @param baseValue see {@link Loads#baseValue}
 * @param shape one row: w, projected
 * @param known one row: T; w times each column of G; and w·L for each step from the first, until the last holds for the rest
 */
record SmallWell(WellRole role, int input, double length, double level, double baseValue, Affine shape, Affine known) {
    /** The same on another basis. */
    SmallWell with(Affine other) {
        return new SmallWell(role, input, length, level, baseValue, other, known);
    }

    /** Its sums for some weights, or for their derivatives, in an epoch that starts at a step. */
    Sums at(double[] weights, int first, int inputs) {
        return new Sums(this, shape.sum(weights), known.sum(weights), first, inputs);
    }

    /** The well for one value of the parameters. */
    static final class Sums {
        private final SmallWell well;
        private final double[] shape;
        private final double[] known;
        private final int first;
        private final int inputs;

        private Sums(SmallWell well, double[] shape, double[] known, int first, int inputs) {
            this.well = well;
            this.shape = shape;
            this.known = known;
            this.first = first;
            this.inputs = inputs;
        }

        WellRole role() {
            return well.role;
        }

        /** The sum of the indices of its open connections. */
        double index() {
            return well.role == WellRole.SHUT ? 0 : total();
        }

        /** Takes {@code length w wᵀ / T} off a packed triangle, if the well couples its cells. */
        void couple(double[] lower) {
            for (int row = 0; row < shape.length && well.role == WellRole.COUPLED; row++) {
                for (int column = 0; column <= row; column++) {
                    lower[Dense.packed(row) + column] -= well.length * shape[row] * shape[column] / total();
                }
            }
        }

        /** Adds its load, but for the part that {@link #couple} has moved to the left. */
        void addLoad(int step, LoadCase loadCase, double[] right) {
            Vectors.add(well.length * drive(step, loadCase, 0), shape, right);
        }

        /** Adds the load of an input at unit strength. */
        void addUnitLoad(int input, double[] right) {
            if (input == well.input) {
                Vectors.add(well.role == WellRole.HELD ? well.length : well.length / total(), shape, right);
            }
        }

        /** Adds the derivative of its whole load in a parameter, at a fixed state. */
        void addSlope(Sums slopes, int step, LoadCase loadCase, double[] state, double[] right) {
            double drive = drive(step, loadCase, Vectors.dot(shape, state));
            double coupled = well.role == WellRole.COUPLED ? slopes.read(step, loadCase, state) : 0;
            double slope = well.role == WellRole.HELD ? 0 : (coupled - drive * slopes.total()) / total();
            Vectors.add(well.length * drive, slopes.shape, right);
            Vectors.add(well.length * slope, shape, right);
        }

        double gauge(int step, LoadCase loadCase, double[] state) {
            return well.level + read(step, loadCase, state) / total();
        }

        /** The derivative of the gauge in a parameter, given that of the state. */
        double gaugeSlope(Sums slopes, int step, LoadCase loadCase, double[] state, double[] stateSlope) {
            double mean = read(step, loadCase, state) / total();
            return (Vectors.dot(shape, stateSlope) + slopes.read(step, loadCase, state) - mean * slopes.total())
                    / total();
        }

        /** A new array with the gauge's weight of each coordinate. */
        double[] weights() {
            return Arrays.stream(shape).map(value -> value / total()).toArray();
        }

        /** The part of the gauge that x has. */
        double ofState(double[] state) {
            return Vectors.dot(shape, state) / total();
        }

        /** Its rate during a step. */
        double rate(int step, LoadCase loadCase, double[] state) {
            return well.role == WellRole.HELD
                    ? total() * datum(step, loadCase) - read(step, loadCase, state)
                    : datum(step, loadCase);
        }

        private double drive(int step, LoadCase loadCase, double ofState) {
            double datum = datum(step, loadCase);
            return switch (well.role) {
                case SHUT, HELD -> datum;
                case SOURCE -> datum / total();
                case COUPLED -> (datum + ofState + known(step, loadCase)) / total();
            };
        }

        private double datum(int step, LoadCase loadCase) {
            double scheduled = well.input < 0 ? 0 : loadCase.schedules().at(step, well.input);
            return well.role == WellRole.HELD && loadCase.base() ? scheduled + well.baseValue : scheduled;
        }

        private double read(int step, LoadCase loadCase, double[] state) {
            return Vectors.dot(shape, state) + known(step, loadCase);
        }

        private double known(int step, LoadCase loadCase) {
            double sum = loadCase.base() ? known[Math.min(1 + inputs + step - first, known.length - 1)] : 0;
            for (int input = 0; input < inputs; input++) {
                sum += known[1 + input] * loadCase.schedules().at(step, input);
            }
            return sum;
        }

        private double total() {
            return known[0];
        }
    }
}
