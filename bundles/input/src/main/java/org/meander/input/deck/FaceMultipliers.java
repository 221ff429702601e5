package org.meander.input.deck;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.input.grdecl.CellBox;
import org.meander.input.grdecl.Deck;
import org.meander.input.grdecl.DeckKeyword;
import org.meander.input.grdecl.DeckRecord;

/** Gathers MULTX, MULTX− and the faults along each axis into one factor on each cell's high face. */
final class FaceMultipliers {
    private FaceMultipliers() {}

    static List<double[]> of(Deck deck, Rock rock) {
        Lattice cells = deck.cells();
        List<double[]> factors = IntStream.range(0, 3)
                .mapToObj(axis -> rock.orOne("MULT" + "XYZ".charAt(axis)))
                .toList();
        for (int axis = 0; axis < 3; axis++) {
            double[] onLowFace = rock.orOne("MULT" + "XYZ".charAt(axis) + "-");
            for (int cell : rock.activeCells().toArray()) {
                multiply(factors, cells, cell, axis, false, onLowFace[cell]);
            }
        }
        List<DeckRecord> segments = deck.all("FAULTS").stream()
                .flatMap(keyword -> keyword.records().stream())
                .toList();
        Map<String, Double> faults = faultFactors(deck, segments);
        for (DeckRecord segment : segments) {
            double factor = faults.getOrDefault(segment.word(1), 1.0);
            if (factor == 1) {
                continue;
            }
            String face = segment.word(8);
            if (!face.matches("[XYZIJK][-+]?")) {
                throw segment.error(8, "is not a face; use X, Y or Z, with a minus for the low one");
            }
            for (int cell : new CellBox(segment, 2).cells(cells)) {
                multiply(factors, cells, cell, "XYZIJK".indexOf(face.charAt(0)) % 3, !face.endsWith("-"), factor);
            }
        }
        return factors;
    }

    private static void multiply(List<double[]> factors, Lattice cells, int cell, int axis, boolean high, double by) {
        if (high || cells.coordinate(cell, axis) > 0) {
            factors.get(axis)[high ? cell : cell - cells.stride(axis)] *= by;
        }
    }

    /** Within a section a fault's last factor holds, and that of EDIT multiplies that of GRID. */
    private static Map<String, Double> faultFactors(Deck deck, List<DeckRecord> segments) {
        List<String> names =
                segments.stream().map(segment -> segment.word(1)).distinct().toList();
        Map<String, Map<String, Double>> sections = new TreeMap<>();
        for (DeckKeyword keyword : deck.all("MULTFLT")) {
            for (DeckRecord record : keyword.section().equals("SCHEDULE") ? List.<DeckRecord>of() : keyword.records()) {
                List<String> matching = names.stream()
                        .filter(name -> NamePattern.matches(record.word(1), name))
                        .toList();
                if (matching.isEmpty()) {
                    throw record.error(1, "is no fault of FAULTS; correct the name");
                }
                if (record.number(2) < 0) {
                    throw record.error(2, "is negative; correct it");
                }
                Map<String, Double> section = sections.computeIfAbsent(keyword.section(), name -> new HashMap<>());
                matching.forEach(name -> section.put(name, record.number(2)));
            }
        }
        Map<String, Double> factors = new HashMap<>();
        sections.values()
                .forEach(section -> section.forEach((name, factor) -> factors.merge(name, factor, (a, b) -> a * b)));
        return factors;
    }
}
