/** Patch solves on the cores of this machine. */
@NullMarked
package org.meander.executor.threads;

import org.jspecify.annotations.NullMarked;
