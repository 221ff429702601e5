package org.meander.itests.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.Test;
import org.meander.api.InputException;
import org.meander.api.SolveException;
import org.meander.api.run.Job;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;

/** Bundles are installed and uninstalled a hundred times while jobs run. */
public class ChurnIT extends InFelix {
    private static final int CYCLES = 100;
    private static final List<String> MODULES = List.of("solver-gmres", "auxiliary-spectral");

    private final AtomicBoolean churning = new AtomicBoolean(true);

    @Test
    public void answersStayRightAndNothingLeaks() throws Exception {
        // Any kernel would do; the portable one is the quicker on so small a case.
        Job steady = job.threads(2).set("domain.cells", "[6, 6]").set("method.kernel", "ejml");
        Job swapped = steady.set("method.solver", "gmres").set("method.auxiliary", "spectral");
        install("solver-gmres");
        double steadyAnswer = centre(solve(steady));
        double swappedAnswer = centre(solve(swapped));
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        uninstall(loaders);
        Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();

        List<FutureTask<Integer>> bystanders = List.of(
                new FutureTask<>(() -> keepSolving(steady, steadyAnswer, false)),
                new FutureTask<>(() -> keepSolving(swapped, swappedAnswer, true)));
        bystanders.forEach(task -> new Thread(task).start());
        try {
            for (int cycle = 0; cycle < CYCLES; cycle++) {
                for (String module : MODULES) {
                    install(module);
                }
                assertThat(centre(solve(swapped))).isEqualTo(swappedAnswer);
                uninstall(loaders);
            }
        } finally {
            churning.set(false);
        }
        for (FutureTask<Integer> bystander : bystanders) {
            assertThat(bystander.get())
                    .as("jobs that finished beside the churn")
                    .isPositive();
        }

        Supplier<List<Object>> leaks = () -> Stream.<Object>concat(
                        loaders.stream().map(WeakReference::get).filter(Objects::nonNull),
                        Thread.getAllStackTraces().keySet().stream().filter(thread -> !threadsBefore.contains(thread)))
                .toList();
        for (int attempt = 0; attempt < 100 && !leaks.get().isEmpty(); attempt++) {
            System.gc();
            Thread.sleep(100);
        }
        assertThat(loaders).hasSize(MODULES.size() * (CYCLES + 1)).doesNotContainNull();
        assertThat(leaks.get()).as("class loaders and threads that are left").isEmpty();
    }

    private void uninstall(List<WeakReference<ClassLoader>> loaders) throws BundleException, InterruptedException {
        for (String module : MODULES) {
            Bundle bundle = installed(module);
            loaders.add(new WeakReference<>(
                    Objects.requireNonNull(bundle.adapt(BundleWiring.class).getClassLoader())));
            bundle.uninstall();
        }
        refresh();
    }

    /** Returns the number of answers. A job on the providers that come and go may fail, but must name one of them. */
    private int keepSolving(Job variant, double expected, boolean mayFail) throws InterruptedException {
        int answers = 0;
        while (churning.get()) {
            try {
                assertThat(centre(solve(variant))).isEqualTo(expected);
                answers++;
            } catch (InputException | SolveException e) {
                if (!mayFail) {
                    throw e;
                }
                assertThat(e).hasMessageMatching("(?s).*(gmres|spectral).*");
            }
            Thread.sleep(20);
        }
        return answers;
    }
}
