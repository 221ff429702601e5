/** Results of stages, kept by content for later jobs. */
@NullMarked
package org.meander.engine.cache;

import org.jspecify.annotations.NullMarked;
