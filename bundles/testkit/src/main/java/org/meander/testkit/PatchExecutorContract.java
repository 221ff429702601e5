package org.meander.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.method.TimeScheme;
import org.meander.api.method.Tools;
import org.meander.api.patch.Parcel;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.patch.PatchSolver;
import org.meander.api.patch.PatchTask;

/** What every {@link PatchExecutor} must do. Extend it and say how a session is opened. */
public abstract class PatchExecutorContract {
    /** The name under which an executor that looks solvers up must find {@link #SOLVER}. */
    protected static final String SOLVER_NAME = "square-root";

    /** Takes the square root of each real, and fails on a negative one. It uses neither scheme nor kernel. */
    protected static final PatchSolver SOLVER = (data, tools) -> {
        double[] values = data.reals().get(0);
        if (Arrays.stream(values).anyMatch(value -> value < 0)) {
            throw new SolveException("no real root");
        }
        return new Parcel(
                data.integers(), List.of(Arrays.stream(values).map(Math::sqrt).toArray()));
    };

    /** Tools for {@link #SOLVER}. */
    protected static final Tools TOOLS = new Tools(unused(TimeScheme.class), unused(Kernel.class), Workers.SERIAL);

    /** A new session of the executor under test. */
    protected abstract PatchExecutor.Session open(Tools tools);

    /** A stand-in that fails the test when it is called. */
    protected static <T> T unused(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> {
            throw new AssertionError("unexpected call of " + method);
        }));
    }

    /** A task that takes the roots of {@code value} and of {@code 4 value}. */
    protected static PatchTask task(int value) {
        Parcel data = new Parcel(List.of(new int[] {value}, new int[0]), List.of(new double[] {value, 4.0 * value}));
        return new PatchTask(SOLVER_NAME, SOLVER, data.key(), () -> data);
    }

    /** Solves the tasks of the values 0 to {@code count - 1}, and checks each result. */
    protected static void solveAndCheck(PatchExecutor.Session session, int count) {
        List<Integer> taken = Collections.synchronizedList(new ArrayList<>());
        session.solve(
                IntStream.range(0, count).mapToObj(PatchExecutorContract::task).toList(), (task, result) -> {
                    assertThat(result.integers()).containsExactly(new int[] {task}, new int[0]);
                    assertThat(result.reals()).containsExactly(new double[] {Math.sqrt(task), 2 * Math.sqrt(task)});
                    taken.add(task);
                });
        assertThat(taken)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, count).boxed().toList());
    }

    @Test
    void givesEachResultOnceAndExactlyInEveryCall() {
        try (PatchExecutor.Session session = open(TOOLS)) {
            for (int count : new int[] {40, 0, 1, 50}) {
                solveAndCheck(session, count);
            }
        }
    }

    @Test
    void failsWithTheMessageOfATaskThatFails() {
        try (PatchExecutor.Session session = open(TOOLS)) {
            assertThatThrownBy(() -> session.solve(List.of(task(1), task(-1), task(2)), (task, result) -> {}))
                    .isInstanceOf(SolveException.class)
                    .hasMessageContaining("no real root");
        }
    }

    @Test
    void passesOnAFailureToTakeAResult() {
        RuntimeException failure = new IllegalStateException("cannot take it");
        try (PatchExecutor.Session session = open(TOOLS)) {
            assertThatThrownBy(() -> session.solve(List.of(task(1)), (task, result) -> {
                        throw failure;
                    }))
                    .isSameAs(failure);
        }
    }

    @Test
    void stopsWhenTheJobIsCancelled() {
        try (PatchExecutor.Session session = open(TOOLS)) {
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(() -> solveAndCheck(session, 10)).isInstanceOf(CancellationException.class);
            } finally {
                Thread.interrupted();
            }
        }
    }
}
