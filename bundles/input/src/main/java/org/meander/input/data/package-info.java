/** Arrays in GRDECL, NumPy and text files, and how they are laid on a grid. */
@NullMarked
package org.meander.input.data;

import org.jspecify.annotations.NullMarked;
