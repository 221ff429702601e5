/** Connects the engine to the service registry and to Configuration Admin. */
@NullMarked
package org.meander.engine.osgi;

import org.jspecify.annotations.NullMarked;
