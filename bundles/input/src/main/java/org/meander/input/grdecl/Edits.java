package org.meander.input.grdecl;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;
import org.meander.input.text.Words;

/** Applies the records of EQUALS, COPY, OPERATE and their kin to the arrays that are needed. */
final class Edits {
    private final CellArrays arrays;
    private final Set<String> needed;
    private final Set<String> lacking = new HashSet<>();
    private boolean multnumByDefault;

    Edits(CellArrays arrays, Set<String> needed) {
        this.arrays = arrays;
        this.needed = needed;
    }

    /** The arrays that were skipped, but on which a needed one turned out to depend. No edit is applied after one. */
    Set<String> lacking() {
        return lacking;
    }

    void gridOptions(DeckRecord record) {
        multnumByDefault = record.number(2, 0) > 0;
    }

    /** The array that a record changes. */
    static String target(DeckRecord record) {
        int most = switch (record.keyword()) {
            case "COPYBOX" -> 13;
            case "OPERATE" -> 11;
            default -> 8;
        };
        if (record.size() < 2 || record.anyGiven(most + 1, record.size())) {
            throw record.error("a record of " + record.keyword() + " has " + record.size() + " items; give from 2 to "
                    + most + " before its slash, and end the list with another");
        }
        return name(record, record.keyword().equals("COPY") || record.keyword().equals("COPYREG") ? 2 : 1);
    }

    /** The box of a record. If it gives none, that of the record before it holds, or else the one that BOX opened. */
    static @Nullable CellBox box(DeckRecord record, @Nullable CellBox before) {
        if (byRegion(record)) {
            return null;
        }
        int first = record.keyword().equals("OPERATE") || record.keyword().equals("COPYBOX") ? 2 : 3;
        return record.anyGiven(first, first + 5) ? new CellBox(record, first) : before;
    }

    private static boolean byRegion(DeckRecord record) {
        return record.keyword().endsWith("REG") || record.keyword().equals("OPERATER");
    }

    void apply(DeckRecord record, String target, @Nullable CellBox box) {
        if (!needed.contains(target) && !lacking.contains(target)) {
            return;
        }
        String source = switch (record.keyword()) {
            case "COPY", "COPYREG" -> name(record, 1);
            case "OPERATE" -> name(record, 9);
            case "OPERATER" -> name(record, 4);
            default -> target;
        };
        require(source);
        if (byRegion(record)) {
            List.of("MULTNUM", "FLUXNUM", regionArray(record)).forEach(this::require);
        }
        if (!lacking.isEmpty()) {
            return;
        }
        if (record.keyword().equals("COPYBOX")) {
            copyBox(record, target, box == null ? new CellBox(record, 2) : box);
            return;
        }
        Place place = record.place();
        DoubleBinaryOperator operation = operation(record);
        double[] from = record.keyword().startsWith("EQUAL")
                ? arrays.forWriting(target, box, place)
                : arrays.forReading(source, box, record);
        if (arrays.get(target) == null && box == null && record.keyword().equals("COPY")) {
            arrays.put(target, new double[from.length], place);
        }
        double[] to = arrays.forWriting(target, box, place);
        requireSameLength(record, source, from, target, to);
        int[] cells = arrays.cells(box, to, place);
        for (int cell : byRegion(record) ? inRegion(record, cells, target, to) : cells) {
            to[cell] = operation.applyAsDouble(to[cell], from[cell]);
        }
    }

    private void require(String name) {
        if (!needed.contains(name)) {
            lacking.add(name);
        }
    }

    private void copyBox(DeckRecord record, String target, CellBox from) {
        CellBox to = new CellBox(record, 8);
        double[] values = arrays.forReading(target, from, record);
        Lattice grid = arrays.grid(record.place());
        if (!from.shape(grid).equals(to.shape(grid))) {
            throw record.error("the two boxes of COPYBOX differ in size; correct one");
        }
        double[] copied = Arrays.stream(arrays.cells(from, values, record.place()))
                .mapToDouble(cell -> values[cell])
                .toArray();
        int[] cells = to.cells(grid);
        for (int at = 0; at < cells.length; at++) {
            values[cells[at]] = copied[at];
        }
    }

    private int[] inRegion(DeckRecord record, int[] cells, String target, double[] values) {
        String name = regionArray(record);
        double[] regions = arrays.forReading(name, null, record);
        requireSameLength(record, name, regions, target, values);
        int region = record.integer(record.keyword().equals("OPERATER") ? 2 : 3, 0, Integer.MAX_VALUE);
        return Arrays.stream(cells).filter(cell -> regions[cell] == region).toArray();
    }

    /** The default is FLUXNUM, as in Flow, unless GRIDOPTS asks for MULTNUM or the deck has no other. */
    private String regionArray(DeckRecord record) {
        if (record.keyword().equals("OPERATER")) {
            return record.word(7, "OPERNUM");
        }
        if (!record.given(4)) {
            boolean onlyMultnum = arrays.get("FLUXNUM") == null && arrays.get("MULTNUM") != null;
            return multnumByDefault || onlyMultnum ? "MULTNUM" : "FLUXNUM";
        }
        return switch (record.choice(4, "M", "F", "O")) {
            case "M" -> "MULTNUM";
            case "F" -> "FLUXNUM";
            default -> "OPERNUM";
        };
    }

    private static void requireSameLength(
            DeckRecord record, String one, double[] first, String other, double[] second) {
        if (first.length != second.length) {
            throw record.error(record.keyword() + " joins " + Words.brief(one) + " of " + first.length + " values and "
                    + Words.brief(other) + " of " + second.length + "; give each a value for every cell");
        }
    }

    /** The new value of a cell, from its old one and that of the source. */
    private static DoubleBinaryOperator operation(DeckRecord record) {
        return switch (record.keyword()) {
            case "COPY", "COPYREG" -> (old, x) -> x;
            case "OPERATE" -> function(record, 8);
            case "OPERATER" -> function(record, 3);
            default -> {
                double a = record.number(2);
                yield switch (record.keyword()) {
                    case "EQUALS", "EQUALREG" -> (old, x) -> a;
                    case "ADD", "ADDREG" -> (old, x) -> old + a;
                    case "MINVALUE" -> (old, x) -> Math.max(old, a);
                    case "MAXVALUE" -> (old, x) -> Math.min(old, a);
                    default -> (old, x) -> old * a;
                };
            }
        };
    }

    private static DoubleBinaryOperator function(DeckRecord record, int item) {
        double a = record.number(item + 2, 0);
        double b = record.number(item + 3, 0);
        return switch (record.word(item)) {
            case "MULTA" -> (old, x) -> a * x + b;
            case "POLY" -> (old, x) -> old + a * Math.pow(x, b);
            case "SLOG" -> (old, x) -> Math.pow(10, a + b * x);
            case "LOG10" -> (old, x) -> Math.log10(x);
            case "LOGE" -> (old, x) -> Math.log(x);
            case "INV" -> (old, x) -> 1 / x;
            case "MULTX" -> (old, x) -> a * x;
            case "ADDX" -> (old, x) -> a + x;
            case "COPY" -> (old, x) -> x;
            case "MAXLIM" -> (old, x) -> Math.min(a, x);
            case "MINLIM" -> (old, x) -> Math.max(a, x);
            case "MULTP" -> (old, x) -> a * Math.pow(x, b);
            case "ABS" -> (old, x) -> Math.abs(x);
            case "MULTIPLY" -> (old, x) -> old * x;
            default -> throw record.error(item, "is not a function that is known; correct it");
        };
    }

    private static String name(DeckRecord record, int item) {
        return Keywords.canonical(record.word(item));
    }
}
