package org.meander.fine.multigrid;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.meander.api.algebra.Lattice;
import org.meander.support.threads.Compilation;

/** Has the {@link VectorLoops} compiled while the first matrix of a process is set up. */
final class WarmUp {
    /** The floats in the widest vector of today's processors. */
    private static final int WIDE = 16;

    private static final AtomicBoolean BEGUN = new AtomicBoolean();

    private WarmUp() {}

    /** Does the work, and returns when the warm-up has ended too, so that its thread cannot outlive the bundle. */
    static <T> T beside(Loops loops, Supplier<T> work) {
        if (!(loops instanceof VectorLoops) || BEGUN.getAndSet(true)) {
            return work.get();
        }
        Thread thread = new Thread(() -> run(loops), "meander-multigrid-warm-up");
        thread.setDaemon(true);
        thread.start();
        try {
            return work.get();
        } finally {
            await(thread);
        }
    }

    private static void await(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException cancellation) {
                interrupted = true;
                thread.interrupt();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** The arrays are all zero. The lengths vary, so that every loop meets its remainder. */
    private static void run(Loops loops) {
        Layout layout = new Layout(new Lattice(2 * WIDE + 2, 3, 1));
        Terms terms = new Terms(layout, 0, 0, slot -> Layout.step(slot, Layout.ACROSS) != 0);
        int from = layout.start(0, 0);
        double[][] doubles = new double[Diagonals.COUNT][layout.length];
        double[] x = doubles[0];
        Compilation.provoke(call -> loops.add(x, from, from + WIDE / 2 + call, doubles, x, terms, 0));
        Compilation.provoke(call -> loops.add(x, from, from + WIDE / 2 + call, x, 0, x, 0));
        float[][] singles = new float[Diagonals.COUNT][layout.length];
        float[] y = singles[0];
        Compilation.provoke(call -> loops.subtract(y, from, from + WIDE + call, singles, y, terms, 0));
        Compilation.provoke(call -> loops.subtract(y, from, from + WIDE + call, y, 0, y, 0));
        Compilation.provoke(call -> loops.backward(y, from, from + WIDE + call, y, y, call == 0 ? 1 : layout.width));
    }
}
