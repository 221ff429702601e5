package org.meander.reduction.parametric;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Tools;
import org.meander.kit.patch.ParcelReader;
import org.meander.kit.patch.ParcelWriter;

/**
 * One step of the equations of {@link Loads}, as numbers alone, so that it can be sent to a worker.
 *
 * @param schedules σ at this step, with a row for each input and a column for each load case
 * @param schedulesBefore σ at the step before, for the inputs that have a load from it
 */
record FineStep(Epoch epoch, boolean startsEpoch, Matrix schedules, Matrix schedulesBefore, List<Load> loads) {
    /**
     * What holds during an epoch.
     *
     * @param inputs {@code F − D G}
     * @param inputsBefore {@code M G}
     */
    record Epoch(Equations equations, int[] fixedNodes, Matrix inputs, Matrix inputsBefore) {}

    /** A load that is no sum of the inputs, and the load cases in which it acts. */
    record Load(double[] values, int[] loadCases) {}

    /** Packs the step, with its epoch only if it starts one. */
    void write(ParcelWriter out) {
        out.integers(startsEpoch ? 1 : 0);
        if (startsEpoch) {
            out.region(epoch.equations().region()).integers(epoch.fixedNodes());
            out.matrix(epoch.inputs()).matrix(epoch.inputsBefore());
        }
        out.matrix(schedules).matrix(schedulesBefore).integers(loads.size());
        loads.forEach(load -> out.reals(load.values()).integers(load.loadCases()));
    }

    /** Takes out the step that follows {@code before}, or else the first. */
    static FineStep read(ParcelReader in, @Nullable FineStep before, Tools tools) {
        boolean starts = in.integer() == 1;
        Epoch epoch = starts
                ? new Epoch(Equations.of(in.region(), tools, true), in.integers(), in.matrix(), in.matrix())
                : Objects.requireNonNull(before).epoch();
        return new FineStep(
                epoch, starts, in.matrix(), in.matrix(), in.list(() -> new Load(in.reals(), in.integers())));
    }
}
