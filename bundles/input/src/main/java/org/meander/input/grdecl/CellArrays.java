package org.meander.input.grdecl;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;
import org.meander.input.text.Limits;
import org.meander.input.text.Words;
import org.meander.support.input.Heap;

/** The arrays of a deck as far as it has been read. A cell that has no value yet holds NaN. */
final class CellArrays {
    /** The limit on values read or edited in a pass, which repeats and edits could multiply. */
    private static final long MOST_WORK = 4L * Limits.MOST_VALUES;

    /** These are not for cells, so no box applies to them. */
    private static final Set<String> UNBOXED = Keywords.names("COORD ZCORN DXV DYV DZV DEPTHZ");

    /** These may stop after any layer. */
    private static final Set<String> BY_LAYER = Keywords.names("DX DY DZ TOPS");

    /** Where these have no value yet, they take the one that is given for the top layer. */
    private static final Set<String> FROM_TOP = Keywords.names("PERMX PERMY PERMZ PORO");

    private static final Set<String> ONE_BY_DEFAULT =
            Keywords.names("ACTNUM NTG MULTNUM FIPNUM SATNUM PVTNUM EQLNUM ROCKNUM");

    private final Map<String, double[]> arrays = new HashMap<>();
    private final Map<String, double[]> gridMultipliers = new HashMap<>();
    private final IntFunction<@Nullable Lattice> assumption;
    private @Nullable Lattice declared;
    private @Nullable Lattice assumed;
    private boolean assumedForBox;
    private long work;

    /** Takes what gives the grid of a file without DIMENS, from the length of an array of it or from 0. */
    CellArrays(IntFunction<@Nullable Lattice> assumption) {
        this.assumption = assumption;
    }

    void declare(DeckRecord record) {
        double count = 1;
        for (int item = 1; item <= 3; item++) {
            count *= record.integer(item, 1, Limits.MOST_VALUES);
        }
        if (count > Limits.MOST_VALUES) {
            throw record.error(record.keyword() + " gives more than the limit of " + Limits.MOST_VALUES
                    + " cells; cut out the part that you need");
        }
        Lattice cells = Lattice.of(axis -> (int) record.number(axis + 1));
        if (declared != null && !declared.equals(cells)) {
            throw record.error(record.keyword() + " differs from the size that is given before it; correct one");
        }
        declared = cells;
    }

    /** The grid that DIMENS or SPECGRID gives. */
    @Nullable
    Lattice declared() {
        return declared;
    }

    /** The grid on which a box was laid in a file that gives none. */
    @Nullable
    Lattice assumed() {
        return assumedForBox ? assumed : null;
    }

    Lattice grid(Place place) {
        if (declared != null) {
            return declared;
        }
        if (assumed == null) {
            assumed = assumption.apply(arrays.values().stream()
                    .mapToInt(array -> array.length)
                    .max()
                    .orElse(0));
        }
        if (assumed == null) {
            throw place.error("this needs the size of the file's grid; give it with DIMENS before this line");
        }
        return assumed;
    }

    double @Nullable [] get(String name) {
        return arrays.get(name);
    }

    /** How many values an array should have, or 0 if that is not known. */
    int expected(String name, @Nullable CellBox box) {
        Lattice grid = declared != null ? declared : assumption.apply(0);
        return grid == null || box != null || UNBOXED.contains(name) ? 0 : grid.size();
    }

    /** Takes the data of an array's keyword, in which NaN leaves a cell as it is. */
    void assign(String name, double[] values, @Nullable CellBox box, Place place) {
        count(values.length, place);
        if (box == null || UNBOXED.contains(name)) {
            double[] old = arrays.get(name);
            for (int cell = 0; cell < values.length; cell++) {
                if (Double.isNaN(values[cell])) {
                    values[cell] = old != null && cell < old.length ? old[cell] : fallback(name);
                }
            }
            if (old != null && old.length > values.length && BY_LAYER.contains(name)) {
                System.arraycopy(values, 0, old, 0, values.length);
            } else {
                put(name, values, place);
            }
        } else {
            assignInBox(name, values, box, place);
        }
        if (FROM_TOP.contains(name) && (declared != null || assumed != null)) {
            double[] all = arrays.getOrDefault(name, values);
            int plane = grid(place).stride(2);
            count(box == null ? 0 : all.length / 8, place);
            for (int cell = plane; cell < all.length; cell++) {
                all[cell] = Double.isNaN(all[cell]) ? all[cell % plane] : all[cell];
            }
        }
    }

