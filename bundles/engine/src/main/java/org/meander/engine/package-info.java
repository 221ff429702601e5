/** Runs the stages in order. Nothing here knows OSGi: see {@code org.meander.engine.osgi} for that. */
@NullMarked
package org.meander.engine;

import org.jspecify.annotations.NullMarked;
