/** The case as a tree that remembers where each value came from. */
@NullMarked
package org.meander.input.settings;

import org.jspecify.annotations.NullMarked;
