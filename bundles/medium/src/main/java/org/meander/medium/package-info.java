/** The coefficient model: a background conductivity, crossed by channels that move. */
@NullMarked
package org.meander.medium;

import org.jspecify.annotations.NullMarked;
