package org.meander.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.meander.benchmarks.Bench.Run;

/** The two coarse solvers against each other, and the multiscale basis as a preconditioner against multigrid. */
record SolverRows(Bench bench, Table table) {
    private static final int CELLS_PER_BLOCK = 3;

    void coarse() throws IOException {
        for (int side : new int[] {8, 10, 12, 16}) {
            Run direct = solve(side, "direct");
            Run gmres = solve(side, "gmres");
            double seconds = gmres.number("/seconds/query");
            table.add(
                    "coarse-solvers",
                    List.of(
                            "Blocks",
                            "Coarse unknowns of a step",
                            "`gmres`, s",
                            "`direct`, s",
                            "Ratio",
                            "Final maxima differ by"),
                    List.of(
                            side + "³",
                            Math.round(direct.number("/size/coarse") / 2),
                            seconds,
                            direct.number("/seconds/query"),
                            seconds / direct.number("/seconds/query"),
                            Math.abs(gmres.number("/final/max") / direct.number("/final/max") - 1)));
        }
    }

    /** Two steps in rough rock by the default method, whose sweep mends what a rough coarse solve leaves. */
    private Run solve(int side, String solver) throws IOException {
        int cells = CELLS_PER_BLOCK * side;
        return bench.meanderOnce(
                Map.of(),
                "run",
                bench.benchmarkCase("rough-3d"),
                "--unchecked",
                "--set",
                "domain.cells=" + List.of(cells, cells, cells),
                "--set",
                "domain.blocks=" + List.of(side, side, side),
                "--set",
                "time={end: 200000, steps: 2, slabs: 1}",
                "--set",
                "method={solver: " + solver + "}");
    }

    /** The corrections are a Krylov iteration on the fine equations, which the basis and its patches precondition. */
    void preconditioner() throws IOException {
        Path file = bench.benchmarkCase("rough-3d");
        int corrections = 3;
        Run run = bench.meanderOnce(
                Map.of(),
                "run",
                file,
                "--set",
                "method={layers: 1, coefficients: step, corrections: " + corrections + "}");
        table.add(
                "preconditioner",
                List.of("Iterations of a step", "L2 error, %", "Basis, s", "Iterating, s", "Multigrid, s"),
                List.of(
                        corrections,
                        run.number("/errors/l2_percent"),
                        run.number("/seconds/build"),
                        run.number("/seconds/query"),
                        bench.meander(Map.of(), "run", file, "--fine").number("/seconds/fine")));
    }
}
