/**
 * Pictures as PNG files. They are drawn without AWT, which needs native font libraries that servers often lack and is
 * slow to start.
 */
@NullMarked
package org.meander.output.picture;

import org.jspecify.annotations.NullMarked;
