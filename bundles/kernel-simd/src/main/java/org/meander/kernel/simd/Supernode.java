package org.meander.kernel.simd;

/**
 * The factor of one box. It never changes, so the factors of similar matrices share it.
 *
 * @param origin the number of the box's first node
 * @param values laid out as {@link Front#entry} says
 * @param parts in the order of {@link Front#parts}
 */
record Supernode(Front front, int origin, double[] values, Supernode[] parts) {
    /** All supernodes of this box, in the order of elimination. */
    Supernode[] inOrder() {
        Supernode[] all = new Supernode[front.boxes];
        list(all, 0);
        return all;
    }

    private void list(Supernode[] all, int first) {
        int next = first;
        for (Supernode part : parts) {
            part.list(all, next);
            next += part.front.boxes;
        }
        all[next] = this;
    }
}
