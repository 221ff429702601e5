package org.meander.input.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.meander.api.InputException;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Setting;
import org.meander.input.text.Cells;
import org.meander.input.text.DecimalMark;
import org.meander.input.text.Numerals;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;

/** Reads a table or a flat list of numbers from text, under any titles and headers. */
final class TableFile {
    private static final int LINES_SAMPLED = 1000;
    private static final char SPACES = ' ';
    private static final Pattern WHITESPACE = Pattern.compile("\\s+");
    private static final Pattern NUMERIC = Pattern.compile("[-+\\d.,;*\"'eEdD\\s\u2212]*");
    private static final Pattern ONE_NUMBER_OR_TWO = Pattern.compile("[-+\u2212]?\\d+(,\\d+)?([eEdD][-+]?\\d+)?");

    private final Path path;
    private final Setting column;
    private final String decimal;
    private char separator;
    private int firstLine = 1;
    private int firstColumn;
    private boolean oneColumn;
    private String oddity = "";
    private List<String> names = List.of();

    /** The names of all columns, where one of them is read. */
    private List<String> headings = List.of();

    private record Line(int number, String text) {}

    private TableFile(Path path, Setting field) {
        this.path = path;
        column = field.get("column");
        decimal = field.get("decimal").choice(List.of("point", "comma"), "");
    }

    static DataArray read(FileRequest request) {
        TableFile table = new TableFile(request.path(), request.field());
        List<Line> sample = new ArrayList<>();
        table.forEachLine(LINES_SAMPLED, (file, text) -> sample.add(new Line(file.line(), text)));
        table.separator = table.separator(sample, request.grid().cells().size());
        table.findData(sample);
        DataArray array = table.values(table.decimalComma(sample), new RowOrder(request, table.headings));
        if (!array.shape().isEmpty()) {
            ColumnCheck.check(request, array, table.names, table.separator == SPACES);
            noteDirection(request, array);
        }
        return array;
    }

    /** Nothing in a table shows which way up it is meant, and maps and MODFLOW's arrays are the other way. */
    private static void noteDirection(FileRequest request, DataArray array) {
        Setting field = request.field();
        Lattice cells = request.grid().cells();
        if (array.shape().get(1) == cells.nx()
                && cells.nx() > 1
                && cells.ny() > 1
                && !field.get("first-row").present()
                && !field.get("order").present()) {
            request.progress()
                    .note("The first row of " + request.path().getFileName()
                            + " is put at the smallest y. For a map or a"
                            + " MODFLOW array say 'first-row: north'; 'first-row: south' ends this note.");
        }
    }

    /** Visits the lines from the first on that are neither blank nor comments, and counts them. */
    private long forEachLine(long most, BiConsumer<TextFile, String> visitor) {
        long count = 0;
        try (TextFile file = TextFile.open(path)) {
            for (String line = file.next(); line != null && count < most; line = file.next()) {
                String text = withoutComment(line);
                if (file.line() >= firstLine && !text.isBlank()) {
                    visitor.accept(file, text);
                    count++;
                }
            }
        }
        return count;
    }

    /** Also drops the slash that ends an array cut out of a GRDECL file. */
    private static String withoutComment(String line) {
        String text = line.stripTrailing();
        String start = text.stripLeading();
        if (start.startsWith("%")
                || start.startsWith("//")
                || (start.startsWith("#") && !start.matches("#(N/A|[A-Z/0]+[!?]).*"))) {
            return "";
        }
        for (String marker : List.of("--", " # ")) {
            int at = text.indexOf(marker);
            text = at < 0 ? text : text.substring(0, at).stripTrailing();
        }
        return text.endsWith("/") ? text.substring(0, text.length() - 1) : text;
    }

