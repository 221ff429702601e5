package org.meander.kernel.simd;

/**
 * The factor of one box. It never changes, so the factors of similar matrices share it.
 *
 * @param values laid out as the {@link Front#panels} say
 * @param parts in the order of {@link Front#parts}
 */
record Supernode(double[] values, Supernode[] parts) {}
