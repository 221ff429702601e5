/**
 * The blended basis: local solutions on overlapping patches, joined by the coarse hats, in a Galerkin method.
 *
 * <p>On each slab the solution is {@code level + lift + Σ c_j φ_j}. The φ are the slab's <em>own</em> functions, one for
 * each auxiliary function; the <em>carried</em> ones, which continue the previous slab's own functions; and, where no side
 * is fixed, the constant. The <em>lift</em> takes the boundary and initial data less the constant <em>level</em>.
 */
@NullMarked
package org.meander.basis.blended;

import org.jspecify.annotations.NullMarked;
