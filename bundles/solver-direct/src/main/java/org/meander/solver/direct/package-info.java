/** The direct coarse solver. */
@NullMarked
package org.meander.solver.direct;

import org.jspecify.annotations.NullMarked;
