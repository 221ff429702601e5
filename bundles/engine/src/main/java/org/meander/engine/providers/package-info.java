/** The registered providers: who is there, who is chosen, and who is to blame for a failure. */
@NullMarked
package org.meander.engine.providers;

import org.jspecify.annotations.NullMarked;
