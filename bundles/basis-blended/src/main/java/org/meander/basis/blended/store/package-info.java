/** Holds what outlives the patches in flight: in the heap while there is room, and otherwise on disk. */
@NullMarked
package org.meander.basis.blended.store;

import org.jspecify.annotations.NullMarked;
