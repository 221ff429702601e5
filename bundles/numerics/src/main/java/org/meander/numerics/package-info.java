/** Q1 assembly, local problems and their reduction to a coarse problem: what schemes and bases have in common. */
@Export
@Version("1.0.0")
@NullMarked
package org.meander.numerics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
