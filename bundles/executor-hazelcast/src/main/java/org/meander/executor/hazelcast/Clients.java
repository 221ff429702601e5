package org.meander.executor.hazelcast;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.core.HazelcastInstance;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.meander.api.SolveException;

/** Starts Hazelcast clients within a time limit. */
final class Clients {
    private Clients() {}

    /**
     * A connected client, or none if no address answered. Hazelcast looks at its own limit only after it has tried every
     * address, so it runs on a thread that can be left behind.
     */
    static Optional<HazelcastInstance> connect(ClientConfig config, Duration limit) {
        CompletableFuture<HazelcastInstance> client =
                CompletableFuture.supplyAsync(() -> HazelcastClient.newHazelcastClient(config), Clients::startThread);
        try {
            return Optional.of(client.get(limit.toMillis(), TimeUnit.MILLISECONDS));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IllegalStateException) {
                return Optional.empty();
            }
            throw new SolveException("cannot connect to the cluster: " + e.getCause(), e);
        } catch (TimeoutException e) {
            abandon(client);
            return Optional.empty();
        } catch (InterruptedException e) {
            abandon(client);
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nobody is left to hear how it ends.
    private static void abandon(CompletableFuture<HazelcastInstance> client) {
        client.thenAccept(HazelcastInstance::shutdown);
    }

    private static void startThread(Runnable body) {
        Thread thread = new Thread(body, "meander-cluster-connect");
        thread.setDaemon(true);
        thread.start();
    }
}
