package org.meander.reduction.parametric;

import java.util.List;
import java.util.stream.DoubleStream;
import org.meander.api.algebra.Matrix;
import org.meander.kit.algebra.Vectors;

/** The probes and the wells of the small equations for some weights, or for their derivatives. They need no factorisation. */
final class SmallGauges {
    private final List<SmallEpoch> epochs;
    private final List<List<SmallWell.Sums>> wells;

    /** Reads something off a well at a step. */
    @FunctionalInterface
    interface WellReader {
        double read(int epoch, int well, int step);
    }

    SmallGauges(List<SmallEpoch> epochs, double[] weights) {
        this.epochs = epochs;
        wells = epochs.stream().map(epoch -> epoch.wells(weights)).toList();
    }

    /** The wells during an epoch. */
    List<SmallWell.Sums> wells(int epoch) {
        return wells.get(epoch);
    }

    SmallWell.Sums well(int epoch, int well) {
        return wells.get(epoch).get(well);
    }

    /** For each step, the probes of its coordinates and then what a reader gives for each well. */
    double[] read(double[][] states, WellReader reader) {
        double[] values = new double[states.length * (epochs.get(0).probes().rows() + wells(0).size())];
        int at = 0;
        for (int number = 0; number < epochs.size(); number++) {
            SmallEpoch epoch = epochs.get(number);
            Matrix probes = epoch.probes();
            for (int step = epoch.first(); step < epoch.end(); step++) {
                for (int probe = 0; probe < probes.rows(); probe++) {
                    values[at++] = Vectors.dot(probes.data(), probes.start(probe), states[step], 0, epoch.rank());
                }
                for (int well = 0; well < wells(number).size(); well++) {
                    values[at++] = reader.read(number, well, step);
                }
            }
        }
        return values;
    }

    /** The sum of each well's indices at each step, which is linear in the weights. */
    double[] indices() {
        DoubleStream.Builder indices = DoubleStream.builder();
        for (int number = 0; number < epochs.size(); number++) {
            for (int step = epochs.get(number).first();
                    step < epochs.get(number).end();
                    step++) {
                wells(number).forEach(well -> indices.add(well.index()));
            }
        }
        return indices.build().toArray();
    }
}
