/** Solves a built model for new sources and well rates. */
@NullMarked
package org.meander.query;

import org.jspecify.annotations.NullMarked;
