/**
 * Multilinear finite elements.
 */
@NullMarked
package org.meander.discretisation.q1;

import org.jspecify.annotations.NullMarked;
