package org.meander.testkit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.meander.api.Workers;

/** Workers that run every task at once, each on its own thread, to expose races and dependence on order. */
final class ThreadPerTask implements Workers {
    @Override
    public int threads() {
        return 8;
    }

    @Override
    public void forEach(int count, IntConsumer body) {
        CompletableFuture<?>[] tasks = IntStream.range(0, count)
                .mapToObj(i -> CompletableFuture.runAsync(() -> body.accept(i), task -> new Thread(task).start()))
                .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(tasks).join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    @Override
    public void checkCancelled() {
        Workers.SERIAL.checkCancelled();
    }
}
