/** Starts Apache Felix on an installation's bundles and hands it one command line. */
@NullMarked
package org.meander.launcher;

import org.jspecify.annotations.NullMarked;
