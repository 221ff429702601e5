package org.meander.input.grdecl;

import java.util.List;
import java.util.Locale;
import org.meander.api.InputException;
import org.meander.input.text.Numerals;
import org.meander.input.text.Words;

/**
 * The items of a keyword up to a slash. They are counted from 1, as the manuals of ECLIPSE and Flow count them.
 *
 * @param items without quotes and with repeats written out; one that is defaulted is empty
 */
public record DeckRecord(String keyword, List<String> items, Place place) {
    public int size() {
        return items.size();
    }

    public boolean given(int item) {
        return item <= items.size() && !items.get(item - 1).isEmpty();
    }

    /** Whether any of the items from one to another is given. */
    public boolean anyGiven(int first, int last) {
        for (int item = first; item <= last; item++) {
            if (given(item)) {
                return true;
            }
        }
        return false;
    }

    /** An item as written, which must be given. */
    public String text(int item) {
        if (!given(item)) {
            throw error("a record of " + keyword + " lacks its item " + item + "; give it before the slash");
        }
        return items.get(item - 1);
    }

    /** An item in capitals, which must be given. */
    public String word(int item) {
        return text(item).toUpperCase(Locale.ROOT);
    }

    public String word(int item, String fallback) {
        return given(item) ? word(item) : fallback;
    }

    /** One of some words, of which the first is the default. */
    public String choice(int item, String... words) {
        String word = word(item, words[0]);
        if (!List.of(words).contains(word)) {
            throw error(item, "is not known; " + Words.suggest(word, List.of(words)));
        }
        return word;
    }

    /** A finite number, which must be given. */
    public double number(int item) {
        double number = Numerals.parse(text(item)).orElse(Double.NaN);
        if (!Double.isFinite(number)) {
            throw error(item, "is not a number; correct it");
        }
        return number;
    }

    public double number(int item, double fallback) {
        return given(item) ? number(item) : fallback;
    }

    public double positive(int item) {
        if (number(item) <= 0) {
            throw error(item, "is not positive; correct it");
        }
        return number(item);
    }

    /** A whole number in a range, which must be given. */
    public int integer(int item, int least, int most) {
        double number = number(item);
        if (number != Math.rint(number) || number < least || number > most) {
            throw error(item, "is not a whole number from " + least + " to " + most + "; correct it");
        }
        return (int) number;
    }

    public InputException error(String problem) {
        return place.error(problem);
    }

    /** An error that quotes an item and goes on with the problem. */
    public InputException error(int item, String problem) {
        return error(Words.quote(text(item)) + ", item " + item + " of " + keyword + ", " + problem);
    }
}
