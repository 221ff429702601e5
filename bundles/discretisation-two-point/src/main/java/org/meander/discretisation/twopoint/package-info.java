/**
 * Finite volumes with two-point fluxes.
 */
@NullMarked
package org.meander.discretisation.twopoint;

import org.jspecify.annotations.NullMarked;
