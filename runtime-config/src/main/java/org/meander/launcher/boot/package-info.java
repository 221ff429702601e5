/**
 * Starts the virtual machine that runs a command. Its heap, collector and compiler can be set only at its start, so a
 * first, small one chooses them. That one's time counts for every command, so it loads few classes.
 */
@NullMarked
package org.meander.launcher.boot;

import org.jspecify.annotations.NullMarked;
