package org.meander.executor.hazelcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.executor.impl.RunnableAdapter;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.SolveException;
import org.meander.api.method.Tools;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.patch.PatchSolver;
import org.meander.api.patch.PatchTask;
import org.meander.testkit.PatchExecutorContract;

/** Real Hazelcast members in this process, on loopback. */
@Timeout(180)
class ClusterTest extends PatchExecutorContract {
    static final String NAME = SOLVER_NAME;
    static final Terms NO_WAIT = Terms.USUAL.withWait(Duration.ZERO);
    private static final Endpoint ANY_PORT = Endpoint.parse("0", 0);
    private static Worker first;
    private static Worker second;

    private final List<String> notes = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void startWorkers() {
        first = new Worker(ANY_PORT, List.of(), 1, Secret.NONE, inventory(SOLVER, "1"));
        second = new Worker(ANY_PORT, List.of(first.address()), 2, Secret.NONE, inventory(SOLVER, "1"));
    }

    @AfterAll
    static void stopWorkers() {
        second.close();
        first.close();
    }

    @Override
    protected PatchExecutor.Session open(Tools tools) {
        return session(first.address());
    }

    @Test
    void workersThatJoinedAreFoundAndTheWindowIsBounded() {
        AtomicInteger open = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        List<PatchTask> tasks = new ArrayList<>();
        IntStream.range(0, 60)
                .mapToObj(value -> task(value))
                .forEach(task -> tasks.add(new PatchTask(task.solver(), SOLVER, task.key(), () -> {
                    most.accumulateAndGet(open.incrementAndGet(), Math::max);
                    return task.data().get();
                })));
        try (PatchExecutor.Session session = session(first.address())) {
            session.solve(tasks, (task, result) -> open.decrementAndGet());
        }
        assertThat(most)
                .as("a task for each of three threads, and one more for each worker")
                .hasValue(5);
        assertThat(notes).singleElement().asString().containsPattern("solved 60 patches: [1-9].*, [1-9]");
    }

    @Test
    void aWorkerWithOtherProvidersIsNamedAndNotUsed() {
        try (Worker newer = new Worker(ANY_PORT, List.of(), 1, Secret.NONE, inventory(SOLVER, "2"));
                Worker bare = new Worker(ANY_PORT, List.of(), 1, Secret.NONE, new Inventory("1"));
                PatchExecutor.Session session = session(newer.address(), bare.address(), first.address())) {
            solveAndCheck(session, 10);
            assertThat(newer.solved()).isZero();
            assertThat(notes)
                    .containsExactly(
                            "The worker " + newer.address()
                                    + " is not used: its patch solver square-root is 2, and this build's is 1.",
                            "The worker " + bare.address() + " is not used: it lacks the scheme a.");
        }
    }

    @Test
    void theTasksOfAWorkerThatRunsOutOfMemoryGoToOthers() {
        PatchSolver greedy = (data, tools) -> {
            throw new OutOfMemoryError();
        };
        try (Worker small = new Worker(ANY_PORT, List.of(), 1, Secret.NONE, inventory(greedy, "1"));
                PatchExecutor.Session session = session(small.address(), first.address())) {
            solveAndCheck(session, 10);
            assertThat(notes)
                    .singleElement()
                    .asString()
                    .contains(small.address() + " is not used: it ran out of memory");
        }
    }

    @Test
    void aSolverThatThrowsOnAWorkerEndsTheBuildWithItsName() {
        PatchSolver faulty = (data, tools) -> {
            throw new ArithmeticException("no root");
        };
        try (Worker only = new Worker(ANY_PORT, List.of(), 1, Secret.NONE, inventory(faulty, "1"));
                PatchExecutor.Session session = session(only.address())) {
            assertThatThrownBy(() -> solveAndCheck(session, 1))
                    .isInstanceOf(SolveException.class)
                    .hasMessageContainingAll("the patch solver " + NAME + " threw", "no root");
        }
    }

    @Test
    void losingTheLastWorkerEndsTheBuild() {
        try (Worker only = new Worker(ANY_PORT, List.of(), 1, Secret.NONE, inventory(SOLVER, "1"));
                PatchExecutor.Session session = session(only.address())) {
            List<PatchTask> tasks =
                    IntStream.range(0, 20).mapToObj(value -> task(value)).toList();
            String address = only.address().toString();
            Runnable stop = only::close;
            assertThatThrownBy(() -> session.solve(tasks, (task, result) -> stop.run()))
                    .isInstanceOf(SolveException.class)
                    .hasMessageStartingWith("no worker is left: " + address + ": the connection was lost");
        }
    }

