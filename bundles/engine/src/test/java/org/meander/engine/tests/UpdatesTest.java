package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.SolveException;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.result.Result;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.solver.direct.DirectSolver;

/** Jobs that meet the update of a provider's bundle. */
class UpdatesTest {
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plugin", "auto"})
    void aJobThatStartsDuringAnUpdateWaitsForTheNewVersion(String name) throws Exception {
        withdrawForUpdate(bench.offer(Kind.SOLVER, "plugin", 10, new DirectSolver()));
        FutureTask<Result> job = new FutureTask<>(() -> bench.run("method.solver=" + name));
        Thread thread = new Thread(job);
        thread.start();
        while (!List.of(Thread.State.TIMED_WAITING, Thread.State.TERMINATED).contains(thread.getState())) {
            Thread.sleep(1);
        }

        bench.offer(Kind.SOLVER, "plugin", 10, new DirectSolver());

        assertThat(Bench.at(job.get(), "services.solver")).isEqualTo("plugin");
    }

    @Test
    void aJobThatAnUpdateFailsStartsAgain() {
        offerAndUpdateWhenAsked(new AtomicInteger(2));

        assertThat(Bench.at(bench.run("method.solver=plugin"), "services.solver"))
                .isEqualTo("plugin");
    }

    @Test
    void butNotForEver() {
        offerAndUpdateWhenAsked(new AtomicInteger(Integer.MAX_VALUE));

        assertThatThrownBy(() -> bench.run("method.solver=plugin"))
                .isInstanceOf(SolveException.class)
                .hasMessageContainingAll("test.plugin", "updated during the job");
    }

    /** Registers a solver that is updated just as a job asks for it, as long as there are updates left. */
    private void offerAndUpdateWhenAsked(AtomicInteger updates) {
        AtomicReference<Offer<CoarseSolver>> self = new AtomicReference<>();
        self.set(new Offer<>(Kind.SOLVER, "plugin", -1, "test.plugin", () -> {
            if (updates.getAndDecrement() <= 0) {
                return new DirectSolver();
            }
            withdrawForUpdate(self.get());
            offerAndUpdateWhenAsked(updates);
            return null;
        }));
        bench.engine.register(self.get());
    }

    private void withdrawForUpdate(Offer<?> offer) {
        offer.markUpdated();
        bench.engine.withdraw(offer);
    }
}
