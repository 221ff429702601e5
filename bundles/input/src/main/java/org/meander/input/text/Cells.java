package org.meander.input.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Splits a line of a table at a separator, minding double quotes as spreadsheets write them. */
public final class Cells {
    private Cells() {}

    /** The cells without their quotes and the spaces round them, or null if a quote is still open at the end. */
    public static @Nullable List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        int at = 0;
        while (at < line.length()) {
            char c = line.charAt(at++);
            if (quoted && c == '"' && line.startsWith("\"", at)) {
                cell.append(c);
                at++;
            } else if (c == '"' && (quoted || cell.length() == 0)) {
                quoted = !quoted;
            } else if (c == separator && !quoted) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else if (cell.length() > 0 || !Character.isWhitespace(c)) {
                cell.append(c);
            }
        }
        cells.add(cell.toString().strip());
        return quoted ? null : cells;
    }

    /** The cells up to the last one that is not empty. */
    public static List<String> trimmed(List<String> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(0, end);
    }

    /** The separator that a line such as {@code sep=;} declares for Excel. */
    public static Optional<Character> declaredSeparator(String line) {
        return line.length() == 5 && line.regionMatches(true, 0, "sep=", 0, 4)
                ? Optional.of(line.charAt(4))
                : Optional.empty();
    }
}
