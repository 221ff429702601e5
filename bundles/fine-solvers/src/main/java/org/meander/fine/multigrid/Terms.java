package org.meander.fine.multigrid;

import static org.meander.fine.multigrid.Layout.SLOTS;

import java.util.function.IntPredicate;

/**
 * Some slots of the stencil on a half. At node i, term k is {@code a[diagonals[k]][i + entries[k]] x[i + neighbours[k]]},
 * for the diagonals a of a matrix.
 */
final class Terms {
    final int[] diagonals = new int[SLOTS];
    final int[] entries = new int[SLOTS];
    final int[] neighbours = new int[SLOTS];
    final int count;

    /** Takes the wanted slots whose neighbours lie in a plane of the layout. */
    Terms(Layout layout, int plane, int colour, IntPredicate wanted) {
        int taken = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            if (layout.hasPlane(plane + Layout.step(slot, Layout.THROUGH)) && wanted.test(slot)) {
                diagonals[taken] = Layout.diagonal(slot);
                entries[taken] = layout.entryOffset(colour, slot);
                neighbours[taken++] = layout.offset(colour, slot);
            }
        }
        count = taken;
    }

    /** The terms of every half, by plane and colour. The choice of slots may depend on the plane's parity, and no more. */
    static Terms[][] ofHalves(Layout layout, Choice choice) {
        Terms[][] all = new Terms[layout.planes()][];
        for (int plane = 0; plane < all.length; plane++) {
            int at = plane;
            all[plane] = plane > 2 && plane < all.length - 1
                    ? all[plane - 2]
                    : new Terms[] {
                        new Terms(layout, at, 0, slot -> choice.wants(at % 2, 0, slot)),
                        new Terms(layout, at, 1, slot -> choice.wants(at % 2, 1, slot))
                    };
        }
        return all;
    }

    /** Which slots count on the halves of a colour, in the planes of a parity. */
    interface Choice {
        boolean wants(int parity, int colour, int slot);
    }
}
