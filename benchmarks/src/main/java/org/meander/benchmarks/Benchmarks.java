package org.meander.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}. */
@Command(name = "benchmarks/run", description = "Measures Meander beside SuperLU, CHOLMOD, hypre and OPM Flow.")
public final class Benchmarks implements Callable<Integer> {
    /** Rows of the table that are measured together. */
    enum Group {
        KERNEL,
        FINE,
        FLOW,
        GRIDS,
        HEAPS,
        SOLVERS,
        PRECONDITIONER,
        RELEASE,
        LOCAL,
        BUILD,
        QUERY,
        MODELS,
        THREADS,
        PARAMETERS,
        SCALING,
        STARTUP,
        TRADEOFF,
        ACCURACY,
        PROFILE,
        ESTIMATES
    }

    @Parameters(paramLabel = "GROUP", description = "Any of ${COMPLETION-CANDIDATES}, in any case. Default: all.")
    private List<Group> chosen = List.of();

    @Option(names = "--out", paramLabel = "DIR", description = "Default: benchmarks/target/results.")
    private @Nullable Path out;

    @Option(
            names = "--reference",
            paramLabel = "SCRIPT",
            description = "A Python script that takes the place of the SuperLU driver. It is given a case file, and"
                    + " prints JSON with seconds.solve and final.max.")
    private @Nullable Path reference;

    @Option(
            names = "--wells",
            paramLabel = "CASE",
            description = "The case whose builds the group models measures. Default: that of the tutorial on wells.")
    private @Nullable Path wells;

    @Option(
            names = "--deck",
            paramLabel = "DECK",
            description = "The deck of the group flow. Default: a made-up field.")
    private @Nullable Path deck;

    @Option(names = "--repeats", paramLabel = "N", description = "Short runs are made N times. Default: 3.")
    private int repeats = 3;

    @Option(names = "--help", usageHelp = true, description = "Show this text.")
    @SuppressWarnings("UnusedVariable") // picocli reads it.
    private boolean help;

    private Benchmarks() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    /** A group that fails is named, and the others still run. */
    @Override
    public Integer call() throws IOException {
        Path root = Path.of(System.getProperty("meander.root"));
        Path folder = Files.createDirectories(out == null ? root.resolve("benchmarks/target/results") : out);
        Table table = new Table(folder);
        Set<Group> failed = EnumSet.noneOf(Group.class);
        try (Bench bench = new Bench(root, Math.max(1, repeats))) {
            Peers peers = new Peers(bench, reference);
            for (Group group : chosen.isEmpty() ? List.of(Group.values()) : chosen) {
                try {
                    measure(group, bench, peers, table);
                } catch (IOException failure) {
                    System.err.println(group + " failed: " + failure.getMessage());
                    failed.add(group);
                }
            }
        }
        System.out.println(table.markdown());
        System.err.println("Results are in " + folder + (failed.isEmpty() ? "" : "; these groups failed: " + failed));
        return failed.isEmpty() ? 0 : 1;
    }

    private void measure(Group group, Bench bench, Peers peers, Table table) throws IOException {
        switch (group) {
            case KERNEL -> KernelRows.measure(table, bench.repeats());
            case FINE -> new SolveRows(bench, peers, table).fine();
            case FLOW ->
                new FlowRows(bench, table, deck == null ? FieldDeck.write(bench) : deck.toAbsolutePath()).measure();
            case GRIDS -> new GridRows(bench, peers, table).measure();
            case HEAPS -> new HeapRows(bench, table).measure();
            case SOLVERS -> new SolverRows(bench, table).coarse();
            case PRECONDITIONER -> new SolverRows(bench, table).preconditioner();
            case RELEASE -> new ReleaseRows(bench, table).measure();
            case LOCAL -> new SolveRows(bench, peers, table).timeToAccuracy();
            case BUILD -> new SolveRows(bench, peers, table).builds();
            case QUERY -> new QueryRows(bench, peers, table).large();
            case MODELS ->
                new ModelRows(bench, table, wells == null ? bench.example("tutorials/wells") : wells.toAbsolutePath())
                        .measure();
            case THREADS -> new ThreadRows(bench, table).measure();
            case PARAMETERS -> new ParameterRows(bench, table).measure();
            case SCALING -> new ScalingRows(bench, table).sizes();
            case STARTUP -> BareFelix.compare(bench, table);
            case TRADEOFF -> new QueryRows(bench, peers, table).tradeoff();
            case ACCURACY -> new AccuracyRows(bench, table).measure();
            case PROFILE -> new ProfileRows(bench, table).measure();
            case ESTIMATES -> new EstimateRows(bench, table).measure();
        }
    }
}
