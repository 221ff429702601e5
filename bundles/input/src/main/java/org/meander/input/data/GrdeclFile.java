package org.meander.input.data;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.Progress;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.CellCorners;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.input.grdecl.Deck;
import org.meander.input.grdecl.DeckGrid;
import org.meander.input.grdecl.DeckKeyword;
import org.meander.input.grdecl.Keywords;
import org.meander.input.text.Limits;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;

/** Takes one property, or the grid, from a GRDECL file, and says what else in the file the case does not use. */
public final class GrdeclFile {
    private static final String ACTIVE = "ACTNUM";
    private static final Set<String> FACTORS = Keywords.names("NTG MULTFLT MULTREGT MULTREGP");

    /** In a simulator these replace what follows from the rock and the grid. */
    private static final Set<String> OVERRIDES =
            Keywords.names("TRANX TRANY TRANZ PORV NNC EDITNNC MINPV MINPVV RADIAL SPIDER");

    private final Deck deck;
    private final String name;
    private final Progress progress;

    private GrdeclFile(Deck deck, String name, Progress progress) {
        this.deck = deck;
        this.name = name;
        this.progress = progress;
    }

    /** Whether a text file starts with a keyword and has a slash that ends a record. */
    static boolean recognises(Path path) {
        try (TextFile file = TextFile.open(path)) {
            boolean started = false;
            for (String line = file.next(); line != null; line = file.next()) {
                String text = line.substring(0, (line + "--").indexOf("--")).strip();
                if (!started
                        && !text.isEmpty()
                        && !text.matches("(?s)[A-Za-z][\\w-]*(\\s+[-+.\\d'].*)?")
                        && !Keywords.isKnown(text.split("\\s", 2)[0])) {
                    return false;
                }
                if (text.endsWith("/") || text.startsWith("/ ") || (started && text.contains(" / "))) {
                    return true;
                }
                started |= !text.isEmpty();
            }
            return false;
        }
    }

    /** The cells of a grid given as {@code {file: PATH}}. */
    public static CellCorners corners(Setting setting, Progress progress) {
        Setting file = setting.allowOnly(List.of("file")).get("file");
        Limits.fileSize(file.path(), file::error);
        Deck deck = Deck.read(file.path(), DeckGrid.ARRAYS, Deck.Scope.GRID);
        DeckGrid grid = new DeckGrid(deck, 1);
        grid.refusePinchOuts(new BitSet());
        new GrdeclFile(deck, "", progress).warnOfOverrides(Set.of("NNC"));
        return grid.corners();
    }

    /** Reads the array that the field's keyword names, or the only one if that is absent. */
    static DataArray read(Path path, Setting field, Grid grid, Progress progress) {
        Setting keyword = field.get("keyword");
        IntFunction<@Nullable Lattice> assumption = length -> assumedGrid(field, grid.cells(), length);
        String name = keyword.present()
                ? Keywords.canonical(keyword.text().strip().toUpperCase(Locale.ROOT))
                : onlyArray(Deck.read(path, Set.of(), Deck.Scope.ARRAYS), keyword);
        Deck deck = Deck.read(path, Set.copyOf(List.of(name, ACTIVE)), Deck.Scope.ARRAYS, assumption);
        double[] values =
                deck.array(name).orElseThrow(() -> keyword.error(path + " has no such array; " + listing(deck)));
        IntPredicate used = usedCells(field, grid, values.length);
        long unset = IntStream.range(0, values.length)
                .filter(cell -> Double.isNaN(values[cell]) && used.test(cell))
                .count();
        if (unset > 0) {
            throw deck.error(Words.brief(name) + " has no value in " + unset + " cells, which lie outside its boxes"
                    + " or are defaulted; give them one, or leave them out with domain.active");
        }
        GrdeclFile file = new GrdeclFile(deck, name, progress);
        file.noteUnused(field, grid);
        file.warnOfOverrides(Set.of());
        List<Integer> shape = deck.declaredCells()
                .map(cells -> List.of(cells.nz(), cells.ny(), cells.nx()))
                .orElse(List.of());
        return new DataArray(values, shape, false, "");
    }

