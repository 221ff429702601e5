/** The keyword format of ECLIPSE: its syntax, its arrays with their boxes and edits, and its grids. */
@NullMarked
package org.meander.input.grdecl;

import org.jspecify.annotations.NullMarked;
