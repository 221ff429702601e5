package org.meander.executor.hazelcast;

import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.meander.api.InputException;
import org.meander.api.SolveException;
import org.meander.api.method.Tools;
import org.meander.api.patch.Parcel;
import org.meander.api.patch.PatchSolver;
import org.meander.executor.hazelcast.Answer.Status;
import org.meander.support.files.ParcelCodec;
import org.meander.support.threads.ThreadWorkers;

/** A member of the cluster, which answers orders until it is closed. */
final class Worker implements AutoCloseable {
    private static final String STOPPED = "it was stopped";

    private final Inventory inventory;
    private final int threads;
    private final Secret secret;
    private final InetSocketAddress bound;
    private final AtomicLong solved = new AtomicLong();
    private final HazelcastInstance member;

    Worker(Endpoint listen, List<Endpoint> members, int threads, Secret secret, Inventory inventory) {
        this.secret = secret;
        this.inventory = inventory;
        this.threads = threads;
        bound = checked(listen, members);
        try {
            member = Settings.startWorker(bound, members, threads, this::answer);
        } catch (HazelcastException | IllegalStateException e) {
            throw new SolveException("the worker on " + listen + " could not start: " + e.getMessage(), e);
        }
    }

    /** What to warn of, if a worker at an address can be reached from other machines and would serve anyone. */
    static Optional<String> exposure(InetAddress listen, Secret secret) {
        return listen.isLoopbackAddress() || secret.present()
                ? Optional.empty()
                : Optional.of("This worker listens on " + listen.getHostAddress()
                        + " without a secret, so anyone who can reach it can"
                        + " give it tasks, or pose as a worker. Give every worker and job the same --secret-file.");
    }

    Optional<String> exposure() {
        return exposure(bound.getAddress(), secret);
    }

    Endpoint address() {
        return Endpoint.of(member.getCluster().getLocalMember());
    }

    /** The workers of the cluster, this one among them. */
    int clusterSize() {
        return member.getCluster().getMembers().size();
    }

    long solved() {
        return solved.get();
    }

    /** False once Hazelcast has given up, as it does when it runs out of memory. */
    boolean running() {
        return member.getLifecycleService().isRunning();
    }

    /** Leaves at once. Builds give the tasks that were running here to other workers. */
    @Override
    public void close() {
        member.getLifecycleService().terminate();
    }

    /** Nothing of an order is looked at before its signature. */
    private Answer.Signed answer(Order order, byte[] signature) {
        if (!secret.accepts(order.parts(), signature)) {
            return Answer.of(Status.REFUSED, "").signed(order.id(), Secret.NONE);
        }
        Answer answer = order.isGreeting()
                ? Answer.of(Status.SOLVED, new Greeting(threads, inventory.versions()).text())
                : solve(order);
        // Hazelcast interrupts its threads when it stops or rejoins, and a task then fails in many ways.
        return (Thread.currentThread().isInterrupted() ? Answer.of(Status.LOST, STOPPED) : answer)
                .signed(order.id(), secret);
    }

    private Answer solve(Order order) {
        try (ThreadWorkers workers = new ThreadWorkers(Math.max(1, Math.min(order.threads(), threads)))) {
            Tools tools = new Tools(
                    inventory.get(Inventory.SCHEME, order.scheme()),
                    inventory.get(Inventory.KERNEL, order.kernel()),
                    workers);
            Parcel data = ParcelCodec.decode(ByteBuffer.wrap(order.data()));
            byte[] result = ParcelCodec.encode(
                    inventory.get(Inventory.SOLVER, order.solver()).solve(data, tools));
            solved.incrementAndGet();
            return new Answer(Status.SOLVED, result);
        } catch (OutOfMemoryError e) {
            return Answer.of(Status.WORKER_FAILED, "it ran out of memory; give it more heap or fewer threads");
        } catch (CancellationException e) {
            return Answer.of(Status.LOST, STOPPED);
        } catch (PatchSolver.Declined e) {
            return Answer.of(Status.WORKER_FAILED, String.valueOf(e.getMessage()));
        } catch (IOException | LinkageError e) {
            return Answer.of(Status.WORKER_FAILED, e.toString());
        } catch (SolveException | InputException e) {
            return Answer.of(Status.TASK_FAILED, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            return Answer.of(Status.TASK_FAILED, "the patch solver " + order.solver() + " threw " + e);
        }
    }

    private static InetSocketAddress checked(Endpoint listen, List<Endpoint> members) {
        InetSocketAddress address = resolved(listen);
        if (address.getAddress().isAnyLocalAddress()) {
            throw new InputException(
                    "cannot listen on " + listen + "; give the one address at which the other machines reach this one");
        }
        for (Endpoint other : members) {
            if (!resolved(other).getAddress().isLoopbackAddress()
                    && address.getAddress().isLoopbackAddress()) {
                throw new InputException(other + " cannot reach a worker on " + listen
                        + "; give --listen an address of this machine on their network");
            }
        }
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(address);
        } catch (IOException e) {
            throw new InputException(
                    "cannot listen on " + listen + ": " + e.getMessage()
                            + "; give --listen a free port at an address of this machine",
                    e);
        }
        return address;
    }

    private static InetSocketAddress resolved(Endpoint endpoint) {
        InetSocketAddress address = endpoint.resolve();
        if (address.isUnresolved()) {
            throw new InputException("the host of " + endpoint + " is unknown; check its name, or give its IP address");
        }
        return address;
    }
}
