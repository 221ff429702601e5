package org.meander.input.grdecl;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.algebra.Lattice;
import org.meander.input.text.Words;

/**
 * A deck or a GRDECL file: the arrays that were asked for, after all their edits, and the keywords in their order.
 *
 * <p>A needed array may turn out to depend on one that was skipped. Another pass then keeps that one too. So a large
 * deck costs the memory of what is asked for, and what is done to other arrays is no obstacle.
 */
public final class Deck {
    private static final int MOST_PASSES = 9;

    /** How much of a deck is read. */
    public enum Scope {
        /** Arrays, and the names of the keywords before the SUMMARY section. */
        ARRAYS,
        /** Also the records of the keywords that shape the grid. */
        GRID,
        /** Everything. A factor on TRANX or PORV counts as one on MULTX or MULTPV. */
        WHOLE
    }

    private final Path path;
    private final DeckParser parsed;

    private Deck(Path path, DeckParser parsed) {
        this.path = path;
        this.parsed = parsed;
    }

    /** Reads a file that must give its own size if anything depends on that. */
    public static Deck read(Path path, Set<String> arrays, Scope scope) {
        return read(path, arrays, scope, length -> null);
    }

    /**
     * Reads a file.
     *
     * @param arrays their {@linkplain Keywords#canonical usual names}
     * @param assumption gives the grid of a file without DIMENS, if it can, from the length of an array or from 0
     */
    public static Deck read(Path path, Set<String> arrays, Scope scope, IntFunction<@Nullable Lattice> assumption) {
        Set<String> needed = new HashSet<>(arrays);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            try (DeckText text = new DeckText(path)) {
                DeckParser parser = new DeckParser(text, needed, scope, new CellArrays(assumption));
                if (!needed.addAll(parser.parse())) {
                    return new Deck(path, parser);
                }
            }
        }
        throw new InputException(
                path + ": a property may come through " + (MOST_PASSES - 1) + " copies; copy it directly");
    }

    public Path path() {
        return path;
    }

    /** The text after TITLE, or nothing. */
    public String title() {
        return parsed.title();
    }

    /** The size that DIMENS or SPECGRID gives. */
    public Optional<Lattice> declaredCells() {
        return Optional.ofNullable(parsed.arrays().declared());
    }

    /** The size that had to be assumed for a box. */
    public Optional<Lattice> assumedCells() {
        return Optional.ofNullable(parsed.arrays().assumed());
    }

    public Lattice cells() {
        return declaredCells().orElseThrow(() -> error("it does not give its size; add DIMENS or SPECGRID"));
    }

    /** An array that was asked for, with NaN where it has no value. */
    public Optional<double[]> array(String name) {
        return Optional.ofNullable(parsed.arrays().get(name));
    }

    /** An array that was asked for, which must have a certain length if it is there. */
    public Optional<double[]> array(String name, long length) {
        Optional<double[]> array = array(name);
        if (array.isPresent() && array.get().length != length) {
            throw error(
                    name,
                    Words.brief(name) + " has " + array.get().length + " values, and the grid needs " + length
                            + "; check it and DIMENS");
        }
        return array;
    }

    /** The names of the arrays of cell properties, asked for or not. */
    public Set<String> properties() {
        return parsed.properties();
    }

    /** Every keyword whose records were read, and the first of any other name in each section. */
    public List<DeckKeyword> keywords() {
        return parsed.keywords();
    }

    public List<DeckKeyword> all(String name) {
        return keywords().stream()
                .filter(keyword -> keyword.name().equals(name))
                .toList();
    }

    /** The last keyword of a name before the schedule, which is the one that holds. */
    public Optional<DeckKeyword> last(String name) {
        return all(name).stream()
                .filter(keyword -> !keyword.section().equals("SCHEDULE"))
                .reduce((earlier, later) -> later);
    }

    public boolean has(String name) {
        return last(name).isPresent();
    }

    /** Where this reading of the text may not be a simulator's. */
    public List<String> warnings() {
        return parsed.warnings();
    }

    public InputException error(String problem) {
        return new InputException(path + ": " + problem);
    }

    /** An error at a keyword, or about the whole file if it has none of that name. */
    public InputException error(String keyword, String problem) {
        return last(keyword).map(found -> found.place().error(problem)).orElseGet(() -> error(problem));
    }
}
