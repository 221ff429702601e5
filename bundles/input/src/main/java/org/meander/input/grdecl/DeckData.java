package org.meander.input.grdecl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.input.grdecl.Keywords.Form;
import org.meander.input.text.Limits;
import org.meander.input.text.Numerals;
import org.meander.input.text.Words;
import org.meander.support.input.Heap;

/**
 * Reads the data of one keyword, as records or as an array.
 *
 * <p>ECLIPSE takes whatever follows a keyword on its line for a remark. Other programs write data there, so that is read
 * where it can be nothing but data.
 */
final class DeckData {
    /** As many as a case may have steps. */
    private static final int LONGEST_RECORD = 1_000_000;

    private final DeckText text;
    private final DeckLine start;
    private final String name;
    private final Form form;
    private boolean inline;
    private boolean commasSeparate;

    DeckData(DeckText text, DeckLine start, String name, Form form) {
        this.text = text;
        this.start = start;
        this.name = name;
        this.form = form;
        inline = switch (form) {
            case ARRAY, UNKNOWN, TABLES -> start.restIsNumbers();
            case RECORD -> start.restIsNumbers() || start.restIsRecord() || isBareSlash(start);
            case MNEMONICS -> start.closed();
            default -> start.restIsRecord();
        };
    }

    private static boolean isBareSlash(DeckLine line) {
        return line.closed() && line.rest().isEmpty();
    }

    /** Whether data start on the keyword's own line. Ask before reading. */
    boolean startsInline() {
        return inline;
    }

    /** Whether the data start with a number. Ask before reading. */
    boolean startsWithNumber() {
        DeckLine next = inline ? null : text.peek();
        return inline
                || (next != null
                        && !next.items().isEmpty()
                        && DeckLine.isNumber(next.items().get(0)));
    }

    /** The next record of a keyword whose form has records, or null after its last. */
    @Nullable
    DeckRecord nextRecord() {
        if (form == Form.TABLES && !inline) {
            DeckLine next = text.peek();
            return next == null || !next.word().isEmpty() ? null : record();
        }
        DeckRecord record = record();
        return record.size() == 0 && form != Form.TABLES ? null : record;
    }

    /** The items up to the next slash. */
    DeckRecord record() {
        List<String> items = new ArrayList<>();
        Place place = null;
        DeckLine line;
        do {
            boolean first = inline;
            line = nextLine();
            if (line == null || (!first && isAnotherKeyword(line))) {
                throw (line == null ? text.place() : line.place())
                        .error(name + " is not closed; end each record with a slash, and a list of records with"
                                + " another");
            }
            place = place == null ? line.place() : place;
            for (String item : first ? line.rest() : line.items()) {
                addItem(item, items, line.place());
            }
        } while (!line.closed());
        return new DeckRecord(name, items, place);
    }

    /** Passes over a record of any length and content. */
    void skipRecord() {
        boolean closed = inline;
        while (!closed) {
            DeckLine line = text.next();
            closed = line == null || line.closed();
        }
    }

    /** Passes over a list, up to its empty record or, if that was left out, the next keyword. */
    void skipList() {
        boolean between = true;
        for (DeckLine line = text.peek(); line != null && !isAnotherKeyword(line); line = text.peek()) {
            text.next();
            if (between && line.items().isEmpty() && line.closed()) {
                return;
            }
            between = line.closed();
        }
    }

    private boolean isAnotherKeyword(DeckLine line) {
        Form other = Keywords.form(line.word());
        return other != Form.UNKNOWN
                && !line.closed()
                && line.items().size() == 1
                && !(form == Form.EDIT && other == Form.ARRAY);
    }

    private void addItem(String item, List<String> items, Place place) {
        int star = item.indexOf('*');
        boolean repeat = star >= 0 && item.substring(0, star).chars().allMatch(Character::isDigit);
        // A star before letters is the name of a list of wells.
        if (!repeat || (star == 0 && item.length() > 1)) {
            star = -1;
        }
        double count = star <= 0 ? 1 : repeats(item, star, place);
        if (items.size() + count > LONGEST_RECORD) {
            throw place.error("a record of " + name + " is limited to " + LONGEST_RECORD
                    + " items; check its repeat counts and its slash");
        }
        Heap.require(100 * (items.size() + count), "the items of " + name, "check its slash", place::error);
        items.addAll(Collections.nCopies((int) count, DeckLine.unquote(item.substring(star + 1))));
    }

    /**
     * The numbers up to the next slash, with NaN for those that are defaulted.
     *
     * @param expected the count that shows numbers on the keyword's line to be a remark; 0 if it is not known
     */
    double[] array(int expected) {
        double[] values = new double[256];
        int size = 0;
        int onKeywordLine = 0;
        DeckLine line;
        do {
            boolean first = inline;
            line = nextLine();
            if (line == null) {
                throw text.place()
                        .error(name + " ends after " + size + " values with no slash; add one, if the file is"
                                + " complete");
            }
            Place place = line.place();
            for (String item : first ? line.rest() : line.items()) {
                int star = item.indexOf('*');
                double count = star <= 0 ? 1 : repeats(item, star, place);
                double value = star == item.length() - 1 ? Double.NaN : number(item, star, place);
                if (size + count > values.length) {
                    Limits.requireValues(size + count, problem -> inArray(place, problem));
                    values = Arrays.copyOf(
                            values, (int) Math.min(Limits.MOST_VALUES, Math.max(size + count, 1.5 * size)));
                }
                Arrays.fill(values, size, size + (int) count, value);
                size += (int) count;
            }
            onKeywordLine = first ? size : onKeywordLine;
        } while (!line.closed());
        return Arrays.copyOfRange(values, expected > 0 && size - onKeywordLine == expected ? onKeywordLine : 0, size);
    }

    private double number(String item, int star, Place place) {
        double value = Numerals.parse(item.substring(star + 1))
                .orElseThrow(() -> inArray(
                        place,
                        Words.quote(item) + " is not a number; correct it, or end the array with a slash before it"));
        // NaN stands for a default here, which would hide one in the file.
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }

    private double repeats(String item, int star, Place place) {
        String digits = item.substring(0, star);
        double count = digits.chars().allMatch(Character::isDigit)
                ? Numerals.parse(digits).orElse(0)
                : 0;
        if (count == 0) {
            throw inArray(place, Words.quote(item) + " is not a repeat; write a positive count, * and a value");
        }
        return count;
    }

    private InputException inArray(Place place, String problem) {
        return place.error("in " + name + ", " + problem);
    }

    private @Nullable DeckLine nextLine() {
        DeckLine line = inline ? start : text.next();
        inline = false;
        if (line != null) {
            commasSeparate |= line.hasSeparatingComma();
            String doubt = line.doubtfulComma();
            if (doubt != null && !commasSeparate) {
                throw line.place()
                        .error(Words.quote(doubt) + " in " + name + " has a comma that may be a decimal mark; use"
                                + " decimal points, and spaces between values");
            }
        }
        return line;
    }
}
