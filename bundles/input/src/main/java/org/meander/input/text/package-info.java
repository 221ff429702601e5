/** Text files as people save them, and text in messages. */
@NullMarked
package org.meander.input.text;

import org.jspecify.annotations.NullMarked;
