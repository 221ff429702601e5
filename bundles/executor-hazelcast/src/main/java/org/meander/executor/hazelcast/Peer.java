package org.meander.executor.hazelcast;

import com.hazelcast.cluster.Member;
import com.hazelcast.core.ExecutionCallback;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.nio.serialization.HazelcastSerializationException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A worker as one job sees it, for as long as one connection lasts. Its counts belong to the job's thread. */
final class Peer {
    static final String LOST = "the connection was lost";

    final Endpoint address;
    final int threads;
    final Map<String, String> versions;

    /** Why it can have no task of any kind, if its greeting showed that. */
    final Optional<String> refusal;

    int inFlight;
    int solved;

    /** Why the job does not use it, if it does not. */
    @Nullable
    String objection;

    private final HazelcastInstance client;
    private final Member member;
    private final Secret secret;
    private volatile boolean lost;

    private Peer(HazelcastInstance client, Member member, Secret secret, Answer answer) {
        this.client = client;
        this.member = member;
        this.secret = secret;
        address = Endpoint.of(member);
        refusal = answer.status() == Answer.Status.SOLVED ? Optional.empty() : Optional.of(answer.message());
        Greeting greeting = Greeting.parse(refusal.isEmpty() ? answer.message() : "");
        threads = greeting.threads();
        versions = greeting.versions();
    }

    /** Asks the worker at an address who it is. Behind a tunnel none has that address, and the oldest stands in. */
    static Peer greet(HazelcastInstance client, Endpoint address, Terms terms)
            throws IOException, InterruptedException {
        Set<Member> members = client.getCluster().getMembers();
        Member member = members.stream()
                .filter(each -> Endpoint.of(each).resolve().equals(address.resolve()))
                .findFirst()
                .orElseGet(() -> members.iterator().next());
        Order order = Order.greeting();
        Secret secret = terms.secret();
        try {
            Answer.Signed answer = client.getExecutorService(Settings.GREETINGS)
                    .submitToMember(call(order, secret), member)
                    .get(terms.silence().toMillis(), TimeUnit.MILLISECONDS);
            return new Peer(client, member, secret, answer.verified(order.id(), secret));
        } catch (ExecutionException | TimeoutException e) {
            if (e.getCause() instanceof HazelcastSerializationException) {
                return new Peer(
                        client,
                        member,
                        secret,
                        Answer.of(Answer.Status.WORKER_FAILED, "it is another version of Meander"));
            }
            throw new IOException(e);
        }
    }

    /** One task more than it has threads, so that a thread need not wait for the network. */
    boolean hasRoom() {
        return inFlight <= threads;
    }

    /** Sends an order. At most one answer comes, on any thread, and one does unless the connection is lost. */
    void send(Order order, Consumer<Answer> answers) {
        String id = order.id();
        Consumer<Answer> taker = answer -> {
            if (answer.status() == Answer.Status.LOST) {
                lost = true;
            }
            answers.accept(answer);
        };
        ExecutionCallback<Answer.Signed> callback = new ExecutionCallback<>() {
            @Override
            public void onResponse(Answer.Signed response) {
                taker.accept(response.verified(id, secret));
            }

            @Override
            public void onFailure(Throwable failure) {
                taker.accept(Answer.of(
                        Answer.Status.LOST, LOST + " (" + failure.getClass().getSimpleName() + ")"));
            }
        };
        try {
            client.getExecutorService(Settings.NAME).submitToMember(call(order, secret), member, callback);
        } catch (RuntimeException e) {
            callback.onFailure(e);
        }
    }

    /** Once false, always so. */
    boolean connected() {
        return !lost && client.getLifecycleService().isRunning();
    }

    /** The other workers of its cluster. A worker that refused the job has no say in where the job connects. */
    List<Endpoint> neighbours() {
        try {
            return refusal.isPresent()
                    ? List.of()
                    : client.getCluster().getMembers().stream()
                            .map(Endpoint::of)
                            .filter(other -> !other.equals(address))
                            .toList();
        } catch (IllegalStateException ended) {
            return List.of();
        }
    }

    private static Order.Call call(Order order, Secret secret) {
        return new Order.Call(order, secret.sign(order.parts()), Order.NO_WORKER);
    }
}
