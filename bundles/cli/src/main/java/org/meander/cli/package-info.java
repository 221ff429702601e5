/** The commands: their options, their progress on standard error and their results on standard output. */
@NullMarked
package org.meander.cli;

import org.jspecify.annotations.NullMarked;
