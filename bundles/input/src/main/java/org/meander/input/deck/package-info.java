/** Turns a whole deck into a case: one phase with constant properties, two-point fluxes and Peaceman's wells. */
@NullMarked
package org.meander.input.deck;

import org.jspecify.annotations.NullMarked;
