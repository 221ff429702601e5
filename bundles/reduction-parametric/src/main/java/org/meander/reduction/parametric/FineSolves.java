package org.meander.reduction.parametric;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.meander.api.Progress;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Tools;
import org.meander.api.model.Reduction;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.patch.PatchTask;
import org.meander.support.input.Wording;

/**
 * Decides where samples are solved. In place they are marched as their states are asked for. As tasks they are solved whole,
 * as many at once as the heap holds. The states are the same either way.
 */
final class FineSolves {
    /** The states of solved tasks may fill this share of the heap. */
    private static final int HEAP_SHARE = 4;

    private static final double LARGEST_MESSAGE = 2e9;

    private final List<AffineTerms.Epoch> epochs;
    private final Tools tools;
    private final Progress progress;
    private final int nodes;
    private final int width;
    private final double bytesEach;
    private final int together;
    private final Optional<PatchExecutor.Session> executor;

    /** The states of one sample. Steps are asked for in order, and each answer is valid until the next. */
    @FunctionalInterface
    interface States {
        Matrix after(AffineTerms.Epoch epoch, int step);
    }

    /**
     * @param width the number of load cases
     * @param together how many samples are read side by side
     */
    FineSolves(Reduction.Request request, List<AffineTerms.Epoch> epochs, int width, int together) {
        this.epochs = epochs;
        this.width = width;
        this.together = together;
        tools = request.tools();
        progress = request.progress();
        nodes = request.problem().mesh().grid().nodes().size();
        bytesEach = (double) Double.BYTES
                * nodes
                * width
                * request.problem().mesh().time().steps();
        double sentEach = (double) Double.BYTES
                * nodes
                * (epochs.size() * (2.0 * request.inputs().size() + 20)
                        + 2.0 * request.problem().mesh().time().steps());
        executor = request.executor().filter(unused -> canBeTasks(Math.max(bytesEach, sentEach)));
    }

    /** How many samples to start at once, which is a multiple of those that are read side by side. */
    int atOnce() {
        return executor.isEmpty() ? together : together * groupsInHeap();
    }

    List<States> start(List<Supplier<FineSteps>> samples) {
        return executor.map(session -> asTasks(session, samples))
                .orElseGet(() ->
                        samples.stream().map(sample -> inPlace(sample.get())).toList());
    }

    private States inPlace(FineSteps steps) {
        FineMarch march = new FineMarch(nodes, width, tools);
        return (epoch, step) -> march.advance(steps.at(epoch, step));
    }

    private List<States> asTasks(PatchExecutor.Session session, List<Supplier<FineSteps>> samples) {
        PatchTask[] tasks = new PatchTask[samples.size()];
        tools.workers().forEach(tasks.length, i -> tasks[i] = SampleSolver.task(samples.get(i), epochs, nodes, width));
        States[] solved = new States[tasks.length];
        session.solve(List.of(tasks), (task, result) -> {
            List<Matrix> states = SampleSolver.states(result);
            solved[task] = (epoch, step) -> states.get(step);
        });
        return List.of(solved);
    }

    private int groupsInHeap() {
        return (int) Math.min(1 << 16, (double) Runtime.getRuntime().maxMemory() / HEAP_SHARE / (together * bytesEach));
    }

    private boolean canBeTasks(double messageBytes) {
        String consequence = "The samples of the parameters are solved here, with no cluster and no checkpoint: ";
        if (messageBytes > LARGEST_MESSAGE) {
            progress.note(consequence + "one takes " + Wording.bytes(messageBytes) + ", which is too much for a task.");
            return false;
        }
        if (groupsInHeap() == 0) {
            progress.note(consequence + "their states need a heap of "
                    + Wording.bytes(HEAP_SHARE * together * bytesEach) + ".");
            return false;
        }
        return true;
    }
}
