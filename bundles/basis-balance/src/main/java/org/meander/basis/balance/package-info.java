/**
 * The localised downscale operator and its coarse balance.
 *
 * <p>The unknowns U are the solution's moments. On a block's patch and time window they give a local solution u with a
 * multiplier μ: {@code D u = L μ} and {@code C u = U}. The block's equations say that its part of μ is the projection of
 * the source, and its fine field is its part of u.
 */
@NullMarked
package org.meander.basis.balance;

import org.jspecify.annotations.NullMarked;
