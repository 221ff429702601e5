package org.meander.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** For tests that need something that a developer's machine may lack. */
public final class Prerequisites {
    private Prerequisites() {}

    /** Skips the test with a reason if the thing is missing, but fails it where {@code CI=true}. */
    public static void require(boolean present, String what) {
        String reason = "this test needs " + what;
        if ("true".equals(System.getenv("CI"))) {
            assertTrue(present, reason);
        }
        assumeTrue(present, reason);
    }
}
