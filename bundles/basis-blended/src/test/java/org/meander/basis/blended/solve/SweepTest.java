package org.meander.basis.blended.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.Progress;
import org.meander.api.Workers;
import org.meander.api.method.Tools;
import org.meander.basis.blended.Cases;
import org.meander.basis.blended.patch.BlendedSlab;
import org.meander.basis.blended.patch.PatchLayout;
import org.meander.basis.blended.patch.Slab;
import org.meander.basis.blended.store.ShelvingKernel;
import org.meander.basis.blended.store.Store;
import org.meander.kernel.simd.SimdKernel;
import org.meander.scheme.euler.ImplicitEuler;
import org.meander.testkit.Trial;

class SweepTest {
    @Test
    void factorsThatFindNoRoomGiveTheSameResult(@TempDir Path folder) {
        Trial trial = Cases.trial(Cases.parse("""
                domain: {size: [1, 1], cells: [16, 16], blocks: [4, 4]}
                time: {end: 0.1, steps: 4, slabs: 1}
                conductivity: {background: 1, channels: [{value: 99, box: [[0.2, 0.6], [0.3, 0.4]], velocity: [0, 4]}]}
                method: {layers: 1}
                """));
        Slab slab = ((BlendedSlab) trial.slabs().get(0)).slab();
        double[] residual = new Random(1).doubles(17 * 17).toArray();
        List<double[][]> results = new ArrayList<>();
        for (double room : new double[] {0, 1e5, Double.POSITIVE_INFINITY}) {
            Tools tools = new Tools(new ImplicitEuler(), new SimdKernel(), Workers.SERIAL);
            Sweep sweep = new Sweep(slab.mesh(), PatchLayout.ofHats(slab.mesh(), axis -> false), tools, room);
            sweep.begin(slab, slab.region());
            try (ShelvingKernel shelving = new ShelvingKernel(tools.kernel(), new Store(0, folder, Progress.NONE))) {
                results.add(Window.of(4, true).stream()
                        .map(window -> sweep.on(window, shelving).apply(residual))
                        .toArray(double[][]::new));
            }
        }
        assertThat(results.get(0)[0]).isNotEqualTo(results.get(0)[3]);
        assertThat(results).allSatisfy(result -> assertThat(result).isDeepEqualTo(results.get(0)));
    }
}
