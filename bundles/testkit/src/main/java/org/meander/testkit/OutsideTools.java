package org.meander.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** Programs that a test needs and a developer's machine may lack. */
public final class OutsideTools {
    private OutsideTools() {}

    /** Skips the test if the tool is missing, but fails it where the environment has {@code CI=true}. */
    public static void require(boolean present, String tool) {
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            assertThat(present).as("CI must have %s", tool).isTrue();
        }
        assumeTrue(present, "this test needs " + tool);
    }
}
