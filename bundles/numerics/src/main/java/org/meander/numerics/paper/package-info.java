/** What the providers of the published method share: its weight κ̃, and its local problems on oversampled patches. */
@Export
@Version("1.0.0")
@NullMarked
package org.meander.numerics.paper;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
