/**
 * Local solutions as basis functions.
 *
 * <p>Each auxiliary function has one: it has that unit moment, lives on the patch round its block, and runs on through
 * some later slabs with zero moments. The equations of a slab are tested with the functions that are born in it.
 */
@NullMarked
package org.meander.basis.oversampled;

import org.jspecify.annotations.NullMarked;
