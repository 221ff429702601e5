/** The commands in Gogo, and the console of {@code meander shell}. */
@NullMarked
package org.meander.shell;

import org.jspecify.annotations.NullMarked;
