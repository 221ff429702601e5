package org.meander.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.meander.api.InputException;
import org.meander.api.input.CaseReader.Row;
import org.meander.input.expression.Formula;
import org.meander.input.text.Cells;
import org.meander.input.text.DecimalMark;
import org.meander.input.text.Numerals;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;

/** Reads a table of names, numbers and expressions under a header row, such as a list of scenarios. */
final class TextTable {
    private static final int LARGEST = 64 << 20;
    private static final int MOST_LINES_IN_A_ROW = 100;
    private static final int LINES_SAMPLED = 50;
    private static final char ONE_COLUMN = 0;
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("(?<=\\d),(?=\\d)");

    /** Markdown's, which comes along when a table is copied from a page or a chat. */
    private static final String FENCE = "```";

    private final Path file;
    private final List<String> lines;

    /** Whether all values are plain numbers. Any other text is then a name or a remark, and may stay unread. */
    private final boolean numbers;

    private TextTable(Path file, boolean numbers) {
        this.file = file;
        this.numbers = numbers;
        lines = TextFile.read(file, LARGEST, "split it").lines().toList();
    }

    static List<Row> read(Path file) {
        return new TextTable(file, false).read();
    }

    /** A table without expressions, in which spaces may separate the cells and {@code (0.25)} is negative. */
    static List<Row> ofNumbers(Path file) {
        return new TextTable(file, true).read();
    }

    private List<Row> read() {
        char separator = separator();
        List<Row> rows = rows(separator);
        int header = 0;
        while (header < rows.size() && isTitle(rows.get(header))) {
            header++;
        }
        // Rows of one cell are titles if a row of names follows them, and otherwise the table has one column.
        if (header < rows.size()
                && (numbers || rows.get(header).cells().stream().noneMatch(TextTable::isValue))) {
            rows = rows.subList(header, rows.size());
        } else if (header > 0 && header < rows.size() && separator == ',') {
            rows = rows(ONE_COLUMN);
        }
        return withDecimalPoints(rows, separator == ';');
    }

    private boolean isTitle(Row row) {
        return Cells.trimmed(row.cells()).size() < 2
                && !(numbers && Numerals.isNumber(row.cells().get(0)));
    }

    private static boolean isValue(String cell) {
        return Numerals.isNumber(cell) || cell.matches("[^ ]*[(*].*");
    }

    /** The first of semicolon, tab and comma that splits at least half of the first lines. */
    private char separator() {
        List<String> sample = lines.stream()
                .filter(line -> !line.isBlank())
                .limit(LINES_SAMPLED)
                .toList();
        Optional<Character> declared = sample.stream().findFirst().flatMap(Cells::declaredSeparator);
        if (declared.isPresent()) {
            return declared.get();
        }
        for (char candidate : new char[] {';', '\t'}) {
            long split = sample.stream()
                    .map(line -> Cells.split(line.strip(), candidate))
                    .filter(cells -> cells != null && cells.size() > 1)
                    .count();
            if (2 * split >= sample.size()) {
                return candidate;
            }
        }
        return numbers && spaced(sample) ? ' ' : ',';
    }

    private static boolean spaced(List<String> sample) {
        long split = sample.stream()
                .map(line -> line.strip().split(" +", -1))
                .filter(words -> words.length > 1 && Numerals.isNumber(words[0]) && Numerals.isNumber(words[1]))
                .count();
        return split > 0 && sample.stream().noneMatch(line -> !line.startsWith("#") && line.contains(","));
    }

    private List<Row> rows(char separator) {
        List<Row> rows = new ArrayList<>();
        int next = 0;
        while (next < lines.size()) {
            int first = next + 1;
            String text = lines.get(next++);
            boolean preamble =
                    text.startsWith("#") || Cells.declaredSeparator(text).isPresent();
            if (text.startsWith(FENCE) || (rows.isEmpty() && preamble)) {
                continue;
            }
            List<String> cells = Cells.split(separator == ' ' ? text.strip().replaceAll(" +", " ") : text, separator);
            while (cells == null) {
                if (next == lines.size() || next - first > MOST_LINES_IN_A_ROW) {
                    throw error(first, "a quote is not closed; close it");
                }
                text = String.join("\n", text, lines.get(next++));
                cells = Cells.split(text, separator);
            }
            if (!Cells.trimmed(cells).isEmpty()) {
                rows.add(new Row(
                        first, numbers ? cells.stream().map(TextTable::signed).toList() : cells));
            }
        }
        return rows;
    }

    /** Spreadsheets put brackets round a negative number. */
    private static String signed(String cell) {
        if (cell.startsWith("(") && cell.endsWith(")")) {
            String negative = "-" + cell.substring(1, cell.length() - 1).strip();
            return Numerals.isNumber(negative) ? negative : cell;
        }
        return cell;
    }

    /** Also cuts off the columns at the right that are empty in every row. */
    private List<Row> withDecimalPoints(List<Row> rows, boolean semicolons) {
        DecimalMark mark = new DecimalMark();
        int width = 0;
        for (Row row : rows) {
            row.cells().forEach(cell -> mark.see(cell, row.line()));
            width = Math.max(width, Cells.trimmed(row.cells()).size());
        }
        boolean comma = mark.isComma(
                semicolons,
                doubt -> new InputException(
                        file + ": " + doubt + "; use one decimal mark throughout, and no separator of thousands"));
        List<Row> result = new ArrayList<>();
        for (Row row : rows) {
            List<String> cells = row.cells().stream()
                    .limit(width)
                    .map(cell -> withDecimalPoints(cell, comma, semicolons, row.line()))
                    .toList();
            result.add(new Row(row.line(), cells));
        }
        return List.copyOf(result);
    }

    private String withDecimalPoints(String cell, boolean comma, boolean semicolons, int line) {
        if (!numbers && cell.indexOf(TextFile.UNREADABLE) >= 0) {
            throw error(line, Words.quote(cell) + TextFile.NOT_UNICODE);
        }
        if (Numerals.parse(cell, comma).isPresent()) {
            return cell.replace(comma ? "." : ",", "")
                    .replace(',', '.')
                    .replace(" ", "")
                    .replace("'", "");
        }
        if (numbers || (!comma && !semicolons)) {
            return cell;
        }
        String pointed = COMMA_IN_NUMBER.matcher(cell).replaceAll(".");
        if (pointed.equals(cell) || !compiles(pointed)) {
            return cell;
        }
        if (compiles(cell)) {
            throw error(
                    line,
                    "a comma in " + Words.quote(cell)
                            + " may be a decimal mark or separate arguments; write decimals with a point here, and a space after the other commas");
        }
        return pointed;
    }

    private static boolean compiles(String text) {
        try {
            Formula.compile(text);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private InputException error(int line, String problem) {
        return new InputException(file + ", line " + line + ": " + problem);
    }
}
