/** Finished patch solves on disk, from which a later build resumes. */
@NullMarked
package org.meander.engine.checkpoint;

import org.jspecify.annotations.NullMarked;
