package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;

import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;

/**
 * The sweeps of {@link BlockSweep} for one right side. They are bound by reading the factor, so they are scalar, and
 * threads share the tree. Each front has a vector of its own on a stack, which its parts add to in a fixed order.
 */
record VectorSweep(Matrix side, Workers workers) {
    private static final long PARALLEL_ENTRIES = 400_000;

    void solve(Supernode root) {
        double[] stack = newStack(root);
        forward(root, stack, 0);
        backward(root, stack, 0);
    }

    private static double[] newStack(Supernode supernode) {
        return new double[supernode.front().pathRows + STRIP];
    }

    private boolean divides(Front front) {
        return front.factorEntries >= PARALLEL_ENTRIES && workers.threads() > 1;
    }

    /** Leaves the front's vector at {@code stack[at]}. */
    private void forward(Supernode supernode, double[] stack, int at) {
        Front front = supernode.front();
        load(supernode, stack, at);
        Scratch.clear(stack, at + front.pivots, at + front.size);
        if (divides(front)) {
            forwardPartsAtOnce(supernode, stack, at);
        } else {
            for (int i = 0; i < front.parts.length; i++) {
                forward(supernode.parts()[i], stack, at + front.size);
                addRim(front.parts[i], stack, at + front.size, stack, at);
            }
        }
        for (int pivot = 0; pivot < front.pivots; pivot += STRIP) {
            spread(front, pivot, supernode.values(), stack, at);
        }
        store(supernode, stack, at);
    }

    private void forwardPartsAtOnce(Supernode supernode, double[] stack, int at) {
        double[][] stacks = new double[supernode.parts().length][];
        workers.forEach(stacks.length, i -> {
            stacks[i] = newStack(supernode.parts()[i]);
            forward(supernode.parts()[i], stacks[i], 0);
        });
        for (int i = 0; i < stacks.length; i++) {
            addRim(supernode.front().parts[i], stacks[i], 0, stack, at);
        }
    }

    /** Expects the solution on the rim in the front's vector. */
    private void backward(Supernode supernode, double[] stack, int at) {
        Front front = supernode.front();
        load(supernode, stack, at);
        for (int pivot = (front.pivots - 1) / STRIP * STRIP; pivot >= 0; pivot -= STRIP) {
            gather(front, pivot, supernode.values(), stack, at);
        }
        store(supernode, stack, at);
        if (divides(front)) {
            backwardPartsAtOnce(supernode, stack, at);
            return;
        }
        for (int i = 0; i < front.parts.length; i++) {
            takeRim(front.parts[i], stack, at + front.size, stack, at);
            backward(supernode.parts()[i], stack, at + front.size);
        }
    }

    private void backwardPartsAtOnce(Supernode supernode, double[] stack, int at) {
        workers.forEach(supernode.parts().length, i -> {
            double[] own = newStack(supernode.parts()[i]);
            takeRim(supernode.front().parts[i], own, 0, stack, at);
            backward(supernode.parts()[i], own, 0);
        });
    }

    private static void spread(Front front, int pivot, double[] values, double[] stack, int at) {
        int first = at + pivot;
        int last = at + front.pivots - 1; // Stands in for the pivots past it, whose rows of H are zero.
        double y0 = stack[first];
        double y1 = stack[Math.min(last, first + 1)];
        double y2 = stack[Math.min(last, first + 2)];
        double y3 = stack[Math.min(last, first + 3)];
        double y4 = stack[Math.min(last, first + 4)];
        for (int i = 0; i < STRIP; i++) {
            stack[Math.min(last, first + i)] = 0;
        }
        int end = front.entry(pivot, front.size);
        for (int p = front.entry(pivot, pivot), row = first; p < end; p += STRIP, row++) {
            stack[row] +=
                    values[p] * y0 + values[p + 1] * y1 + values[p + 2] * y2 + values[p + 3] * y3 + values[p + 4] * y4;
        }
    }

    private static void gather(Front front, int pivot, double[] values, double[] stack, int at) {
        double x0 = 0;
        double x1 = 0;
        double x2 = 0;
        double x3 = 0;
        double x4 = 0;
        int later = Math.min(front.pivots, pivot + STRIP);
        int end = front.entry(pivot, front.size);
        for (int p = front.entry(pivot, later), row = at + later; p < end; p += STRIP, row++) {
            double known = stack[row];
            x0 += values[p] * known;
            x1 += values[p + 1] * known;
            x2 += values[p + 2] * known;
            x3 += values[p + 3] * known;
            x4 += values[p + 4] * known;
        }
        stack[at + pivot] += x0;
        stack[at + pivot + 1] += x1;
        stack[at + pivot + 2] += x2;
        stack[at + pivot + 3] += x3;
        stack[at + pivot + 4] += x4;
    }

    private static void addRim(Front.Part part, double[] own, int ownAt, double[] parent, int parentAt) {
        int[] places = part.places();
        int rim = ownAt + part.front().pivots;
        for (int i = 0; i < places.length; i++) {
            parent[parentAt + places[i]] += own[rim + i];
        }
    }

    private static void takeRim(Front.Part part, double[] own, int ownAt, double[] parent, int parentAt) {
        int[] places = part.places();
        int rim = ownAt + part.front().pivots;
        for (int i = 0; i < places.length; i++) {
            own[rim + i] = parent[parentAt + places[i]];
        }
    }

    private void load(Supernode supernode, double[] stack, int at) {
        Front front = supernode.front();
        for (int i = 0; i < front.pivots; i++) {
            stack[at + i] = side.get(supernode.origin() + front.nodes[i], 0);
        }
    }

    private void store(Supernode supernode, double[] stack, int at) {
        Front front = supernode.front();
        for (int i = 0; i < front.pivots; i++) {
            side.set(supernode.origin() + front.nodes[i], 0, stack[at + i]);
        }
    }
}
