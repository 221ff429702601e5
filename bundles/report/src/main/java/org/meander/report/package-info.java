/** One HTML file that shows a result, with its data, styles and scripts inside. */
@NullMarked
package org.meander.report;

import org.jspecify.annotations.NullMarked;
