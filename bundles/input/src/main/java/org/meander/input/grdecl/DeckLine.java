package org.meander.input.grdecl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meander.input.text.Numerals;

/**
 * A line, split into items at spaces and commas. The items end at a slash or a comment, and keep their quotes. A line
 * is split only when asked, since most lines belong to arrays that are skipped.
 */
final class DeckLine {
    /** One comma that could be a decimal mark or a separator of thousands. */
    private static final Pattern DOUBTFUL =
            Pattern.compile("(\\d+\\*)?[+-]?\\d+(\\.\\d{3})?,\\d+(\\.\\d*)?([eEdD][+-]?\\d+)?,?");

    private final String text;
    private final Place place;
    private @Nullable List<String> items;
    private int slash = -1;
    private @Nullable String doubtfulComma;
    private boolean separatingComma;

    /** Takes text with no space at either end. */
    DeckLine(String text, Place place) {
        this.text = text;
        this.place = place;
    }

    Place place() {
        return place;
    }

    /** The first item in capitals if it can be a keyword, and otherwise nothing. */
    String word() {
        if (!Character.isLetter(text.charAt(0)) || Numerals.isNumber(items().get(0))) {
            return "";
        }
        return items().get(0).toUpperCase(Locale.ROOT);
    }

    List<String> items() {
        if (items == null) {
            items = split();
        }
        return items;
    }

    /** The items after the first. */
    List<String> rest() {
        return items().subList(1, items().size());
    }

    /** Whether a slash ends the items. */
    boolean closed() {
        items();
        return slash >= 0;
    }

    /** Whether the line has more than a word, and all of that is numbers. */
    boolean restIsNumbers() {
        return !rest().isEmpty() && rest().stream().allMatch(DeckLine::isNumber);
    }

    /** Whether what follows the first word reads as a whole record, and not as a remark such as "kv/kh of 1/2/2024". */
    boolean restIsRecord() {
        return closed()
                && (slash == text.length() - 1 || Character.isWhitespace(text.charAt(slash - 1)))
                && rest().stream()
                        .anyMatch(item ->
                                isNumber(item) || isQuoted(item) || Keywords.isArray(item.toUpperCase(Locale.ROOT)));
    }

    /** The first word such as {@code 1,5}, unless the line also shows that its commas separate values. */
    @Nullable
    String doubtfulComma() {
        return hasSeparatingComma() ? null : doubtfulComma;
    }

    /** Whether a comma between two items cannot be part of a number, as in {@code 1,2,3}. */
    boolean hasSeparatingComma() {
        items();
        return separatingComma;
    }

    /** The words up to a comment, with their quotes. Slashes and commas stay in them, as the names of files need. */
    List<String> paths() {
        List<String> words = new ArrayList<>();
        for (int at = afterSpace(0); !endsAt(at); ) {
            int end = afterQuote(at);
            if (end == at) {
                while (!endsAt(end) && !Character.isWhitespace(text.charAt(end))) {
                    end++;
                }
            }
            String word = text.substring(at, end);
            if (!word.equals(",")) {
                words.add(word);
            }
            at = afterSpace(end);
        }
        return words;
    }

    /** A number, a repeat of one, or a run of defaults. */
    static boolean isNumber(String item) {
        int star = item.indexOf('*');
        return item.substring(0, Math.max(0, star)).chars().allMatch(Character::isDigit)
                && (star == item.length() - 1
                        || Numerals.parse(item.substring(star + 1)).isPresent());
    }

    static boolean isQuoted(String item) {
        return item.length() > 1
                && (item.charAt(0) == '\'' || item.charAt(0) == '"')
                && item.charAt(item.length() - 1) == item.charAt(0);
    }

    static String unquote(String item) {
        return isQuoted(item) ? item.substring(1, item.length() - 1).strip() : item;
    }

    private List<String> split() {
        List<String> found = new ArrayList<>();
        for (int at = 0; !endsAt(at); ) {
            if (text.charAt(at) == '/') {
                slash = at;
                break;
            }
            int end = afterQuote(at);
            if (end > at) {
                found.add(text.substring(at, end));
            } else if (text.charAt(at) == ',') {
                end++;
            } else {
                while (!endsAt(end) && text.charAt(end) != '/' && !Character.isWhitespace(text.charAt(end))) {
                    end++;
                }
                addWord(text.substring(at, end), found);
            }
            at = afterSpace(end);
        }
        return found;
    }

    private void addWord(String word, List<String> found) {
        int comma = word.indexOf(',');
        if (comma < 0) {
            found.add(word);
            return;
        }
        if (DOUBTFUL.matcher(word).matches()) {
            doubtfulComma = doubtfulComma == null ? word : doubtfulComma;
        } else {
            separatingComma |= comma < word.length() - 1;
        }
        for (String part : word.split(",", -1)) {
            if (!part.isEmpty()) {
                found.add(part);
            }
        }
    }

    private int afterQuote(int at) {
        char c = text.charAt(at);
        return c == '\'' || c == '"' ? Math.max(at, text.indexOf(c, at + 1) + 1) : at;
    }

    private int afterSpace(int from) {
        int at = from;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean endsAt(int at) {
        return at == text.length() || (text.charAt(at) == '-' && text.startsWith("--", at));
    }
}
