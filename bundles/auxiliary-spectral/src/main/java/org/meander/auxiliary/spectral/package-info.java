/** The auxiliary space of each block's lowest eigenfunctions. */
@NullMarked
package org.meander.auxiliary.spectral;

import org.jspecify.annotations.NullMarked;
