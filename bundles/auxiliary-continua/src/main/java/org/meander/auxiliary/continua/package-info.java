/** The auxiliary space of channel and matrix continua. */
@NullMarked
package org.meander.auxiliary.continua;

import org.jspecify.annotations.NullMarked;
