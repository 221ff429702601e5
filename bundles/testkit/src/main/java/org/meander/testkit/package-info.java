/**
 * Contract tests and their fixtures. Each kind of provider has an abstract JUnit 5 test here; a provider's own test
 * extends it and supplies the provider.
 */
@NullMarked
package org.meander.testkit;

import org.jspecify.annotations.NullMarked;
