/** A small compiler for the expressions of a case. */
@NullMarked
package org.meander.input.expression;

import org.jspecify.annotations.NullMarked;
