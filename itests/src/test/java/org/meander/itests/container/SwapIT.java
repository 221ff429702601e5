package org.meander.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;
import org.meander.api.InputException;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.method.AuxiliarySpace;
import org.meander.api.method.BasisBuilder;
import org.meander.api.method.TimeScheme;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.problem.CoefficientModel;
import org.meander.api.problem.MeshBuilder;
import org.meander.api.result.Output;
import org.meander.api.result.Result;
import org.meander.api.run.Job;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Providers come and go while the container runs. */
public class SwapIT extends InFelix {
    @Test
    public void gmresTakesOverFromTheDirectSolver() throws Exception {
        Result before = solve(job);
        assertThat(used(before, "solver")).isEqualTo("direct");

        installed("solver-direct").stop();
        assertThatThrownBy(() -> solve(job)).isInstanceOf(InputException.class).hasMessageContaining("solver");

        install("solver-gmres");
        Result after = solve(job);
        assertThat(used(after, "solver")).isEqualTo("gmres");
        assertThat(centre(after)).isPositive().isCloseTo(centre(before), withinPercentage(1e-4));
    }

    @Test
    public void theNextProviderTakesOverWhenTheDefaultStops() throws Exception {
        Result before = solve(job);
        for (String module : List.of("kernel-simd", "auxiliary-continua", "basis-blended", "scheme-implicit-euler")) {
            String[] kindAndName = module.split("-", 2);
            assertThat(used(before, kindAndName[0])).isEqualTo(kindAndName[1]);

            installed(module).stop();
            Result other = solve(job);
            assertThat(used(other, kindAndName[0])).isNotNull().isNotEqualTo(kindAndName[1]);
            assertThat(centre(other)).as(module).isCloseTo(centre(before), withinPercentage(25));

            installed(module).start();
            assertThat(centre(solve(job))).isEqualTo(centre(before));
        }
    }

    @Test
    public void aProviderOfEachKindServesFromItsArrivalToItsDeparture() {
        Map<String, Class<?>> kinds = Map.of(
                "mesh", MeshBuilder.class,
                "medium", CoefficientModel.class,
                "auxiliary", AuxiliarySpace.class,
                "basis", BasisBuilder.class,
                "scheme", TimeScheme.class,
                "solver", CoarseSolver.class,
                "kernel", Kernel.class,
                "executor", PatchExecutor.class);
        kinds.forEach((key, kind) -> {
            // Each kind gets a medium of its own, so that nothing comes from the cache.
            Job plain =
                    job.set("capacity", "1." + Math.abs(key.hashCode() % 1000)).set("method.layers", "1");
            Job spied = plain.set("method." + key, "spy");
            AtomicInteger calls = countCalls(kind);
            double centre = centre(solve(spied));
            assertThat(calls).as(key).hasPositiveValue();

            withdrawAll();
            assertThatThrownBy(() -> solve(spied))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("spy");
            assertThat(centre(solve(plain))).as(key).isEqualTo(centre);
        });
    }

    @Test
    public void anOutputWritesFromItsArrivalToItsDeparture() {
        Path out = folder.getRoot().toPath();
        offer(Output.class, "title", (result, to) -> Files.writeString(to.resolve("title.txt"), result.title()));
        solve(job.out(out.resolve("with")));
        assertThat(out.resolve("with/title.txt")).content().contains("small");

        withdrawAll();
        solve(job.out(out.resolve("without")));
        assertThat(out.resolve("without/title.txt")).doesNotExist();
    }

