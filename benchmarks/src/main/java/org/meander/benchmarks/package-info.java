/** Measures Meander beside its peers, as ratios within one run. */
@NullMarked
package org.meander.benchmarks;

import org.jspecify.annotations.NullMarked;
