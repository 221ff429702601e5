package org.meander.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;

/**
 * A deck of water in made-up rock, with the lattice of the Norne field and about as many active cells. An inactive layer
 * splits it in two parts, which only the injector joins.
 */
final class FieldDeck {
    private static final Lattice CELLS = new Lattice(46, 112, 22);
    private static final int INACTIVE_LAYER = 3;

    private FieldDeck() {}

    /** Copies the deck to the temporary folder, and writes its rock beside it. */
    static Path write(Bench bench) throws IOException {
        Random random = new Random(1);
        double[] layers = random.doubles(CELLS.nz(), 2.5, 7).toArray();
        double[] logarithms = IntStream.range(0, CELLS.size())
                .mapToDouble(cell -> {
                    int k = CELLS.coordinate(cell, 2);
                    double trend =
                            Math.sin(CELLS.coordinate(cell, 0) / 4.0 + k) * Math.cos(CELLS.coordinate(cell, 1) / 9.0);
                    return layers[k] + trend + 0.5 * random.nextGaussian();
                })
                .toArray();
        Files.writeString(
                bench.file("field.grdecl"),
                array("ACTNUM", cell -> isActive(cell) ? "1" : "0")
                        + array("PERMX", cell -> number(Math.exp(logarithms[cell])))
                        + array("PORO", cell -> number(0.15 + 0.02 * logarithms[cell]))
                        + array("NTG", cell -> number(0.6 + 0.4 * random.nextDouble())));
        return Files.copy(bench.source("benchmarks/cases/field.DATA"), bench.file("field.DATA"));
    }

    /** Within an ellipse that lies askew on the map. */
    private static boolean isActive(int cell) {
        double along = (CELLS.coordinate(cell, 1) - 55.5) / 53;
        double across = (CELLS.coordinate(cell, 0) - 22.5 - 8 * along) / 12.85;
        return Math.hypot(along, across) < 1 && CELLS.coordinate(cell, 2) != INACTIVE_LAYER;
    }

    private static String array(String keyword, IntFunction<String> value) {
        return IntStream.range(0, CELLS.size())
                .mapToObj(cell -> (cell % 6 == 0 ? "\n " : " ") + value.apply(cell))
                .collect(Collectors.joining("", keyword, " /\n"));
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.8E", value);
    }
}
