package org.meander.kernel.simd;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.StencilMatrix;

/**
 * Multifrontal factorisation of one matrix after another on a lattice. It remembers the supernode and update matrix of
 * each larger box, and redoes only the boxes in which a row has changed. One caller at a time may use it, and not again
 * after a failure.
 */
final class Factorisation {
    /** A smaller box is redone with its parent: remembering it would take more memory than it saves time. */
    private static final int REMEMBERED_NODES = 150;

    private static final long PARALLEL_ENTRIES = 60_000;
    private static final Supernode[] NO_PARTS = {};

    /** What a box gave for the last matrix. */
    private static final class Memory {
        final double[] update;
        final @Nullable Memory[] parts = new Memory[2];

        @Nullable
        Supernode supernode;

        Memory(Front front) {
            update = new double[front.update()];
        }
    }

    private final Front root;
    private final int rootOrigin;
    private final Scratch.Pool pool;
    private final Memory top;
    private final boolean remembers;
    private double[] lastValues = {};

    /** Remembers nothing below the whole lattice if the update matrices would take more than {@code mostBytes}. */
    Factorisation(Front root, int origin, Scratch.Pool pool, long mostBytes) {
        this.root = root;
        rootOrigin = origin;
        this.pool = pool;
        top = new Memory(root);
        remembers = root.updateEntries * Double.BYTES <= mostBytes;
    }

    Supernode of(StencilMatrix matrix, Workers workers) {
        Supernode result = refresh(root, rootOrigin, top, matrix, workers);
        lastValues = matrix.values();
        return result;
    }

    private Supernode refresh(Front front, int origin, Memory memory, StencilMatrix matrix, Workers workers) {
        Supernode supernode = memory.supernode;
        if (supernode == null || hasChanged(front.extent, origin, matrix)) {
            workers.checkCancelled();
            supernode = front.extent.size() < 2 * REMEMBERED_NODES
                    ? factorSmall(front, origin, memory.update, matrix)
                    : factorLarge(front, origin, memory, matrix, workers);
            memory.supernode = supernode;
        }
        return supernode;
    }

    private boolean hasChanged(Lattice box, int origin, StencilMatrix matrix) {
        for (int z = 0; z < box.nz(); z++) {
            for (int y = 0; y < box.ny(); y++) {
                int from = (origin + matrix.nodes().index(0, y, z)) * matrix.width();
                int to = from + box.nx() * matrix.width();
                if (!Arrays.equals(lastValues, from, to, matrix.values(), from, to)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Supernode factorLarge(Front front, int origin, Memory memory, StencilMatrix matrix, Workers workers) {
        Supernode[] parts = new Supernode[2];
        double[][] updates = new double[2][];
        (front.factorEntries < PARALLEL_ENTRIES ? Workers.SERIAL : workers).forEach(2, i -> {
            Front.Part part = front.parts[i];
            Memory known = memory.parts[i];
            Memory own = known == null ? new Memory(part.front()) : known;
            parts[i] = refresh(part.front(), origin + part.origin(), own, matrix, workers);
            updates[i] = own.update;
            memory.parts[i] = remembers ? own : null;
        });
        try (Scratch scratch = pool.borrow()) {
            FrontalMatrix frontal = new FrontalMatrix(front, scratch);
            frontal.assemble(matrix, origin);
            frontal.extendAdd(front.parts[0].places(), updates[0]);
            frontal.extendAdd(front.parts[1].places(), updates[1]);
            return new Supernode(front, origin, frontal.eliminate(memory.update, pool, workers), parts);
        }
    }

    private Supernode factorSmall(Front front, int origin, double[] update, StencilMatrix matrix) {
        try (Scratch scratch = pool.borrow()) {
            return factorSmall(front, origin, update, matrix, scratch, FrontalMatrix.ARRAYS);
        }
    }

    /** The parts' update matrices go to the work arrays from number {@code free} on. */
    private Supernode factorSmall(
            Front front, int origin, double[] update, StencilMatrix matrix, Scratch scratch, int free) {
        Supernode[] parts = front.parts.length == 0 ? NO_PARTS : new Supernode[front.parts.length];
        for (int i = 0; i < parts.length; i++) {
            Front.Part part = front.parts[i];
            double[] partUpdate = scratch.values(free + i, part.front().update());
            parts[i] = factorSmall(part.front(), origin + part.origin(), partUpdate, matrix, scratch, free + i + 1);
        }
        FrontalMatrix frontal = new FrontalMatrix(front, scratch);
        frontal.assemble(matrix, origin);
        for (int i = 0; i < parts.length; i++) {
            frontal.extendAdd(front.parts[i].places(), scratch.values(free + i, 0));
        }
        return new Supernode(front, origin, frontal.eliminate(update, pool, Workers.SERIAL), parts);
    }
}
