package org.meander.input.deck;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.meander.support.files.Json;
import org.meander.support.input.Wording;

/** The text of a case, laid out for a reader: comments and long lists are wrapped, and remarks stand in a column. */
final class Yaml {
    private static final int WIDTH = 116;
    private static final int REMARK_COLUMN = 32;
    private static final Set<String> SPECIAL = Set.of("null", "true", "false");

    private final StringBuilder text = new StringBuilder();

    /** For what the deck gives, and sums of that: enough digits to keep it, and too few to show rounding. */
    static String exact(double value) {
        return Wording.number(value, 12);
    }

    /** For what is worked out from the deck. */
    static String rounded(double value) {
        return Wording.number(value, 7);
    }

    /** A user's text as a key or a value, in quotes unless it is a plain word. */
    static String word(String word) {
        return word.matches("[A-Za-z][\\w./-]*") && !SPECIAL.contains(word.toLowerCase(Locale.ROOT))
                ? word
                : Json.ascii(word);
    }

    Yaml line(String line) {
        text.append(line).append('\n');
        return this;
    }

    Yaml line(String line, String remark) {
        return line(line + " ".repeat(Math.max(2, REMARK_COLUMN - line.length())) + "# " + printable(remark));
    }

    /** A paragraph of comment, whose first line has its own start. */
    Yaml comment(String start, String paragraph) {
        return wrap(
                "#" + start,
                "#" + " ".repeat(start.length()),
                List.of(printable(paragraph).split(" ", -1)),
                "",
                "");
    }

    /** A list in brackets after the start of a line. */
    Yaml list(String start, List<String> items) {
        return wrap(start + "[", " ".repeat(start.length() + 1), items, ",", "]");
    }

    private Yaml wrap(String first, String indent, List<String> items, String comma, String end) {
        StringBuilder line = new StringBuilder(first);
        for (int at = 0; at < items.size(); at++) {
            if (at > 0 && line.length() + items.get(at).length() >= WIDTH) {
                line(line.toString());
                line = new StringBuilder(indent);
            } else if (at > 0) {
                line.append(' ');
            }
            line.append(items.get(at)).append(at + 1 < items.size() ? comma : end);
        }
        return line(line.toString());
    }

    /** A line end in a user's text would end the comment. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
