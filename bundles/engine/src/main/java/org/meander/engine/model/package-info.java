/** The jobs that save, reuse and query models. */
@NullMarked
package org.meander.engine.model;

import org.jspecify.annotations.NullMarked;
