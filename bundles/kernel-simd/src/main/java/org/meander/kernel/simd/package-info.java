/** The supernodal linear-algebra kernel on the Vector API. */
@NullMarked
package org.meander.kernel.simd;

import org.jspecify.annotations.NullMarked;