    /** The count that is expected can tell one column with decimal commas from two without. */
    private char separator(List<Line> sample, int expected) {
        List<String> all = sample.stream().map(line -> line.text().strip()).toList();
        Optional<Character> declared = all.stream().findFirst().flatMap(Cells::declaredSeparator);
        if (declared.isPresent()) {
            return declared.get();
        }
        List<String> numeric =
                all.stream().filter(line -> NUMERIC.matcher(line).matches()).toList();
        List<String> lines = numeric.isEmpty() || column.present() ? all.subList(all.size() / 2, all.size()) : numeric;
        if (lines.stream().anyMatch(line -> line.contains(";"))) {
            return ';';
        }
        if (column.present() && lines.stream().anyMatch(line -> line.contains("\t"))) {
            return '\t';
        }
        if (lines.stream().noneMatch(line -> line.contains(","))) {
            return SPACES;
        }
        if (lines.stream().anyMatch(line -> WHITESPACE.matcher(line).find())) {
            boolean numbers = lines.stream()
                    .flatMap(WHITESPACE::splitAsStream)
                    .allMatch(cell ->
                            !cell.endsWith(",") && !cell.startsWith(",") && Numerals.isNumber(cell.replace("\"", "")));
            return numbers ? SPACES : ',';
        }
        boolean either = !column.present()
                && lines.stream()
                        .allMatch(line -> ONE_NUMBER_OR_TWO.matcher(line).matches());
        return either && isOneColumn(lines, all.size() - lines.size(), expected) ? SPACES : ',';
    }

    /** Decides whether lines such as {@code 1,5} hold one number each or two. */
    private boolean isOneColumn(List<String> lines, int headers, int expected) {
        if (!decimal.isEmpty()) {
            return decimal.equals("comma");
        }
        long rows = forEachLine(Long.MAX_VALUE, (file, text) -> {}) - headers;
        boolean oddAsTwo =
                lines.subList(0, lines.size() - 1).stream().anyMatch(line -> line.matches("[^,]*(,0\\d.*)?"));
        if (!oddAsTwo && rows != expected && 2 * rows != expected) {
            throw doubt(Words.quote(lines.get(0)) + " may be one number or two");
        }
        return oddAsTwo || rows == expected;
    }

    private InputException doubt(String doubt) {
        return new InputException(path + ": " + doubt + "; say 'decimal: comma' or 'decimal: point' beside 'file'");
    }

    private List<String> cells(String text) {
        if (separator == SPACES) {
            return WHITESPACE
                    .splitAsStream(text.replace("\"", "").strip())
                    .filter(cell -> !cell.isEmpty())
                    .toList();
        }
        return Cells.trimmed(Objects.requireNonNullElse(Cells.split(text, separator), List.of(text)));
    }

    private static boolean isValue(String cell) {
        return Numerals.isNumber(cell.substring(cell.indexOf('*') + 1));
    }

    /** Finds the first line and column of numbers. */
    private void findData(List<Line> sample) {
        List<Line> rows =
                sample.stream().filter(line -> !cells(line.text()).isEmpty()).toList();
        int first = column.present() ? findColumn(rows) : findBlock(rows);
        if (first == rows.size()) {
            throw new InputException(
                    path + ": no row of numbers was found; pick one column with 'column', or check the file");
        }
        firstLine = rows.get(first).number();
        if (first > 0) {
            Line header = rows.get(first - 1);
            names = selected(header.text());
            headings = oneColumn ? cells(header.text()) : List.of();
            oddity = "; line " + header.number() + ", "
                    + Words.quote(header.text().strip()) + ", was taken as a header";
        }
    }

