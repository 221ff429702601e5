/** What kernels and coarse solvers share. */
@Export
@Version("1.0.0")
@NullMarked
package org.meander.numerics.algebra;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