    @Test
    void anAddressWithNoWorkerIsNamed() throws IOException {
        Endpoint nobody;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            nobody = Endpoint.parse(Integer.toString(socket.getLocalPort()), 1);
        }
        try (PatchExecutor.Session session = session(nobody)) {
            assertThatThrownBy(() -> solveAndCheck(session, 1))
                    .isInstanceOf(SolveException.class)
                    .hasMessageStartingWith("no worker answers at " + nobody);
        }
        try (PatchExecutor.Session session = session(nobody, first.address())) {
            solveAndCheck(session, 1);
            assertThat(notes).containsExactly("No worker answers at " + nobody + ".");
        }
    }

    @Test
    void anyWorkerMayComeAndGoWhileOneIsLeft() throws InterruptedException {
        Worker oldest = worker(ANY_PORT, List.of(), Secret.NONE);
        Endpoint address = oldest.address();
        try (Worker joined = worker(ANY_PORT, List.of(address), Secret.NONE);
                PatchExecutor.Session session = session(Terms.USUAL, address)) {
            solveAndCheck(session, 10);
            oldest.close();
            solveAndCheck(session, 10);
            // It is told of no other worker, so it starts a cluster of its own, and the two then merge.
            try (Worker restarted = worker(address, List.of(), Secret.NONE)) {
                while (restarted.solved() == 0 || joined.clusterSize() < 2) {
                    solveAndCheck(session, 10);
                    Thread.sleep(100);
                }
                Runnable stop = joined::close;
                stop.run();
                solveAndCheck(session, 10);
            }
            assertThat(notes).contains("The worker " + address + " is back.");
        } finally {
            oldest.close();
        }
    }

    @Test
    void onlyAJobAndAWorkerWithOneSecretWorkTogether(@TempDir Path folder) throws IOException {
        Secret ours = Secret.read(Files.writeString(folder.resolve("ours"), "sixteen letters or more\n"));
        Secret theirs = Secret.read(Files.writeString(folder.resolve("theirs"), "sixteen other letters"));
        try (Worker guarded = worker(ANY_PORT, List.of(), ours)) {
            assertRefused(Secret.NONE, guarded, "it asks for a secret");
            assertRefused(theirs, guarded, "it has another secret");
            assertRefused(ours, first, "it was started without --secret-file");
            assertThat(guarded.solved()).isZero();
            try (PatchExecutor.Session session = session(NO_WAIT.withSecret(ours), guarded.address())) {
                solveAndCheck(session, 3);
            }
        }
    }

    @Test
    void aWorkerRefusesEveryTypeButOurs() {
        ClientConfig config = Settings.client(first.address(), Terms.USUAL.silence());
        config.getSerializationConfig().getCompactSerializationConfig().setZeroConfigFilter(null);
        HazelcastInstance client = HazelcastClient.newHazelcastClient(config);
        try {
            Member member = client.getCluster().getMembers().iterator().next();
            Map<Callable<?>, String> refusals = Map.of(
                    new ForeignTasks.Plain(),
                    "Resolving class " + ForeignTasks.Plain.class.getName() + " is not allowed",
                    new ForeignTasks.Named(),
                    "does not deserialise " + ForeignTasks.Named.class.getName(),
                    new ForeignTasks.External(),
                    "Resolving class " + ForeignTasks.External.class.getName() + " is not allowed",
                    new ForeignTasks.Bare(),
                    "does not deserialise",
                    new ForeignTasks.Numbered(),
                    "No DataSerializerFactory",
                    new ForeignTasks.Fields(),
                    "does not deserialise",
                    new RunnableAdapter<>(),
                    "does not deserialise " + RunnableAdapter.class.getName());
            refusals.forEach((task, refusal) -> assertThatThrownBy(() -> client.getExecutorService(Settings.NAME)
                            .submitToMember(task, member)
                            .get())
                    .hasStackTraceContaining(refusal));
            assertThat(ForeignTasks.Named.MADE).as("only the sender made one").hasValue(1);
        } finally {
            client.shutdown();
        }
    }

    @Test
    void aWorkerListensOnLoopbackAndRefusesAPortInUse() {
        assertThat(first.address().resolve().getAddress().isLoopbackAddress()).isTrue();
        assertThatThrownBy(() -> new Worker(first.address(), List.of(), 1, Secret.NONE, new Inventory("1")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("cannot listen on " + first.address());
    }

    @Test
    void addressesNeedAPort() {
        assertThat(Stream.of("5701", ":5701", " node-1.lab:80 ", "[::1]:9")
                        .map(text -> Endpoint.parse(text, 1).toString()))
                .containsExactly("127.0.0.1:5701", "127.0.0.1:5701", "node-1.lab:80", "[::1]:9");
        for (String text : List.of("", "node", "node:", "node:0", "node:70000", "::1", "a b:1", "127.0.0.*:1")) {
            assertThatThrownBy(() -> Endpoint.parse(text, 1)).isInstanceOf(InputException.class);
        }
    }

    static Inventory inventory(PatchSolver solver, String version) {
        return new Inventory("1")
                .add(Inventory.SCHEME, "a", TOOLS.scheme(), "1")
                .add(Inventory.KERNEL, "b", TOOLS.kernel(), "1")
                .add(Inventory.SOLVER, SOLVER_NAME, solver, version);
    }

    private static Worker worker(Endpoint listen, List<Endpoint> members, Secret secret) {
        return new Worker(listen, members, 1, secret, inventory(SOLVER, "1"));
    }

    private void assertRefused(Secret secret, Worker worker, String reason) {
        try (PatchExecutor.Session session = session(NO_WAIT.withSecret(secret), worker.address())) {
            assertThatThrownBy(() -> solveAndCheck(session, 1))
                    .hasMessageStartingWith("no worker is left: " + worker.address() + ": " + reason);
        }
    }

    private PatchExecutor.Session session(Endpoint... workers) {
        return session(NO_WAIT, workers);
    }

    private PatchExecutor.Session session(Terms terms, Endpoint... workers) {
        Progress progress = new Progress() {
            @Override
            public void note(String message) {
                notes.add(message);
            }
        };
        return session(new Roster(List.of(workers), terms, inventory(SOLVER, "1"), progress));
    }

    static PatchExecutor.Session session(Roster roster) {
        return new ClusterSession(roster, "a", "b", TOOLS.workers());
    }
}
