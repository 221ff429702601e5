package org.meander.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.meander.api.Workers;
import org.meander.api.method.Tools;
import org.meander.kernel.ejml.EjmlKernel;
import org.meander.numerics.fine.FineSolver;
import org.meander.scheme.euler.ImplicitEuler;
import org.meander.testkit.OutsideTools;

/** The peers must solve the problem that Meander solves, or their times mean nothing. */
class PeersTest {
    private static final String CASE = """
            domain: {size: [1, 2, 1], cells: [8, 6, 4], blocks: [2, 2, 2]}
            time: {end: 0.1, steps: 6, slabs: 2}
            conductivity:
              background: 1 + x
              channels: [{value: 1000, box: [[0.1, 0.4], [0.3, 1.7], [0.2, 0.6]], move: {by: [0.125, 0, 0], every: 0.04}}]
            source: x*y*t
            """;

    private Bench bench;
    private Path file;
    private double expected;

    @BeforeEach
    void solveWithMeander() throws IOException {
        bench = new Bench(Path.of(System.getProperty("meander.root")), 1);
        file = Files.writeString(bench.file("case.yaml"), CASE);
        FineSystems systems = FineSystems.of(file);
        FineSolver fine =
                new FineSolver(systems.problem(), new Tools(new ImplicitEuler(), new EjmlKernel(), Workers.SERIAL));
        for (int step = 0; step < systems.steps(); step++) {
            expected = Arrays.stream(fine.next()).max().orElseThrow();
        }
    }

    @AfterEach
    void removeFiles() throws IOException {
        bench.close();
    }

    @Test
    void superLuAgrees() throws IOException {
        OutsideTools.require(succeeds(Peers.PYTHON, "-c", "import scipy"), "SciPy");
        assertThat(new Peers(bench, null).superLu(file).number("/final/max"))
                .isCloseTo(expected, withinPercentage(1e-8));
    }

    @Test
    void cholmodAgrees() throws IOException {
        OutsideTools.require(Files.exists(Path.of("/usr/include/suitesparse/cholmod.h")), "libsuitesparse-dev");
        assertThat(new Peers(bench, null).cholmod(file).number("/final/max"))
                .isCloseTo(expected, withinPercentage(1e-8));
    }

    @Test
    void hypreAgrees() throws IOException {
        OutsideTools.require(Files.exists(Path.of("/usr/include/hypre/HYPRE.h")), "libhypre-dev");
        assertThat(new Peers(bench, null).hypre(file, 0.25).number("/final/max"))
                .isCloseTo(expected, withinPercentage(1e-5));
    }

    private boolean succeeds(Object... command) {
        try {
            bench.command(Map.of(), command);
            return true;
        } catch (IOException failure) {
            return false;
        }
    }
}
