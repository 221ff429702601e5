package org.meander.executor.hazelcast;

import com.hazelcast.cluster.Member;
import com.hazelcast.core.ExecutionCallback;
import com.hazelcast.core.HazelcastInstance;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A worker as one build sees it. Its counts belong to the build's thread. */
final class Peer {
    final Member member;
    final Endpoint address;
    final int threads;
    int inFlight;
    int solved;

    /** Why the build does not use it, if it does not. */
    @Nullable
    String objection;

    private final HazelcastInstance client;

    Peer(HazelcastInstance client, Member member) {
        this.client = client;
        this.member = member;
        address = Endpoint.of(member);
        String attribute = Objects.requireNonNullElse(member.getAttribute(Settings.THREADS), "");
        threads = attribute.matches("[1-9][0-9]{0,5}") ? Integer.parseInt(attribute) : 1;
    }

    /** One task more than it has threads, so that a thread need not wait for the network. */
    boolean hasRoom() {
        return inFlight <= threads;
    }

    /** Sends an order. Exactly one answer comes, on any thread, also if the worker is lost. */
    void send(Order order, Consumer<Answer> answers) {
        ExecutionCallback<Answer> callback = new ExecutionCallback<>() {
            @Override
            public void onResponse(Answer answer) {
                answers.accept(answer);
            }

            @Override
            public void onFailure(Throwable failure) {
                String reason = "the connection was lost (" + failure.getClass().getSimpleName() + ")";
                answers.accept(Answer.failure(Answer.Status.WORKER_FAILED, reason));
            }
        };
        try {
            client.getExecutorService(Settings.NAME)
                    .submitToMember(new Order.Call(order, Order.NO_WORKER), member, callback);
        } catch (RuntimeException e) {
            callback.onFailure(e);
        }
    }

    /** False once the client has ended, after which it may never call back. */
    boolean connected() {
        return client.getLifecycleService().isRunning();
    }
}
