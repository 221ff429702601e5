package org.meander.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Box;
import org.meander.benchmarks.Table.Target;
import org.meander.numerics.algebra.Dissection;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link KernelBenchmark}, and compares the kernels with each other and with the dense product. */
final class KernelRows {
    private KernelRows() {}

    private record Call(String name, String nodes, String kernel) {}

    static void measure(Table table) throws IOException {
        Map<Call, Double> milliseconds = new HashMap<>();
        for (RunResult result : run()) {
            BenchmarkParams parameters = result.getParams();
            String name = parameters.getBenchmark().replaceAll(".*\\.", "");
            Call call = new Call(name, Objects.toString(parameters.getParam("nodes"), ""), parameters.getParam("name"));
            double score = result.getPrimaryResult().getScore();
            milliseconds.put(call, score);
            table.add(
                    "kernels",
                    List.of("Call", "Nodes", "Kernel", "ms", "Standard deviation, ms"),
                    List.of(
                            name,
                            call.nodes(),
                            call.kernel(),
                            score,
                            result.getPrimaryResult().getStatistics().getStandardDeviation()));
        }
        double product = Objects.requireNonNull(milliseconds.get(new Call("product", "", "simd")));
        double denseRate = 2 * Math.pow(KernelBenchmark.DENSE_SIZE, 3) / product / 1e6;
        for (String nodes : milliseconds.keySet().stream()
                .map(Call::nodes)
                .filter(text -> !text.isEmpty())
                .distinct()
                .sorted()
                .toList()) {
            Lattice lattice = KernelBenchmark.lattice(nodes);
            double megaflops = 4e-6 * KernelBenchmark.RIGHT_SIDES * entries(Dissection.of(lattice, 1, 1), lattice);
            double simd = megaflops / Objects.requireNonNull(milliseconds.get(new Call("solve", nodes, "simd")));
            double ejml = megaflops / Objects.requireNonNull(milliseconds.get(new Call("solve", nodes, "ejml")));
            String work = "Patch solve, " + nodes + " nodes, against ";
            table.compare(work + "`ejml`", simd, ejml, "GFlop/s", Target.atLeast(5));
            table.compare(work + "the dense product", simd, denseRate, "GFlop/s", Target.atLeast(0.4));
        }
    }

    private static List<RunResult> run() throws IOException {
        System.err.println("  JMH");
        try {
            return List.copyOf(new Runner(new OptionsBuilder()
                            .include(KernelBenchmark.class.getName())
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .run());
        } catch (RunnerException failure) {
            throw new IOException(failure);
        }
    }

    /** The entries of the Cholesky factor under a complete dissection, so that padding earns a kernel no credit. */
    static long entries(Dissection node, Lattice nodes) {
        Box box = node.box();
        Lattice withRim =
                Lattice.of(axis -> Math.min(nodes.extent(axis), box.high(axis) + 1) - Math.max(0, box.low(axis) - 1));
        long pivots = node.separator().extent().size();
        long entries = pivots * (pivots + 1) / 2
                + pivots * (withRim.size() - box.extent().size());
        return entries
                + node.parts().stream().mapToLong(part -> entries(part, nodes)).sum();
    }
}
