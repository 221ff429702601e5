/** The iterative coarse solver. */
@NullMarked
package org.meander.solver.gmres;

import org.jspecify.annotations.NullMarked;
