package org.meander.executor.hazelcast;

import java.time.Duration;

/**
 * How a job deals with its workers.
 *
 * @param silence after which a worker that sends nothing, not even a heartbeat, counts as lost
 * @param waitForAbsent how long a job with no worker waits while nothing listens at any address
 * @param waitForSilent how long it waits for a worker that it has had, and that may only be paused
 */
record Terms(Secret secret, Duration silence, Duration waitForAbsent, Duration waitForSilent) {
    static final Terms USUAL =
            new Terms(Secret.NONE, Duration.ofSeconds(30), Duration.ofSeconds(10), Duration.ofSeconds(120));

    Terms withSecret(Secret shared) {
        return new Terms(shared, silence, waitForAbsent, waitForSilent);
    }

    Terms withSilence(Duration time) {
        return new Terms(secret, time, waitForAbsent, waitForSilent);
    }

    Terms withWait(Duration time) {
        return new Terms(secret, silence, time, time);
    }
}
