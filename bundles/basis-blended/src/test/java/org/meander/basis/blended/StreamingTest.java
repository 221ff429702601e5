package org.meander.basis.blended;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.Workers;
import org.meander.api.input.Setting;
import org.meander.api.method.BasisSlab;
import org.meander.api.method.FineField;
import org.meander.basis.blended.store.Storage;
import org.meander.solver.direct.DirectSolver;
import org.meander.support.threads.ThreadWorkers;
import org.meander.testkit.Trial;
import org.meander.testkit.TrialSolution;

/** A basis that goes to disk gives the bits of one that stays in the heap. */
class StreamingTest {

    /** It has a lift, and a channel that leaves a block and comes back, so that later slabs take over from earlier ones. */
    private static final String CASE = """
            domain: {size: [1, 1], cells: [24, 24], blocks: [6, 6]}
            time: {end: 0.12, steps: 12, slabs: 4}
            conductivity:
              background: 1
              channels: [{value: 99, box: [[0.1, 0.4], [0.25, 0.3]], during: [0.03, 0.07]}]
            boundary: {all: {flux: 0}, xmax: {value: 1}}
            source: x*y
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"{layers: 2}", "{layers: auto}", "{layers: 1, corrections: 2, source-corrector: true}"})
    void theHeapDoesNotChangeTheResult(String method) {
        Setting root = Cases.parse(CASE, "method=" + method);
        TrialSolution inHeap = Cases.trial(root).run(new DirectSolver());
        try (ThreadWorkers workers = new ThreadWorkers(3)) {
            for (double heap : new double[] {0, 2e6}) {
                assertThat(trial(root, heap, folder, workers)
                                .run(new DirectSolver())
                                .distance(inHeap))
                        .isZero();
            }
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void slabsThatAreNotReleasedOutliveTheBuild() {
        Setting root = Cases.parse(CASE, "method={layers: 1, coefficients: step}");
        List<BasisSlab> inHeap = new ArrayList<>();
        Cases.trial(root).planRun().build(inHeap::add);
        List<BasisSlab> slabs = new ArrayList<>();
        trial(root, 0, folder, Workers.SERIAL).planRun().build(slabs::add);
        double[] coefficients = new Random(1).doubles(10_000).toArray();
        for (int slab = 0; slab < slabs.size(); slab++) {
            BasisSlab expected = inHeap.get(slab);
            assertThat(slabs.get(slab).bytes()).isEqualTo(Runtime.getRuntime().maxMemory());
            assertThat(slabs.get(slab)
                            .reduced()
                            .history()
                            .sameAs(expected.reduced().history()))
                    .isTrue();
            assertThat(last(slabs.get(slab), coefficients)).isEqualTo(last(expected, coefficients));
        }
    }

    @Test
    void aMissingFolderIsNamedOnlyIfItIsNeeded() {
        Setting root = Cases.parse(CASE, "method.layers=1");
        Path missing = folder.resolve("missing");
        assertThat(trial(root, 1e9, missing, Workers.SERIAL).slabs()).hasSize(4);
        assertThatThrownBy(() -> trial(root, 0, missing, Workers.SERIAL).slabs())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(missing.toString(), "no such folder", "MEANDER_SCRATCH", "MEANDER_HEAP");
    }

    @Test
    void aShelvedMatrixIsFactorisedOnce() {
        Setting root = Cases.parse(CASE, "conductivity.channels=null", "time={end: 1, steps: 6, slabs: 1}");
        CountingKernel inHeap = new CountingKernel();
        CountingKernel onDisk = new CountingKernel();
        Cases.trial(root, inHeap, Workers.SERIAL).run(new DirectSolver());
        Cases.trial(root, new BlendedBasis(new Storage(0, folder)), onDisk, Workers.SERIAL)
                .run(new DirectSolver());
        assertThat(onDisk.factors.get()).isPositive().isLessThanOrEqualTo(inHeap.factors.get());
    }

    private static double[] last(BasisSlab slab, double[] coefficients) {
        List<FineField> fields = slab.downscale(coefficients, Workers.SERIAL);
        return fields.get(fields.size() - 1).pieces().get(0).values().copy().data();
    }

    private static Trial trial(Setting root, double heap, Path folder, Workers workers) {
        return Cases.trial(root, new BlendedBasis(new Storage(heap, folder)), Cases.KERNEL, workers);
    }
}
