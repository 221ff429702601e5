/** The iterative fine solver. Start at {@code MultigridFactor}, and then {@code Hierarchy}. */
@NullMarked
package org.meander.fine.multigrid;

import org.jspecify.annotations.NullMarked;
