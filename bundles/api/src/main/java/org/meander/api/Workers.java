package org.meander.api;

import java.util.function.IntConsumer;
import org.osgi.annotation.versioning.ProviderType;

/** The threads of one job. Split work the same way whatever {@link #threads()} is, so that results do not vary. */
@ProviderType
public interface Workers {
    /** Runs everything on the calling thread, and takes its interruption as cancellation. */
    Workers SERIAL = new SerialWorkers();

    /** How many threads the job may use. */
    int threads();

    /**
     * Runs {@code body} for 0 to {@code count - 1}, in any order, and returns when all have ended. Calls may nest. The
     * first failure is thrown as it is.
     */
    void forEach(int count, IntConsumer body);

    /** Throws {@link java.util.concurrent.CancellationException} if the job has been cancelled. */
    void checkCancelled();
}
