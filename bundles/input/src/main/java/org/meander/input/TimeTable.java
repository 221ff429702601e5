package org.meander.input;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meander.api.InputException;
import org.meander.api.input.CaseReader.Row;
import org.meander.api.input.Setting;
import org.meander.input.text.Cells;
import org.meander.input.text.Numerals;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;
import org.meander.support.input.Wording;

/** Reads {@code {file: PATH, column: NAME}} as a rate or a boundary datum: a table whose first column is time, unless another is so named. */
final class TimeTable {
    private static final Pattern TOTALS = Pattern.compile("(?i)(grand )?(totals?|sum)\\b.*");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/. ]\\w{1,9}){2}.*|\\d+:\\d\\d.*");

    private static final Pattern TIME = Pattern.compile("(?i)time\\s*([(\\[].*)?");

    /** A capital T is more often a temperature. */
    private static final Pattern LIKE_TIME =
            Pattern.compile("(t|(?i:time|second|minute|hour|day|month|year)[sS]?)(\\P{L}.*)?");

    private final Setting datum;
    private final Path file;
    private final List<String> headings;
    private final List<Row> rows;
    private final int timeColumn;

    private TimeTable(Setting datum) {
        this.datum = datum;
        file = datum.get("file").path();
        List<Row> all = TextTable.ofNumbers(file);
        // Names, and perhaps units under them, come before the first row that has a number.
        int first = 0;
        while (first < all.size() && !isData(all.get(first), first == 0)) {
            first++;
        }
        int end = all.size();
        headings = first == 0 ? List.of() : Cells.trimmed(all.get(0).cells());
        timeColumn = timeColumn(headings);
        if (end > first && isTotal(all.get(end - 1))) {
            end--;
        }
        if (first == end) {
            throw datum.error(file + " has no rows of numbers; give a time and a value in each row");
        }
        rows = all.subList(first, end);
    }

    /** The first, unless the headings show that it holds something else, such as the row numbers that pandas writes. */
    private static int timeColumn(List<String> headings) {
        if (headings.size() < 2 || LIKE_TIME.matcher(headings.get(0)).matches()) {
            return 0;
        }
        if (headings.size() > 2
                && headings.get(0).isEmpty()
                && LIKE_TIME.matcher(headings.get(1)).matches()) {
            return 1;
        }
        return IntStream.range(0, headings.size())
                .filter(column -> TIME.matcher(headings.get(column)).matches())
                .findFirst()
                .orElse(0);
    }

    private boolean isTotal(Row row) {
        String time = cell(row, timeColumn);
        return !Numerals.isNumber(time)
                && (TOTALS.matcher(time).matches()
                        || TOTALS.matcher(cell(row, 0)).matches());
    }

    /** The columns that may hold values. One without a heading, before the times, holds row numbers. */
    private IntStream valueColumns() {
        return IntStream.range(0, width())
                .filter(column -> column > timeColumn
                        || (column < timeColumn && !headings.get(column).isEmpty()));
    }

    static TimeSeries read(Setting datum) {
        datum.allowOnly(List.of("file", "column", "interpolation", "scale"));
        boolean linear = datum.get("interpolation")
                .choice(List.of("step", "linear"), "step")
                .equals("linear");
        double scale = datum.get("scale").present() ? datum.get("scale").number() : 1;
        TimeTable table = new TimeTable(datum);
        double[] times = table.times();
        return new TimeSeries(times, table.values(table.column(), scale), linear);
    }

    /** Wells may have numbers for names, so the top row is judged by its time alone. */
    private static boolean isData(Row row, boolean top) {
        String time = row.cells().get(0);
        return DATE.matcher(time).matches()
                || (top ? Numerals.isNumber(time) : row.cells().stream().anyMatch(Numerals::isNumber));
    }

    private int width() {
        return headings.isEmpty() ? Cells.trimmed(rows.get(0).cells()).size() : headings.size();
    }

    private int column() {
        Setting column = datum.get("column");
        if (width() < 2) {
            throw datum.error(file + " has one column; give the times in the first, and the values in another");
        }
        if (!column.present()) {
            return onlyColumn();
        }
        String name = Words.fold(column.text());
        int[] named = valueColumns()
                .filter(index ->
                        !headings.isEmpty() && Words.fold(headings.get(index)).equals(name))
                .toArray();
        if (named.length > 1) {
            throw column.error(file + " has " + named.length + " columns of this name; rename one, or give its number");
        }
        if (named.length == 1) {
            return named[0];
        }
        if (name.matches("\\d{1,9}")) {
            int numbered = column.integer(1, width()) - 1;
            if (numbered == timeColumn) {
                throw column.error("this column of " + file + " holds the times; pick another");
            }
            return numbered;
        }
        if (headings.isEmpty()) {
            throw column.error(file + " has no row of names; add one, or give the column's number");
        }
        if (headings.stream().anyMatch(heading -> heading.indexOf(TextFile.UNREADABLE) >= 0)) {
            throw column.error("the row of names in " + file + TextFile.NOT_UNICODE);
        }
        throw column.error(file + " has no such column of values; "
                + Words.suggest(name, valueColumns().mapToObj(headings::get).toList()));
    }

    /** A column without any number holds remarks. */
    private int onlyColumn() {
        int[] numeric = valueColumns()
                .filter(column -> rows.stream().anyMatch(row -> Numerals.isNumber(cell(row, column))))
                .toArray();
        if (numeric.length > 1) {
            throw datum.error(file + " has " + numeric.length + " columns of values; pick one with column: "
                    + (headings.isEmpty() ? "NUMBER" : Words.brief(headings.get(numeric[0]))));
        }
        return numeric.length == 0 ? timeColumn + 1 : numeric[0];
    }

    private double[] times() {
        double[] times = new double[rows.size()];
        for (int index = 0; index < times.length; index++) {
            Row row = rows.get(index);
            String text = cell(row, timeColumn);
            if (!Numerals.isNumber(text) && DATE.matcher(text).matches()) {
                throw error(row, Words.quote(text) + " is a date or a time of day; give the time since the start");
            }
            if (!Numerals.isNumber(text) && index == times.length - 1) {
                throw error(row, "the last row has no time; if it is a row of totals, remove it");
            }
            times[index] = number(row, timeColumn, "time");
            if (index > 0 && times[index] < times[index - 1]) {
                throw error(row, "the time " + text + " is before that of the row above; sort the rows by time");
            }
        }
        if (times[0] > 0) {
            throw error(
                    rows.get(0),
                    "the table starts at time " + Wording.number(times[0]) + ", after the run; add a row for time 0");
        }
        return times;
    }

    private double[] values(int column, double scale) {
        int width = width();
        double[] values = new double[rows.size()];
        for (int index = 0; index < values.length; index++) {
            Row row = rows.get(index);
            // A decimal comma in a table of commas moves the cells after it. Remarks need no heading.
            if (row.cells().stream().skip(width).anyMatch(Numerals::isNumber)) {
                throw error(
                        row,
                        "this row has numbers past the table's " + width
                                + " columns; name every column, and write decimals with a point");
            }
            values[index] = scale * number(row, column, "value");
            if (!Double.isFinite(values[index])) {
                throw error(row, "the value is too large once it is scaled; lower scale");
            }
        }
        return values;
    }

    private double number(Row row, int column, String what) {
        String text = cell(row, column);
        OptionalDouble number = Numerals.parse(text);
        if (number.isPresent() && Double.isFinite(number.getAsDouble())) {
            return number.getAsDouble();
        }
        if (text.isEmpty()) {
            throw error(row, "the " + what + " in column " + (column + 1) + " is missing; fill it in");
        }
        throw error(
                row,
                Words.quote(text)
                        + (text.indexOf(TextFile.UNREADABLE) >= 0
                                ? TextFile.NOT_UNICODE
                                : " is no " + what + "; give a finite number, without a unit"));
    }

    private static String cell(Row row, int column) {
        return column < row.cells().size() ? row.cells().get(column) : "";
    }

    private InputException error(Row row, String problem) {
        return new InputException(file + ", line " + row.line() + ": " + problem);
    }
}
