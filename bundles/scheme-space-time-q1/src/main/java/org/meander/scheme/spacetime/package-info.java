/** The space-time scheme that is continuous and linear in time. */
@NullMarked
package org.meander.scheme.spacetime;

import org.jspecify.annotations.NullMarked;
