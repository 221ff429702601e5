package org.meander.input.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meander.api.input.Setting;
import org.meander.input.text.Numerals;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;

/**
 * Reads one variable of a GSLIB (Geo-EAS) file: a title, the number of variables, a line with the name of each, and then a row
 * for each cell, with x fastest.
 */
final class GslibFile {
    private static final int MOST_VARIABLES = 10_000;

    /**
     * What stands above the rows.
     *
     * @param extents nx, ny and nz where they follow the number of variables, and otherwise none
     */
    private record Header(List<String> names, List<Integer> extents) {}

    private GslibFile() {}

    static boolean recognises(Path path) {
        try (TextFile file = TextFile.open(path)) {
            if (header(file).isEmpty()) {
                return false;
            }
            List<String> row = Tokens.next(file, true);
            return !row.isEmpty() && Numerals.isNumber(row.get(0));
        }
    }

    static DataArray read(FileRequest request) {
        try (TextFile file = TextFile.open(request.path())) {
            Header header =
                    header(file).orElseThrow(() -> request.error("the file changed while it was read; run again"));
            int variables = header.names().size();
            int column = column(request, header.names());
            boolean comma = Tokens.haveDecimalCommas(request, file.line()) && !commasSeparate(request, variables);
            Values values = new Values(file::error);
            RowOrder order = new RowOrder(request, header.names());
            for (List<String> row = Tokens.next(file, !comma); !row.isEmpty(); row = Tokens.next(file, !comma)) {
                // Some programs put several values of a single variable on a line.
                if (variables > 1 && row.size() != variables) {
                    throw file.error("this row has " + row.size() + " values, and the header names " + variables
                            + " variables; give each a value");
                }
                order.see(row, comma, file.line());
                for (String word : variables > 1 ? row.subList(column, column + 1) : row) {
                    values.add(Tokens.pointed(word, comma, file), false, "give a number in every row");
                }
            }
            return new DataArray(values.toArray(), shape(header.extents(), values.size()), false, "");
        }
    }

    /** Whether the first row needs its commas to have a value for each variable. */
    private static boolean commasSeparate(FileRequest request, int variables) {
        try (TextFile file = TextFile.open(request.path())) {
            return header(file).isPresent() && Tokens.next(file, false).size() < variables;
        }
    }

    private static Optional<Header> header(TextFile file) {
        String title = file.next();
        List<String> counts = Tokens.next(file, true);
        if (title == null || counts.isEmpty() || !counts.get(0).matches("[1-9]\\d{0,4}")) {
            return Optional.empty();
        }
        // A keyword of GRDECL over a short array looks like a title over a count, but for its slash.
        if (counts.stream().anyMatch(word -> word.startsWith("/") || word.endsWith("/"))) {
            return Optional.empty();
        }
        int variables = Integer.parseInt(counts.get(0));
        List<String> names = new ArrayList<>();
        while (names.size() < Math.min(variables, MOST_VARIABLES)) {
            List<String> name = Tokens.next(file, true);
            if (name.isEmpty() || !isName(name.get(0))) {
                return Optional.empty();
            }
            names.add(String.join(" ", name));
        }
        List<Integer> extents = counts.stream()
                .skip(1)
                .limit(3)
                .takeWhile(word -> word.matches("[1-9]\\d{0,8}"))
                .map(Integer::valueOf)
                .toList();
        return Optional.of(new Header(names, extents.size() == 3 ? extents : List.of()));
    }

    private static boolean isName(String word) {
        return !Numerals.isNumber(word) && !word.startsWith("--") && !word.matches("[^\\p{L}\\x{FFFD}]*");
    }

    /** A name may be followed by a unit or a description, so its first word serves too. */
    private static int column(FileRequest request, List<String> names) {
        Setting column = request.field().get("column");
        if (!column.present()) {
            if (names.size() > 1) {
                throw request.field()
                        .error(request.path() + " holds " + FileRequest.listed(names) + "; pick one with 'column'");
            }
            return 0;
        }
        if (Numerals.isNumber(column.text())) {
            return column.integer(1, names.size()) - 1;
        }
        String wanted = Words.fold(String.join(" ", Tokens.of(column.text(), true)));
        int[] found = matching(names, wanted::equals);
        if (found.length == 0) {
            found = matching(names, name -> name.startsWith(wanted + " "));
        }
        if (found.length != 1) {
            throw column.error(
                    request.path() + " has " + (found.length == 0 ? "no such column" : "several such columns")
                            + "; give the name or the number of one of " + FileRequest.listed(names));
        }
        return found[0];
    }

    private static int[] matching(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(index -> test.test(Words.fold(names.get(index))))
                .toArray();
    }

    /** Realisations follow each other as further layers. */
    private static List<Integer> shape(List<Integer> extents, int count) {
        if (extents.isEmpty() || count % DataArray.count(extents) != 0) {
            return List.of();
        }
        return List.of(count / extents.get(0) / extents.get(1), extents.get(1), extents.get(0));
    }
}
