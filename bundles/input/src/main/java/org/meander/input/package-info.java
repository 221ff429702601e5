/** The services that turn a user's files into a problem. */
@NullMarked
package org.meander.input;

import org.jspecify.annotations.NullMarked;
