/** Puts results on disk without harming what is there. */
@NullMarked
package org.meander.engine.files;

import org.jspecify.annotations.NullMarked;
