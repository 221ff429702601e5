package org.meander.kernel.simd;

/** The supernodes of a factor in the order of elimination. A sweep that followed the tree would wait for memory at each. */
record Order(Front[] fronts, int[] origins, double[][] values) {
    static Order of(Supernode root) {
        int count = root.front().boxes;
        Order order = new Order(new Front[count], new int[count], new double[count][]);
        order.list(root, 0);
        return order;
    }

    /** Returns the next free place. */
    private int list(Supernode supernode, int first) {
        int at = first;
        for (Supernode part : supernode.parts()) {
            at = list(part, at);
        }
        fronts[at] = supernode.front();
        origins[at] = supernode.origin();
        values[at] = supernode.values();
        return at + 1;
    }
}