    @Test
    public void aSwapKeepsTheStagesBeforeIt() throws Exception {
        AtomicInteger meshes = countCalls(MeshBuilder.class);
        AtomicInteger media = countCalls(CoefficientModel.class);
        AtomicInteger builds = countCalls(PatchExecutor.class);
        Job counted = job.set("method", "{mesh: spy, medium: spy, executor: spy}");
        solve(counted);
        assertThat(List.of(meshes.get(), media.get(), builds.get())).containsExactly(1, 1, 1);

        install("solver-gmres");
        assertThat(used(solve(counted.set("method.solver", "gmres")), "solver")).isEqualTo("gmres");
        assertThat(List.of(meshes.get(), media.get(), builds.get())).containsExactly(1, 1, 1);

        solve(counted.set("method.auxiliary", "spectral"));
        assertThat(List.of(meshes.get(), media.get(), builds.get())).containsExactly(1, 1, 2);
    }

    @Test
    public void updatingABundleDropsWhatItComputed() throws Exception {
        AtomicInteger builds = countCalls(PatchExecutor.class);
        Job counted = job.set("method.executor", "spy").set("capacity", "2");
        double before = centre(solve(counted));
        solve(counted);
        assertThat(builds).hasValue(1);

        installed("auxiliary-continua").update();
        assertThat(centre(solve(counted))).isEqualTo(before);
        assertThat(builds).hasValue(2);
    }

    @Test
    public void configurationChangesTheDefaultAndACaseOverridesIt() throws Exception {
        install("solver-gmres");
        Configuration configuration = provider(ConfigurationAdmin.class).getConfiguration("org.meander.engine", "?");
        try {
            configuration.update(FrameworkUtil.asDictionary(Map.of("solver", "gmres")));
            awaitDefaultSolver("gmres");
            assertThat(used(solve(job.set("method.solver", "direct")), "solver"))
                    .isEqualTo("direct");
        } finally {
            configuration.delete();
        }
        awaitDefaultSolver("direct");
    }

    /** Configuration Admin delivers its changes on a thread of its own. */
    private void awaitDefaultSolver(String name) throws InterruptedException {
        for (int attempt = 0; attempt < 500 && !name.equals(used(solve(job), "solver")); attempt++) {
            Thread.sleep(20);
        }
        assertThat(used(solve(job), "solver")).isEqualTo(name);
    }

    @Test
    public void aRunningJobKeepsItsProviderWhenThatIsStoppedAndReplaced() throws Exception {
        double expected = centre(solve(job));
        Result result = solveAround(() -> {
            installed("solver-direct").stop();
            return install("solver-gmres");
        });
        assertThat(used(result, "solver")).isEqualTo("direct");
        assertThat(centre(result)).isEqualTo(expected);
        assertThat(used(solve(job), "solver")).isEqualTo("gmres");
    }

    @Test
    public void aRunningJobFinishesOrNamesTheBundleWhenItsClassesAreDiscarded() throws Exception {
        double expected = centre(solve(job));
        for (String module : List.of("solver-direct", "basis-blended", "kernel-simd", "scheme-implicit-euler")) {
            // A fresh revision has loaded few of its classes, which is the hard case.
            installed(module).update();
            refresh();
            try {
                Result result = solveAround(() -> {
                    installed(module).update();
                    refresh();
                    return module;
                });
                assertThat(centre(result)).isEqualTo(expected);
            } catch (ExecutionException e) {
                assertThat(e.getCause()).hasMessageContaining(installed(module).getSymbolicName());
            }
            assertThat(centre(solve(job))).isEqualTo(expected);
        }
    }

    /** Holds a job in its auxiliary space while the container is changed. */
    private Result solveAround(Callable<?> change) throws Exception {
        CompletableFuture<Void> reached = new CompletableFuture<>();
        CompletableFuture<Void> changed = new CompletableFuture<>();
        offerSpy(AuxiliarySpace.class, () -> {
            reached.complete(null);
            changed.join();
        });
        CompletableFuture<Result> running = CompletableFuture.supplyAsync(
                () -> solve(job.set("method.auxiliary", "spy")), task -> new Thread(task).start());
        try {
            CompletableFuture.anyOf(reached, running).get();
            assertThat(running).isNotDone();
            change.call();
        } finally {
            changed.complete(null);
        }
        try {
            return running.get();
        } finally {
            withdrawAll();
        }
    }
}
