/** The portable linear-algebra kernel. */
@NullMarked
package org.meander.kernel.ejml;

import org.jspecify.annotations.NullMarked;