    /** A file without DIMENS is taken to have the case's cells, or as many layers of them as its arrays hold. */
    private static @Nullable Lattice assumedGrid(Setting field, Lattice cells, int length) {
        if (isReordered(field)) {
            return null;
        }
        if (!field.get("layer").present()) {
            return cells;
        }
        return length > 0 && length % cells.size() == 0
                ? new Lattice(cells.nx(), cells.ny(), length / cells.size())
                : null;
    }

    private static boolean isReordered(Setting field) {
        Setting order = field.get("order");
        return order.present() && !"zyx".endsWith(Words.fold(order.text()));
    }

    /** Which places of an array become active cells of the case. All may, if it is not laid on them one for one. */
    private static IntPredicate usedCells(Setting field, Grid grid, int length) {
        int count = grid.cells().size();
        if (isReordered(field) || length % count != 0) {
            return place -> true;
        }
        int layer = field.get("layer").integer(1, Integer.MAX_VALUE, 1) - 1;
        return place -> place / count == layer && grid.active(place % count);
    }

    private static String onlyArray(Deck deck, Setting keyword) {
        if (deck.properties().size() != 1) {
            throw keyword.error("name the array to read from " + deck.path() + "; " + listing(deck));
        }
        return deck.properties().iterator().next();
    }

    private static String listing(Deck deck) {
        return deck.properties().isEmpty()
                ? "it holds no GRDECL arrays, so for a table or a list leave the keyword out"
                : "it holds "
                        + deck.properties().stream().limit(40).map(Words::brief).collect(Collectors.joining(", "));
    }

    private void noteUnused(Setting field, Grid grid) {
        String file = field.get("file").text();
        deck.assumedCells()
                .ifPresent(cells -> note("it has no DIMENS, so its boxes are laid on " + cells.nx() + " x " + cells.ny()
                        + " x " + cells.nz() + " cells."));
        if (name.equals(ACTIVE)) {
            return;
        }
        double[] flags = deck.array(ACTIVE).orElse(new double[0]);
        IntPredicate used = usedCells(field, grid, flags.length);
        long kept = IntStream.range(0, flags.length)
                .filter(cell -> flags[cell] == 0 && used.test(cell))
                .count();
        if (kept > 0 && !(isReordered(field) && grid.hasHoles())) {
            String layer = field.get("layer").present()
                    ? ", layer: " + field.get("layer").text()
                    : "";
            warn("ACTNUM marks " + kept + " cells inactive, but the case solves in them. To leave them out, give"
                    + " domain.active: {file: " + file + ", keyword: ACTNUM" + layer + "}.");
        }
        String geometry = found(Keywords.GEOMETRY::contains);
        // A case that lays its own holes in equal cells from the origin has a geometry, but not the file's.
        if (!geometry.isEmpty() && (grid.geometry() == null || (grid.hasEqualCells() && grid.corner(0, 2) == 0))) {
            note("corner-point and other geometry is ignored (" + geometry + ") unless domain.grid names the file, as"
                    + " in domain.grid: {file: " + file + "}.");
        }
        String factors = found(other -> Keywords.MULTIPLIERS.contains(other) || FACTORS.contains(other));
        if (!factors.isEmpty() && !Keywords.MULTIPLIERS.contains(name)) {
            note("multipliers are not applied (" + factors + ") to " + Words.brief(name) + ". The key"
                    + " conductivity.multipliers takes MULTX, MULTY and MULTZ, and 'meander import' takes NTG too.");
        }
    }

    private void warnOfOverrides(Set<String> settled) {
        deck.warnings().forEach(progress::warn);
        String overrides = found(other -> OVERRIDES.contains(other) && !settled.contains(other));
        if (!overrides.isEmpty()) {
            warn("the case does not use its " + overrides + ", so a simulator that reads this file has other cells or"
                    + " other flow between them. 'meander import' takes MINPV, and factors on TRANX and PORV.");
        }
    }

    /** The names of a kind in the file, but for the one that is read. */
    private String found(Predicate<String> kind) {
        return deck.keywords().stream()
                .map(DeckKeyword::name)
                .filter(other -> kind.test(other) && !other.equals(name))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private void note(String text) {
        progress.note(deck.path().getFileName() + ": " + text);
    }

    private void warn(String text) {
        progress.warn(deck.path().getFileName() + ": " + text);
    }
}
