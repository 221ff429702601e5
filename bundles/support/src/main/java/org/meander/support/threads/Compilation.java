package org.meander.support.threads;

import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/** Has Java's optimising compiler take a loop on the Vector API, which is about a hundred times slower until then. */
public final class Compilation {
    private static final int CALLS_PER_ROUND = 20;

    /** A compiled call takes a fifth of this, and any other five times as long. */
    private static final long COMPILED_NANOS = 700;

    /** After these a loop is queued for the compiler, and further calls only make garbage, so they slow down. */
    private static final int BRISK_ROUNDS = 100;

    private static final long PAUSE_NANOS = 3_000_000;

    /** A virtual machine without the optimising compiler never gets there. */
    private static final int MOST_ROUNDS = 200;

    private Compilation() {}

    /**
     * Calls a loop until it has become fast, or until the thread is interrupted.
     *
     * @param loop works on a few vectors. It takes the number of the call, and varies its sizes by it
     */
    public static void provoke(IntConsumer loop) {
        for (int round = 0; round < MOST_ROUNDS && !Thread.currentThread().isInterrupted(); round++) {
            long started = System.nanoTime();
            for (int call = 0; call < CALLS_PER_ROUND; call++) {
                loop.accept(call);
            }
            if (System.nanoTime() - started < CALLS_PER_ROUND * COMPILED_NANOS) {
                return;
            }
            if (round >= BRISK_ROUNDS) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
