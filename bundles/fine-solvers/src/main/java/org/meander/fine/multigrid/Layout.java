package org.meander.fine.multigrid;

import java.util.function.IntConsumer;
import org.meander.api.Workers;
import org.meander.api.algebra.Lattice;

/**
 * Where the nodes of one level lie in an array.
 *
 * <p>The solver has axes of its own: {@link #ACROSS} the lines within a plane, {@link #ALONG} the lines, and
 * {@link #THROUGH} the planes. A plane holds its even lines and then its odd ones, as two <i>halves</i>. No two lines of
 * a half are neighbours, and each neighbour of a node is at the same distance in the array throughout a half. So every
 * operation is a few flat loops over a half. Where such a loop runs off the grid, it meets a coefficient of zero.
 *
 * <p>The <i>slots</i> of a stencil are numbered as in {@link org.meander.api.algebra.StencilMatrix}, on these axes.
 */
final class Layout {
    static final int ACROSS = 0;
    static final int ALONG = 1;
    static final int THROUGH = 2;

    static final int SLOTS = 27;
    static final int CENTRE = 13;

    /** With fewer nodes, handing planes to threads takes longer than working on them. */
    private static final int LEAST_SHARED = 12_000;

    final Lattice nodes;

    /** The lines of a half, which is the distance between neighbours on a line. */
    final int width;

    /** The length of a half. */
    final int half;

    /** From the start of a half to that of the next. A row of zeros lies between them. */
    final int pitch;

    /** The length of an array. */
    final int length;

    private final int margin;
    private final int[][] offsets = new int[2][SLOTS];

    Layout(Lattice nodes) {
        this.nodes = nodes;
        width = (nodes.nx() + 1) / 2;
        half = width * nodes.ny();
        pitch = half + width;
        margin = 2 * width + 2;
        length = Math.toIntExact(2L * pitch * nodes.nz() + 2L * margin);
        for (int slot = 0; slot < SLOTS; slot++) {
            for (int colour = 0; colour < 2; colour++) {
                offsets[colour][slot] = index(2 + colour + step(slot, ACROSS), step(slot, ALONG), step(slot, THROUGH))
                        - index(2 + colour, 0, 0);
            }
        }
    }

    /** How far a slot's neighbour is along an axis: -1, 0 or 1. */
    static int step(int slot, int axis) {
        return slot / stride(axis) % 3 - 1;
    }

    /** By how much the slot changes for one step along an axis. */
    static int stride(int axis) {
        return axis == ACROSS ? 1 : axis == ALONG ? 3 : 9;
    }

    /** Which of the 14 diagonals of a symmetric matrix holds a slot. */
    static int diagonal(int slot) {
        return Math.abs(slot - CENTRE);
    }

    int planes() {
        return nodes.nz();
    }

    boolean hasPlane(int plane) {
        return plane >= 0 && plane < planes();
    }

    int index(int line, int along, int plane) {
        return start(plane, line & 1) + along * width + (line >> 1);
    }

    /** Where the even (0) or odd (1) half of a plane starts. */
    int start(int plane, int colour) {
        return margin + (2 * plane + colour) * pitch;
    }

    /** The distance from a node to its neighbour. */
    int offset(int colour, int slot) {
        return offsets[colour][slot];
    }

    /** The distance from a node to its entry in a diagonal. Of two neighbours, the one that comes first holds it. */
    int entryOffset(int colour, int slot) {
        return slot < CENTRE ? offsets[colour][slot] : 0;
    }

    /** The layout of every second node along an axis, from the first on. */
    Layout coarsened(int axis) {
        return new Layout(Lattice.of(a -> a == axis ? (nodes.extent(a) + 1) / 2 : nodes.extent(a)));
    }

    /** Into how many runs of planes work is split. No result depends on it. */
    int shares(Workers workers) {
        return nodes.size() < LEAST_SHARED || workers.threads() == 1
                ? 1
                : Math.max(1, Math.min(2 * workers.threads(), planes() / 4));
    }

    void forEachPlane(Workers workers, IntConsumer body) {
        int shares = shares(workers);
        workers.forEach(shares, share -> {
            for (int plane = planes() * share / shares; plane < planes() * (share + 1) / shares; plane++) {
                body.accept(plane);
            }
        });
    }
}
