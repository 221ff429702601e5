package org.meander.reduction.parametric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;
import org.meander.kit.algebra.Vectors;

/** The fine solutions at one draw of the parameters, as much of them as it takes to measure a model against them. */
final class Sample {
    /** A probe that moves less than this share of the field is measured against that share, not against itself. */
    private static final double FAINT = 0.05;

    /** The same for the first load case, which is the case's own and the one that is most often fitted. */
    private static final double FAINT_IN_CASE = 0.01;

    /** A rate is measured against at least that which this share of the field would drive through the well's index. */
    private static final double FAINT_RATE = 1e-4;

    private final double[] values;
    private final List<LoadCase> loadCases;

    /** By load case and step: the coordinates in the epoch's space, the norm, and the values at the gauges. */
    private final double[][][] coordinates;

    private final double[][] norms;
    private final double[][][] probes;
    private final double[] largest;

    Sample(double[] values, List<LoadCase> loadCases, int steps) {
        this.values = values;
        this.loadCases = loadCases;
        coordinates = new double[loadCases.size()][steps][];
        norms = new double[loadCases.size()][steps];
        probes = new double[loadCases.size()][steps][];
        largest = new double[loadCases.size()];
    }

    double[] values() {
        return values;
    }

    List<LoadCase> loadCases() {
        return loadCases;
    }

    /** Takes a state's norm, in the order of the steps, and returns the largest so far, which is the state's scale. */
    double scale(int loadCase, int step, double norm) {
        norms[loadCase][step] = norm;
        largest[loadCase] = Math.max(largest[loadCase], norm);
        return largest[loadCase];
    }

    void keep(int loadCase, int step, Matrix inSpace, Matrix atProbes) {
        coordinates[loadCase][step] = inSpace.copy().data();
        probes[loadCase][step] = atProbes.copy().data();
    }

    /**
     * The largest relative error of a model under any of the load cases: in L2 over space and time, or at any probe or well and step.
     *
     * @param modes for each epoch, the model's basis in the coordinates of the space, a mode to a row
     */
    double error(List<SmallEpoch> model, List<Matrix> modes, Weights weights) {
        March march = new March(model, weights.at(values));
        double worst = 0;
        for (int loadCase = 0; loadCase < loadCases.size(); loadCase++) {
            if (largest[loadCase] > 0) {
                double[][] states = march.solve(loadCases.get(loadCase));
                worst = Math.max(worst, fieldError(loadCase, states, model, modes));
                SmallGauges small = march.gauges();
                double[] gauges = small.read(
                        states, (epoch, well, step) -> small.well(epoch, well).ofState(states[step]));
                worst = Math.max(
                        worst,
                        probeError(loadCase, gauges, model.get(0).probes().rows()));
                worst = Math.max(worst, wellError(loadCase, states, small, model));
            }
        }
        return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }

    /** The modes are orthonormal, so {@code ‖x − V a‖² = ‖x‖² − 2 a·Vᵀx + ‖a‖²}. */
    private double fieldError(int loadCase, double[][] states, List<SmallEpoch> model, List<Matrix> modes) {
        double error = 0;
        double size = 0;
        for (int number = 0; number < model.size(); number++) {
            Matrix basis = modes.get(number);
            for (int step = model.get(number).first(); step < model.get(number).end(); step++) {
                double[] known = coordinates[loadCase][step];
                double square = norms[loadCase][step] * norms[loadCase][step];
                size += square;
                for (int mode = 0; mode < basis.rows(); mode++) {
                    int length = Math.min(known.length, basis.columns());
                    double along = Vectors.dot(basis.data(), basis.start(mode), known, 0, length);
                    square += states[step][mode] * (states[step][mode] - 2 * along);
                }
                error += Math.max(0, square);
            }
        }
        return Math.sqrt(error / size);
    }

    private double probeError(int loadCase, double[] gauges, int count) {
        double error = 0;
        double change = faint(loadCase);
        int at = 0;
        for (double[] step : probes[loadCase]) {
            for (int probe = 0; probe < count; probe++) {
                error = Math.max(error, Math.abs(gauges[at + probe] - step[probe]));
                change = Math.max(change, Math.abs(step[probe]));
            }
            at += step.length;
        }
        return error / change;
    }

    /** An error in the gauge is one in the value of a well, unless that is given, and then one in its rate. */
    private double wellError(int loadCase, double[][] states, SmallGauges small, List<SmallEpoch> model) {
        int first = model.get(0).probes().rows();
        int wells = model.get(0).wells().size();
        WellMisses values = new WellMisses(wells);
        WellMisses rates = new WellMisses(wells);
        for (int number = 0; number < model.size(); number++) {
            for (int step = model.get(number).first(); step < model.get(number).end(); step++) {
                for (int i = 0; i < wells; i++) {
                    SmallWell.Sums well = small.well(number, i);
                    double change = probes[loadCase][step][first + i];
                    double miss = well.ofState(states[step]) - change;
                    double rate = well.rate(step, loadCases.get(loadCase), states[step]);
                    boolean held = well.role() == WellRole.HELD;
                    values.add(
                            i,
                            held ? 0 : miss,
                            well.index() > 0 ? change + rate / well.index() : change,
                            faint(loadCase));
                    rates.add(i, held ? well.index() * miss : 0, rate, FAINT_RATE * well.index() * largest[loadCase]);
                }
            }
        }
        double share = loadCase == 0 ? FAINT : 1;
        return Math.max(values.relative(share), rates.relative(share));
    }

    private double faint(int loadCase) {
        return (loadCase == 0 ? FAINT_IN_CASE : FAINT) * largest[loadCase];
    }

    /** For each well, the largest error of one quantity and its largest size. */
    private static final class WellMisses {
        private final double[] errors;
        private final double[] sizes;

        WellMisses(int wells) {
            errors = new double[wells];
            sizes = new double[wells];
        }

        void add(int well, double error, double size, double least) {
            errors[well] = Math.max(errors[well], Math.abs(error));
            sizes[well] = Math.max(sizes[well], Math.max(Math.abs(size), least));
        }

        /** A well counts as doing at least a share of what the busiest does. */
        double relative(double share) {
            double least = share * Arrays.stream(sizes).max().orElse(0);
            return IntStream.range(0, errors.length)
                    .mapToDouble(well -> errors[well] == 0 ? 0 : errors[well] / Math.max(sizes[well], least))
                    .max()
                    .orElse(0);
        }
    }
}
