/** The structured fine grid and its coarse blocks. */
@NullMarked
package org.meander.mesh;

import org.jspecify.annotations.NullMarked;
