package org.meander.engine;

import java.util.function.Supplier;

/** Sums wall-clock time over several stretches, on one thread. */
final class Stopwatch {
    private long nanos;
    private long since;

    void start() {
        since = System.nanoTime();
    }

    void stop() {
        nanos += System.nanoTime() - since;
    }

    <R> R time(Supplier<R> work) {
        start();
        R result = work.get();
        stop();
        return result;
    }

    double seconds() {
        return nanos / 1e9;
    }
}
