package org.meander.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Whole processes on a deck, against OPM Flow's with its default tolerances and the same steps. */
record FlowRows(Bench bench, Table table, Path deck) {
    private static final double AGREEMENT_PERCENT = 1.5;

    void measure() throws IOException {
        String name = String.valueOf(deck.getFileName());
        importDeck();
        solve();
        double difference = difference();
        table.add("wells", List.of("Deck", "Largest difference from Flow, %"), List.of(name, difference));
        if (!(difference <= AGREEMENT_PERCENT)) {
            throw new IOException(name + ": the wells differ from Flow's by " + difference + " %");
        }
        table.compare("`run --fine`, " + name + ", against Flow", bench.pair(this::solve, this::flow));
        table.compare(
                "`import` and `run --fine`, " + name + ", against Flow",
                bench.pair(() -> importDeck() + solve(), this::flow));
    }

    private double importDeck() throws IOException {
        return bench.command(
                        Map.of(), bench.source("meander"), "import", deck, "--json", "--out", bench.file("deck.yaml"))
                .wallSeconds();
    }

    private double solve() throws IOException {
        return bench.meanderOnce(Map.of(), "run", bench.file("deck.yaml"), "--fine")
                .wallSeconds();
    }

    private double flow() throws IOException {
        return bench.execute(
                Map.of(),
                List.of(
                        "flow",
                        deck,
                        "--output-dir=" + bench.file("flow"),
                        "--enable-adaptive-time-stepping=false",
                        "--threads-per-process=" + Bench.THREADS));
    }

    /** That of the last solve, from a run of Flow that has converged. */
    private double difference() throws IOException {
        JsonNode percents = bench.command(
                        Map.of(), Peers.PYTHON, bench.source("benchmarks/peers/flow.py"), deck, bench.results())
                .json()
                .required(0);
        double largest = percents.isEmpty() ? Double.NaN : 0;
        for (JsonNode percent : percents) {
            largest = Math.max(largest, percent.asDouble());
        }
        return largest;
    }
}
