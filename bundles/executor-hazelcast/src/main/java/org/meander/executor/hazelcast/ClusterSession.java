package org.meander.executor.hazelcast;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.patch.PatchTask;
import org.meander.support.files.ParcelCodec;

/**
 * Keeps a bounded window of tasks submitted to Hazelcast's executor service, and submits a lost worker's tasks again.
 * Tasks are pure functions, so solving one twice does no harm; only one result is taken.
 */
final class ClusterSession implements PatchExecutor.Session {
    private static final long POLL_MILLIS = 200;

    /** Tasks and results in flight may fill this share of the heap; each is held in a few copies on its way. */
    private static final int HEAP_SHARE = 16;

    /** A task that has been cut off this often may itself be what brings its workers down. */
    private static final int MOST_LOSSES = 10;

    private final Roster roster;
    private final String scheme;
    private final String kernel;
    private final Workers workers;
    private long largestExchange = 1;

    private record Reply(int task, Peer peer, long bytesSent, Answer answer) {}

    ClusterSession(Roster roster, String scheme, String kernel, Workers workers) {
        this.roster = roster;
        this.scheme = scheme;
        this.kernel = kernel;
        this.workers = workers;
    }

    @Override
    public synchronized void solve(List<PatchTask> tasks, PatchExecutor.Results results) {
        new Batch(tasks, results).run();
    }

    @Override
    public void close() {
        roster.close();
    }

    /** One call of {@link #solve}. */
    private final class Batch {
        private final List<PatchTask> tasks;
        private final PatchExecutor.Results results;
        private final List<String> providers = new ArrayList<>();
        private final Deque<Integer> waiting = new ArrayDeque<>();
        private final Map<Integer, Peer> inFlight = new HashMap<>();
        private final Map<Integer, Integer> losses = new HashMap<>();
        private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();

        Batch(List<PatchTask> tasks, PatchExecutor.Results results) {
            this.tasks = tasks;
            this.results = results;
            providers.addAll(List.of(Inventory.EXECUTOR, Inventory.SCHEME.key(scheme), Inventory.KERNEL.key(kernel)));
            tasks.stream()
                    .map(PatchTask::solver)
                    .distinct()
                    .map(Inventory.SOLVER::key)
                    .forEach(providers::add);
            IntStream.range(0, tasks.size()).forEach(waiting::add);
        }

        void run() {
            try {
                while (!waiting.isEmpty() || !inFlight.isEmpty()) {
                    workers.checkCancelled();
                    List<Peer> peers = roster.usable(providers, workers);
                    takeBackFromDismissed();
                    submit(peers);
                    take(awaitReplies());
                }
            } finally {
                List.copyOf(inFlight.keySet()).forEach(this::land);
            }
        }

        private void takeBackFromDismissed() {
            Map.copyOf(inFlight).forEach((task, peer) -> {
                if (peer.objection != null) {
                    land(task);
                    waiting.addFirst(task);
                    if (!peer.connected() && losses.merge(task, 1, Integer::sum) > MOST_LOSSES) {
                        throw new SolveException("one task has lost its worker " + losses.get(task)
                                + " times, the last being " + peer.address
                                + "; give the workers more memory or fewer threads, or raise method.cluster-silence");
                    }
                }
            });
        }

        private void submit(List<Peer> peers) {
            long room = Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_SHARE / largestExchange);
            List<Integer> chosen = new ArrayList<>();
            while (!waiting.isEmpty()
                    && inFlight.size() < room
                    && peers.stream().anyMatch(Peer::hasRoom)) {
                Peer idlest = peers.stream()
                        .filter(Peer::hasRoom)
                        .min(Comparator.comparingDouble(peer -> (double) peer.inFlight / peer.threads))
                        .orElseThrow();
                idlest.inFlight++;
                chosen.add(waiting.getFirst());
                inFlight.put(waiting.removeFirst(), idlest);
            }
            int tasksPerWorker = (tasks.size() + peers.size() - 1) / peers.size();
            workers.forEach(chosen.size(), i -> send(chosen.get(i), tasksPerWorker));
        }

        /** Where a worker gets fewer tasks than it has threads, each task gets several. */
        private void send(int index, int tasksPerWorker) {
            PatchTask task = tasks.get(index);
            Peer peer = Objects.requireNonNull(inFlight.get(index));
            byte[] data = ParcelCodec.encode(task.data().get());
            long size = data.length;
            Order order = new Order(task.solver(), scheme, kernel, Math.max(1, peer.threads / tasksPerWorker), data);
            peer.send(order, answer -> replies.add(new Reply(index, peer, size, answer)));
        }

        private List<Reply> awaitReplies() {
            List<Reply> arrived = new ArrayList<>();
            try {
                Reply first = replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (first != null) {
                    arrived.add(first);
                    replies.drainTo(arrived);
                }
                return arrived;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("cancelled");
            }
        }

        private void take(List<Reply> arrived) {
            List<Reply> solved = new ArrayList<>();
            for (Reply reply : arrived) {
                // A dismissed worker's tasks go to others, so its late answers are dropped.
                if (reply.peer().objection == null) {
                    switch (reply.answer().status()) {
                        case SOLVED -> solved.add(reply);
                        case WORKER_FAILED, LOST, REFUSED ->
                            roster.dismiss(reply.peer(), reply.answer().message());
                        case TASK_FAILED ->
                            throw new SolveException(
                                    reply.answer().message() + " (on the worker " + reply.peer().address + ")");
                    }
                }
            }
            for (Reply reply : solved) {
                land(reply.task());
                roster.countSolved(
                        reply.peer(),
                        tasks.get(reply.task()).local().plural(),
                        reply.bytesSent(),
                        reply.answer().body().length);
                largestExchange = Math.max(
                        largestExchange, reply.bytesSent() + reply.answer().body().length);
            }
            workers.forEach(solved.size(), i -> deliver(solved.get(i)));
        }

        private void deliver(Reply reply) {
            try {
                results.accept(
                        reply.task(),
                        ParcelCodec.decode(ByteBuffer.wrap(reply.answer().body())));
            } catch (IOException e) {
                throw new SolveException("the worker " + reply.peer().address + " sent a damaged result", e);
            }
        }

        private void land(int task) {
            Objects.requireNonNull(inFlight.remove(task)).inFlight--;
        }
    }
}
