/** The implicit Euler scheme. */
@NullMarked
package org.meander.scheme.euler;

import org.jspecify.annotations.NullMarked;
