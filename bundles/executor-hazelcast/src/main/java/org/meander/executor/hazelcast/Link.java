package org.meander.executor.hazelcast;

import com.hazelcast.core.HazelcastInstance;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Proxy;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a job connected to whichever worker is at one address, on a thread of its own. Each connection has a Hazelcast client
 * to itself, because a client is bound to one cluster and ends with it, while workers split and merge as they come and go.
 */
final class Link implements AutoCloseable {
    private static final long RETRY_MILLIS = 500;
    private static final long CLOSING_MILLIS = 5000;

    final Endpoint address;

    private final Terms terms;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread = new Thread(this::run, "meander-cluster-link");
    private volatile @Nullable Peer peer;
    private volatile boolean tried;
    private volatile boolean absent;

    private Link(Endpoint address, Terms terms) {
        this.address = address;
        this.terms = terms;
    }

    static Link open(Endpoint address, Terms terms) {
        Link link = new Link(address, terms);
        link.thread.setDaemon(true);
        link.thread.start();
        return link;
    }

    /** The worker, while it is connected. After a loss it comes back as a new peer. */
    Optional<Peer> peer() {
        return Optional.ofNullable(peer).filter(Peer::connected);
    }

    /** Whether the first attempt to connect has ended. */
    boolean tried() {
        return tried;
    }

    /** Whether nothing listens at the address. A paused process or a broken network does not say so. */
    boolean absent() {
        return absent;
    }

    /** An attempt that hangs on a silent worker is left to end by itself. */
    @Override
    public void close() {
        closed.countDown();
        if (peer == null) {
            thread.interrupt();
            return;
        }
        try {
            thread.join(CLOSING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try {
            do {
                Optional<HazelcastInstance> client = listens() ? connect() : Optional.empty();
                if (client.isPresent()) {
                    serve(client.get());
                }
                tried = true;
            } while (!closed.await(RETRY_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            // Only closing interrupts this thread.
        }
    }

    /** Starting a client is costly, and does not tell why it failed. */
    private boolean listens() {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(address.resolve(), Settings.SOCKET_MILLIS);
            absent = false;
            return true;
        } catch (IOException e) {
            absent = e instanceof ConnectException || e instanceof UnknownHostException;
            return false;
        }
    }

    private Optional<HazelcastInstance> connect() {
        try {
            return Optional.of(Settings.startClient(address, terms.silence()));
        } catch (RuntimeException noWorker) {
            return Optional.empty();
        }
    }

    private void serve(HazelcastInstance client) throws InterruptedException {
        try {
            Peer greeted = Peer.greet(client, address, terms);
            peer = greeted;
            tried = true;
            while (greeted.connected() && !closed.await(RETRY_MILLIS, TimeUnit.MILLISECONDS)) {
                // The job's thread uses the peer meanwhile.
            }
        } catch (IOException | RuntimeException lostAtOnce) {
            // The next attempt follows.
        } finally {
            client.shutdown();
            peer = null;
        }
    }
}
