package org.meander.kernel.simd;

/**
 * The factor of one box. It never changes, so the factors of similar matrices share it.
 *
 * @param origin the number of the box's first node
 * @param values laid out as {@link Front#entry} says
 * @param parts in the order of {@link Front#parts}
 */
record Supernode(Front front, int origin, double[] values, Supernode[] parts) {}
