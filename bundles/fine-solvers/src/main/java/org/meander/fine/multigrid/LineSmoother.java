package org.meander.fine.multigrid;

import static org.meander.fine.multigrid.Layout.CENTRE;
import static org.meander.fine.multigrid.Layout.THROUGH;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.meander.api.Workers;

/**
 * Gauss-Seidel by whole lines in four colours, in single precision. The way down takes the even planes before the odd
 * ones, and in each the even lines before the odd ones; the way up is the reverse, which makes the cycle symmetric. Lines
 * of one colour do not touch, so no result depends on how threads share them.
 *
 * <p>Single precision is enough at any contrast because {@code b − A x} is never formed. After a sweep from zero, the
 * residual of a line is just what the lines after it have added, and in that no large terms cancel.
 */
final class LineSmoother {
    /** Smaller numbers are dropped, since some processors are slow on products that underflow. */
    private static final double NEGLIGIBLE = 1e-25;

    /** A pivot that rounding has made smaller than this share of its diagonal entry is raised to it. */
    private static final double LEAST_PIVOT = 1e-14;

    private static final int NEXT_ON_LINE = CENTRE + 3;

    private final Layout layout;
    private final Loops loops;

    /** The entries between lines, as in {@link Diagonals}. */
    private final float[][] entries = new float[Diagonals.COUNT][0];

    /** The factors {@code L D Lᵀ} of the lines. */
    private final float[] lower;

    private final float[] inversePivots;

    /** For each half, the entries towards the lines that the way down takes before it, after it, and both. */
    private final Terms[][] earlier;

    private final Terms[][] later;
    private final Terms[][] all;

    /** Takes the matrix times {@code scale}, which brings it into the range of single precision. */
    LineSmoother(Diagonals matrix, double scale, Loops loops, Workers workers) {
        layout = matrix.layout;
        this.loops = loops;
        workers.forEach(Diagonals.COUNT, diagonal -> {
            int slot = CENTRE + diagonal;
            if (slot != CENTRE && slot != NEXT_ON_LINE) {
                entries[diagonal] = new float[matrix.of(slot).length];
                for (int from = 0; from < entries[diagonal].length; from += Diagonals.RUN) {
                    convert(matrix.of(slot), scale, entries[diagonal], from);
                }
            }
        });
        earlier =
                Terms.ofHalves(layout, (parity, colour, slot) -> joinsLines(slot) && comesFirst(parity, colour, slot));
        later = Terms.ofHalves(layout, (parity, colour, slot) -> joinsLines(slot) && !comesFirst(parity, colour, slot));
        all = Terms.ofHalves(layout, (parity, colour, slot) -> joinsLines(slot));
        lower = new float[layout.length];
        inversePivots = new float[layout.length];
        layout.forEachPlane(workers, plane -> {
            factorise(matrix, scale, layout.start(plane, 0));
            factorise(matrix, scale, layout.start(plane, 1));
        });
    }

    private boolean joinsLines(int slot) {
        return entries[Layout.diagonal(slot)].length > 0;
    }

    /** Whether the way down takes a neighbouring line before the half. */
    private static boolean comesFirst(int parity, int colour, int slot) {
        return (Layout.step(slot, THROUGH) == 0 ? colour : parity) == 1;
    }

    static float single(double value) {
        return Math.abs(value) < NEGLIGIBLE ? 0 : (float) value;
    }

    private static void convert(double[] source, double scale, float[] target, int from) {
        for (int i = from, to = Math.min(source.length, from + Diagonals.RUN); i < to; i++) {
            target[i] = single(scale * source[i]);
        }
    }

    private void factorise(Diagonals matrix, double scale, int start) {
        double[] main = matrix.of(CENTRE);
        double[] next = matrix.of(NEXT_ON_LINE);
        double[] taken = new double[layout.width];
        for (int row = start; row < start + layout.half; row += layout.width) {
            for (int line = 0; line < taken.length; line++) {
                int i = row + line;
                double pivot = Math.max(main[i] - taken[line], LEAST_PIVOT * main[i]);
                double inverse = pivot > 0 ? 1 / pivot : 0;
                double coupling = next.length == 0 ? 0 : next[i];
                taken[line] = coupling * inverse * coupling;
                lower[i] = single(coupling * inverse);
                inversePivots[i] = (float) (inverse / scale);
            }
        }
    }

    /** Sweeps from a zero start, and leaves the residuals. */
    void down(LevelVectors[] batch, Workers workers) {
        IntConsumer relax = plane -> {
            for (LevelVectors vectors : batch) {
                relax(vectors, plane, 0, earlier);
                relax(vectors, plane, 1, earlier);
            }
        };
        IntConsumer residual = plane -> {
            for (LevelVectors vectors : batch) {
                Arrays.fill(vectors.residual, layout.start(plane, 0), layout.start(plane + 1, 0), 0);
                subtract(vectors.solution, vectors.residual, plane, 0, later);
                subtract(vectors.solution, vectors.residual, plane, 1, later);
            }
        };
        zebra(0, relax, relax.andThen(residual), residual, workers);
    }

    /** Sweeps in the reverse order, from the present solutions. */
    void up(LevelVectors[] batch, Workers workers) {
        IntConsumer relax = plane -> {
            for (LevelVectors vectors : batch) {
                relax(vectors, plane, 1, all);
                relax(vectors, plane, 0, all);
            }
        };
        zebra(1, relax, relax, plane -> {}, workers);
    }

    /**
     * Has the effect of {@code first} on all planes of a parity, then {@code second} on the others, then {@code last} on
     * those of the parity again. It goes through the planes only once, so that the matrix comes from memory once. The
     * planes between the threads' shares come before and after.
     */
    private void zebra(int parity, IntConsumer first, IntConsumer second, IntConsumer last, Workers workers) {
        int shares = layout.shares(workers);
        int[] seams = new int[shares + 1];
        Arrays.setAll(seams, share -> layout.planes() * share / shares / 2 * 2 + parity);
        seams[0] = -1;
        seams[shares] = layout.planes();
        workers.forEach(shares - 1, seam -> first.accept(seams[seam + 1]));
        workers.forEach(shares, share -> {
            IntPredicate inside = plane -> plane > seams[share] && plane < seams[share + 1];
            for (int plane = seams[share] + (seams[share] + parity & 1); plane < seams[share + 1] + 2; plane += 2) {
                if (inside.test(plane)) {
                    first.accept(plane);
                }
                if (inside.test(plane - 1)) {
                    second.accept(plane - 1);
                }
                if (inside.test(plane - 2)) {
                    last.accept(plane - 2);
                }
            }
        });
        workers.forEach(shares - 1, seam -> last.accept(seams[seam + 1]));
    }

    private void relax(LevelVectors vectors, int plane, int colour, Terms[][] neighbours) {
        float[] x = vectors.solution;
        int from = layout.start(plane, colour);
        System.arraycopy(vectors.right, from, x, from, layout.half);
        subtract(x, x, plane, colour, neighbours);
        loops.forward(x, from, from + layout.half, lower, layout.width);
        loops.backward(x, from, from + layout.half, lower, inversePivots, layout.width);
    }

    /** Takes from y, on one half, what some of the eight neighbouring lines of x contribute. */
    private void subtract(float[] x, float[] y, int plane, int colour, Terms[][] neighbours) {
        int from = layout.start(plane, colour);
        loops.subtract(y, from, from + layout.half, entries, x, neighbours[plane][colour], 0);
    }
}