    private int findBlock(List<Line> rows) {
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = cells(rows.get(row).text());
            List<String> next = row + 1 < rows.size() ? cells(rows.get(row + 1).text()) : cells;
            // A header whose corner is empty stands over a column of row labels, as pandas writes them.
            boolean corner = cells.get(0).isEmpty() && cells.stream().noneMatch(cell -> cell.matches("\\d*[.,]\\d+"));
            if (corner && !next.get(0).isEmpty() && next.size() == cells.size()) {
                firstColumn = 1;
                return row + 1;
            }
            int indent = indent(cells);
            long values = cells.stream().filter(TableFile::isValue).count();
            // A row that is mostly numbers and does not look like a title is data, so that a slip in it is reported.
            boolean title = !isValue(cells.get(indent)) && cells.size() != next.size();
            if (!title && 2 * values > cells.size() - indent) {
                firstColumn = rows.stream()
                        .skip(row)
                        .mapToInt(line -> indent(cells(line.text())))
                        .min()
                        .orElseThrow();
                return row;
            }
        }
        return rows.size();
    }

    private static int indent(List<String> cells) {
        return (int) cells.stream().takeWhile(String::isEmpty).count();
    }

    private int findColumn(List<Line> rows) {
        oneColumn = true;
        int row = 0;
        if (Numerals.isNumber(column.text())) {
            firstColumn = column.integer(1, Integer.MAX_VALUE) - 1;
        } else {
            List<String> header = List.of();
            for (firstColumn = -1; firstColumn < 0; row++) {
                List<String> cells = row < rows.size() ? cells(rows.get(row).text()) : List.of();
                if (cells.isEmpty() || (header.size() > 1 && cells.stream().anyMatch(TableFile::isValue))) {
                    throw column.error(
                            path + " has no such column; its header is " + Words.quote(String.join(", ", header)));
                }
                header = cells.stream().allMatch(TableFile::isValue) ? header : cells;
                firstColumn = cells.stream().map(Words::fold).toList().indexOf(Words.fold(column.text()));
            }
        }
        while (row < rows.size() && selected(rows.get(row).text()).stream().noneMatch(TableFile::isValue)) {
            row++;
        }
        return row;
    }

    /** The cells of a line that hold the array. A row that lacks them has one empty cell. */
    private List<String> selected(String text) {
        List<String> cells = cells(text);
        if (cells.size() <= firstColumn) {
            return cells.isEmpty() ? cells : List.of("");
        }
        return cells.subList(firstColumn, oneColumn ? firstColumn + 1 : cells.size());
    }

    private boolean decimalComma(List<Line> sample) {
        if (!decimal.isEmpty()
                || (separator == SPACES
                        && sample.stream().noneMatch(line -> line.text().contains(",")))) {
            return decimal.equals("comma");
        }
        DecimalMark mark = new DecimalMark();
        forEachLine(Long.MAX_VALUE, (file, text) -> selected(text).forEach(cell -> mark.see(cell, file.line())));
        return mark.isComma(separator == ';', this::doubt);
    }

    private DataArray values(boolean decimalComma, RowOrder order) {
        Rows rows = new Rows(decimalComma);
        forEachLine(Long.MAX_VALUE, (file, text) -> {
            rows.add(file.line(), selected(text));
            if (order.watching()) {
                order.see(cells(text), decimalComma, file.line());
            }
        });
        int count = rows.values.size();
        List<Integer> shape = rows.ragged.isEmpty() && !rows.repeats && count > 0
                ? List.of(count / rows.width, rows.width)
                : List.of();
        return new DataArray(rows.values.toArray(), shape, true, rows.ragged.isEmpty() ? oddity : rows.ragged);
    }

    /** Collects the numbers, and notes whether they form a rectangle. */
    private final class Rows {
        private final boolean decimalComma;
        private final Values values = new Values(this::error);
        private int line;
        private int width;
        private boolean repeats;
        private String ragged = "";

        Rows(boolean decimalComma) {
            this.decimalComma = decimalComma;
        }

        void add(int number, List<String> cells) {
            line = number;
            int before = values.size();
            for (String cell : cells) {
                // Without a sign of decimal commas, 1,234 in a list is not taken for a thousand unasked.
                if (separator == SPACES
                        && !decimalComma
                        && decimal.isEmpty()
                        && cell.contains(",")
                        && !cell.contains(".")) {
                    throw doubt(Words.quote(cell) + " in line " + line + " has a comma");
                }
                values.add(cell, decimalComma, "give a number in every cell, or pick one column with 'column'");
            }
            repeats |= values.size() - before != cells.size();
            width = width == 0 ? cells.size() : width;
            if (ragged.isEmpty() && !repeats && !cells.isEmpty() && cells.size() != width) {
                ragged = "; line " + line + " has " + cells.size() + " values where those before have " + width;
            }
        }

        private InputException error(String problem) {
            return new InputException(path + ", line " + line + ": " + problem);
        }
    }
}
