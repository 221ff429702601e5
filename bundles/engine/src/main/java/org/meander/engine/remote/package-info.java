/** A case with its data files, and a summary, on their way to another process. */
@NullMarked
package org.meander.engine.remote;

import org.jspecify.annotations.NullMarked;
