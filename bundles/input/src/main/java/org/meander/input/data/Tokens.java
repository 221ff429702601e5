package org.meander.input.data;

import java.util.List;
import java.util.regex.Pattern;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;

/** Splits the lines of the text formats whose numbers are separated by white space. */
final class Tokens {
    private static final Pattern SPACES = Pattern.compile("[\\s\"]+");
    private static final Pattern SPACES_OR_COMMAS = Pattern.compile("[\\s\",]+");

    private Tokens() {}

    /** The words of the next line that has any and is no comment, or none at the end of the file. */
    static List<String> next(TextFile file, boolean commasSeparate) {
        for (String line = file.next(); line != null; line = file.next()) {
            List<String> words = of(line, commasSeparate);
            if (!words.isEmpty()) {
                return words;
            }
        }
        return List.of();
    }

    /** The words of a line, up to a comment. */
    static List<String> of(String line, boolean commasSeparate) {
        return (commasSeparate ? SPACES_OR_COMMAS : SPACES)
                .splitAsStream(line)
                .filter(word -> !word.isEmpty())
                .takeWhile(word -> !word.equals("#")
                        && !(word.startsWith("#") && line.strip().startsWith(word)))
                .toList();
    }

    /** Whether the numbers after so many lines have decimal commas, as the key {@code decimal} or the numbers show. */
    static boolean haveDecimalCommas(FileRequest request, int headerLines) {
        String decimal = request.field().get("decimal").choice(List.of("point", "comma"), "");
        if (!decimal.isEmpty()) {
            return decimal.equals("comma");
        }
        // These formats never separate thousands, so the first mark that is met decides.
        try (TextFile file = TextFile.open(request.path())) {
            for (String line = file.next(); line != null; line = file.next()) {
                if (file.line() > headerLines && (line.contains(",") || line.contains("."))) {
                    List<String> words = of(line, false);
                    if (words.stream().anyMatch(word -> word.contains(",") || word.contains("."))) {
                        return words.stream().allMatch(word -> word.matches("[^.,]+(,[^.,]+)?"));
                    }
                }
            }
            return false;
        }
    }

    /** A word with a decimal point. With decimal commas, one that has a point already is refused. */
    static String pointed(String word, boolean decimalComma, TextFile file) {
        if (word.contains(decimalComma ? "." : ",")) {
            throw file.error(Words.quote(word) + " has a " + (decimalComma ? "point" : "comma")
                    + ", which is not the file's decimal mark; use one mark throughout");
        }
        return word.replace(',', '.');
    }
}
