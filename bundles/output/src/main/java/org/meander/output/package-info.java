/** The files of a result: summary, probe table and VTK series. */
@NullMarked
package org.meander.output;

import org.jspecify.annotations.NullMarked;