    private void assignInBox(String name, double[] values, CellBox box, Place place) {
        double[] all = forWriting(name, box, place);
        int[] cells = cells(box, all, place);
        boolean layers = BY_LAYER.contains(name)
                && values.length % box.shape(grid(place)).stride(2) == 0;
        if (values.length > cells.length || (values.length < cells.length && !layers)) {
            throw place.error(name + " has " + values.length + " values, and the BOX of "
                    + box.record().place().brief() + " has " + cells.length + " cells; correct one, or end the box"
                    + " with ENDBOX");
        }
        for (int at = 0; at < values.length; at++) {
            all[cells[at]] = Double.isNaN(values[at]) ? all[cells[at]] : values[at];
        }
    }

    /** An array that must have been given, or have a default. */
    double[] forReading(String name, @Nullable CellBox box, DeckRecord edit) {
        if (!arrays.containsKey(name) && Double.isNaN(fallback(name))) {
            throw edit.error(
                    edit.keyword() + " uses " + Words.brief(name) + " before it is given; put that array first");
        }
        return forWriting(name, box, edit.place());
    }

    /** An array, which is made if it is new. If there is a box, it covers the grid. */
    double[] forWriting(String name, @Nullable CellBox box, Place place) {
        double[] old = arrays.get(name);
        if (old != null && box == null && (declared == null || !BY_LAYER.contains(name))) {
            return old;
        }
        int size = grid(place).size();
        if (old != null && old.length == size) {
            return old;
        }
        if (old != null && (old.length > size || !BY_LAYER.contains(name))) {
            throw place.error(Words.brief(name) + " has " + old.length + " values, and the grid has " + size
                    + " cells; check the array, and give the file's own size with DIMENS");
        }
        Limits.requireValues(size, place::error);
        count(size, place);
        double[] values = Arrays.copyOf(old == null ? new double[0] : old, size);
        Arrays.fill(values, old == null ? 0 : old.length, size, fallback(name));
        put(name, values, place);
        return values;
    }

    /** The cells of an array that lie in a box. With no box they are all, whatever the grid. */
    int[] cells(@Nullable CellBox box, double[] array, Place place) {
        assumedForBox |= box != null && declared == null;
        int[] cells = box == null ? IntStream.range(0, array.length).toArray() : box.cells(grid(place));
        count(cells.length, place);
        return cells;
    }

    void put(String name, double[] values, Place place) {
        arrays.put(name, values);
        double all = arrays.values().stream().mapToDouble(array -> array.length).sum();
        Heap.require(16 * all, "the arrays up to here", "cut out the part that you need", place::error);
    }

    /** Multipliers of the EDIT section start from 1, and then multiply those of the GRID section. */
    void beginEdit() {
        for (String name : Keywords.MULTIPLIERS) {
            double[] values = arrays.remove(name);
            if (values != null) {
                gridMultipliers.put(name, values);
            }
        }
    }

    void endEdit() {
        gridMultipliers.forEach((name, before) -> arrays.merge(name, before, (edited, unused) -> {
            // An array of the wrong length stays so, and is refused by whoever uses it.
            double[] product = Arrays.copyOf(before, Math.min(before.length, edited.length));
            Arrays.setAll(product, cell -> before[cell] * edited[cell]);
            return product;
        }));
        gridMultipliers.clear();
    }

    private static double fallback(String name) {
        return Keywords.MULTIPLIERS.contains(name) || ONE_BY_DEFAULT.contains(name) ? 1 : Double.NaN;
    }

    private void count(long values, Place place) {
        work += values;
        if (work > MOST_WORK) {
            throw place.error("a file may set " + MOST_WORK + " values in all; remove repeated arrays and edits");
        }
    }
}
