/** Local problems as pure functions of a small value, and who runs them. */
@Export
@Version("1.1.0")
@NullMarked
package org.meander.api.patch;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
