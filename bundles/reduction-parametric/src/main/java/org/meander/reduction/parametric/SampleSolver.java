package org.meander.reduction.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meander.api.Provider;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Tools;
import org.meander.api.patch.Parcel;
import org.meander.api.patch.PatchSolver;
import org.meander.api.patch.PatchTask;
import org.meander.kit.patch.ParcelReader;
import org.meander.kit.patch.ParcelWriter;
import org.osgi.service.component.annotations.Component;

/** The fine solve of one sample as a task, which a worker can run and a checkpoint can keep. */
@Component(property = Provider.NAME + "=" + SampleSolver.SOLVER)
public final class SampleSolver implements PatchSolver {
    static final String SOLVER = "parametric-sample";

    /** The data are made twice, for the key and when the task is sent, so that no more than a few are held at once. */
    static PatchTask task(Supplier<FineSteps> steps, List<AffineTerms.Epoch> epochs, int nodes, int width) {
        Supplier<Parcel> data = () -> {
            FineSteps sample = steps.get();
            ParcelWriter out = new ParcelWriter()
                    .integers(nodes, width, epochs.get(epochs.size() - 1).end());
            for (AffineTerms.Epoch epoch : epochs) {
                IntStream.range(epoch.first(), epoch.end())
                        .forEach(step -> sample.at(epoch, step).write(out));
            }
            return out.build();
        };
        return new PatchTask(SOLVER, new SampleSolver(), data.get().key(), data);
    }

    /** The states after each step in a task's result. */
    static List<Matrix> states(Parcel result) {
        return new ParcelReader(result).matrices();
    }

    @Override
    public Parcel solve(Parcel data, Tools tools) {
        ParcelReader in = new ParcelReader(data);
        int[] sizes = in.integers();
        FineMarch march = new FineMarch(sizes[0], sizes[1], tools);
        List<Matrix> states = new ArrayList<>();
        FineStep step = null;
        while (states.size() < sizes[2]) {
            step = FineStep.read(in, step, tools);
            states.add(march.advance(step).copy());
        }
        return new ParcelWriter().matrices(states).build();
    }

    @Override
    public String plural() {
        return "samples";
    }
}
