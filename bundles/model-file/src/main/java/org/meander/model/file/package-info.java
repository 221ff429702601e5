/** The model file. Its format is documented in {@code docs/model-format.md}, and released versions must stay readable. */
@NullMarked
package org.meander.model.file;

import org.jspecify.annotations.NullMarked;
