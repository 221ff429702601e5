package org.meander.api;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/** See {@link Workers#SERIAL}. */
final class SerialWorkers implements Workers {
    @Override
    public int threads() {
        return 1;
    }

    @Override
    public void forEach(int count, IntConsumer body) {
        for (int i = 0; i < count; i++) {
            checkCancelled();
            body.accept(i);
        }
    }

    @Override
    public void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("cancelled");
        }
    }
}
