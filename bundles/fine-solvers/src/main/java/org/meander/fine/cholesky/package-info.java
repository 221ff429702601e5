/** The direct fine solver. */
@NullMarked
package org.meander.fine.cholesky;

import org.jspecify.annotations.NullMarked;
