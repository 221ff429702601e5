package org.meander.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.After;
import org.junit.Test;
import org.meander.api.SolveException;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.AuxiliarySpace;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.problem.CoefficientModel;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.osgi.framework.FrameworkUtil;

/** A provider that misbehaves is named with its bundle, gives no result, and leaves the container working. */
public class FaultyProvidersIT extends InFelix {
    @After
    public void theContainerLivesOn() {
        assertThat(centre(solve(job))).isPositive();
    }

    private String ownBundle() {
        return FrameworkUtil.getBundle(getClass()).getSymbolicName();
    }

    private void assertBlamed(String kind, String... details) {
        Path out = folder.getRoot().toPath().resolve("out");
        assertThatThrownBy(() -> solve(job.set("method." + kind, "faulty").out(out)))
                .isInstanceOf(SolveException.class)
                .hasMessageContainingAll("'faulty'", ownBundle())
                .hasMessageContainingAll(details);
        assertThat(out.resolve("summary.json")).doesNotExist();
    }

    @Test
    public void aSolverThatThrows() {
        offer(CoarseSolver.class, "faulty", (matrix, method, kernel, workers) -> {
            throw new ArithmeticException("out of cheese");
        });
        assertBlamed("solver", "out of cheese");
    }

    @Test
    public void aSolverThatGivesNaN() {
        offer(
                CoarseSolver.class,
                "faulty",
                (matrix, method, kernel, workers) -> (x, threads) -> x.set(0, 0, Double.NaN));
        assertBlamed("solver", "NaN");
    }

    @Test
    public void anAuxiliarySpaceThatThrowsOnAWorkerThread() {
        offer(AuxiliarySpace.class, "faulty", (problem, method, tools) -> slab -> {
            tools.workers().forEach(8, block -> {
                throw new NoClassDefFoundError("some/Library");
            });
            return new AuxiliarySlab(List.of());
        });
        assertBlamed("auxiliary", "some/Library");
    }

    @Test
    public void anAuxiliarySpaceWithTooFewBlocks() {
        offerBlocks(8, 32, 1);
        assertBlamed("auxiliary", "8", "9");
    }

    @Test
    public void anAuxiliarySpaceWithTooFewSites() {
        offerBlocks(9, 31, 1);
        assertBlamed("auxiliary", "31", "32");
    }

    @Test
    public void anAuxiliarySpaceThatGivesNaN() {
        offerBlocks(9, 32, Double.NaN);
        assertBlamed("auxiliary", "NaN");
    }

    /** The small case has 9 blocks of 32 sites. */
    private void offerBlocks(int blocks, int sites, double value) {
        offer(AuxiliarySpace.class, "faulty", (problem, method, tools) -> slab -> {
            double[] values = new double[sites];
            Arrays.fill(values, value);
            AuxiliaryBlock block = new AuxiliaryBlock(Matrix.of(values, 1, sites), null, new int[sites]);
            return new AuxiliarySlab(Collections.nCopies(blocks, block));
        });
    }

    @Test
    public void aMediumOfTheWrongSize() {
        CoefficientModel real = provider(CoefficientModel.class);
        offer(CoefficientModel.class, "faulty", (root, mesh, fields, progress) -> {
            Mesh coarser = new Mesh(new Grid(2, new Lattice(6, 6, 1), 1.0 / 6, 1.0 / 6, 1), mesh.blocks(), mesh.time());
            return real.build(root, coarser, fields, progress);
        });
        assertBlamed("medium", "36", "144");
    }

    @Test
    public void anExecutorThatLosesItsTasks() {
        offer(PatchExecutor.class, "faulty", (method, tools, providers, progress) -> (tasks, results) -> {});
        job = job.set("method.layers", "1").set("capacity", "3");
        assertBlamed("executor", "task");
    }

    @Test
    public void aRepeatedNameIsReportedAndNotUsed() {
        offer(CoarseSolver.class, "direct", (matrix, method, kernel, workers) -> {
            throw new AssertionError("the lower-ranked twin was used");
        });
        assertThat(meander.services().problems())
                .anyMatch(line -> line.contains("direct") && line.contains(ownBundle()));
        assertThat(solve(job).notes()).anyMatch(line -> line.contains("direct") && line.contains(ownBundle()));
    }
}
