package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.input.Setting;
import org.meander.engine.providers.Kind;
import org.meander.solver.direct.DirectSolver;

final class RoughSolvesTest {
    @ParameterizedTest
    @CsvSource({"slab, 0, exactly", "step, 0, exactly", "slab, 1, roughly", "step, 1, roughly"})
    void aCoarseSolveMayBeRoughOnlyIfCorrectionsFollow(
            String coefficients, int corrections, String expected, @TempDir Path folder) {
        Listening solver = new Listening(ConcurrentHashMap.newKeySet());
        Bench bench = new Bench(folder);
        bench.offer(Kind.SOLVER, "listening", solver);
        bench.run("method={solver: listening, layers: 1, coefficients: " + coefficients + ", corrections: "
                + corrections + "}");
        assertThat(solver.asked()).containsExactly(expected);
    }

    private record Listening(Set<String> asked) implements CoarseSolver {
        @Override
        public Prepared prepare(CoarseMatrix matrix, Setting method, Kernel kernel, Workers workers) {
            asked.add("exactly");
            return new DirectSolver().prepare(matrix, method, kernel, workers);
        }

        @Override
        public Prepared prepareRoughly(CoarseMatrix matrix, Setting method, Kernel kernel, Workers workers) {
            asked.add("roughly");
            return new DirectSolver().prepare(matrix, method, kernel, workers);
        }
    }
}
