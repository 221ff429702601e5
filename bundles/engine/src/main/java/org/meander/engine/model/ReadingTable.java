package org.meander.engine.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.fit.Reading;
import org.meander.api.input.CaseReader.Row;
import org.meander.support.files.ProbeHeadings;
import org.meander.support.input.Wording;

/** Reads measurements that are laid out as {@code probes.csv} is: a column of times, and one for each probe that was read. The columns of {@code wells.csv} count as probes. */
final class ReadingTable {
    private static final String TIME = "time";
    private static final String SKIPPED = "";

    /** What spreadsheets, R and pandas write for a missing value. */
    private static final Set<String> GAPS =
            Set.of("", "-", "\u2013", "\u2014", "na", "n/a", "#n/a", "nan", "null", "none");

    /** Not an expression, which would read the date 2024-01-05 as 2018. */
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");

    /** A heading may end in a unit, as {@code time (s)} does. */
    private static final Pattern UNIT = Pattern.compile("\\s*[(\\[][^()\\[\\]]*[)\\]]$");

    /** Times are printed with few digits, so the last may lie this far past the end. */
    private static final double ROUNDING = 1e-6;

    private final Path file;
    private final List<String> probes;
    private final double end;
    private final Progress progress;

    /** The probe of each column; none for that of the times. */
    private final List<String> columns = new ArrayList<>();

    private final BitSet ignored = new BitSet();
    private final List<Reading> readings = new ArrayList<>();
    private int timeColumn = -1;

    private ReadingTable(Path file, List<String> probes, double end, Progress progress) {
        this.file = file;
        this.probes = probes;
        this.end = end;
        this.progress = progress;
    }

    /** The readings in the order of the rows, with the model's spelling of the probes. */
    static List<Reading> read(Path file, List<Row> rows, List<String> probes, double end, Progress progress) {
        if (probes.isEmpty()) {
            throw new InputException("the model has no probes to compare with readings; add them, and build again");
        }
        ReadingTable table = new ReadingTable(file, probes, end, progress);
        if (!rows.isEmpty()) {
            table.readHeadings(rows.get(0), rows.subList(1, rows.size()));
            rows.subList(1, rows.size()).forEach(table::readRow);
        }
        if (table.readings.isEmpty()) {
            throw new InputException(file + ": the table has no readings; " + table.layout());
        }
        return List.copyOf(table.readings);
    }

    private void readHeadings(Row header, List<Row> rows) {
        for (String cell : header.cells()) {
            String heading = cell.strip();
            String bare = UNIT.matcher(heading).replaceFirst("");
            if (heading.equals(bare + ProbeHeadings.MARK) && isProbe(bare) && !isProbe(heading)) {
                columns.add(probeOf(bare, bare, header));
            } else if (timeColumn < 0
                    && (bare.equalsIgnoreCase(TIME) || (bare.equalsIgnoreCase("t") && !isProbe(bare)))) {
                timeColumn = columns.size();
                noteUnit(heading, bare);
                columns.add(SKIPPED);
            } else if (!isProbe(heading) && !isProbe(bare) && holdsNoReadings(heading, columns.size(), rows)) {
                ignored.set(columns.size());
                columns.add(SKIPPED);
            } else if (!isProbe(heading) && heading.endsWith(ProbeHeadings.REFERENCE)) {
                progress.note("The column '" + heading + "' is left out, as it holds a fine solution.");
                ignored.set(columns.size());
                columns.add(SKIPPED);
            } else {
                columns.add(probeOf(heading, bare, header));
            }
        }
        if (timeColumn < 0) {
            throw error(header, "no column is headed 'time'; " + layout());
        }
    }

    /**
     * A column of remarks, or the row numbers that pandas and R put first. Any other with numbers may be a misspelt probe,
     * and is refused.
     */
    private boolean holdsNoReadings(String heading, int column, List<Row> rows) {
        if (heading.isEmpty()) {
            return column == 0;
        }
        boolean remarks = rows.stream().noneMatch(row -> Double.isFinite(parse(cell(row, column))));
        if (remarks) {
            progress.note("The column '" + heading + "' is left out, as it holds no numbers.");
        }
        return remarks;
    }

    private String probeOf(String heading, String bare, Row header) {
        if (heading.isEmpty()) {
            return SKIPPED;
        }
        String name = isProbe(heading) ? heading : bare;
        if (!isProbe(name)) {
            throw error(header, "the column '" + heading + "' is neither the time nor a probe; " + layout());
        }
        String probe =
                probes.stream().filter(name::equalsIgnoreCase).findFirst().orElseThrow();
        if (columns.contains(probe)) {
            throw error(header, "the probe '" + probe + "' has two columns; remove one");
        }
        noteUnit(heading, name);
        return probe;
    }

    private void noteUnit(String heading, String name) {
        if (!heading.equals(name)) {
            progress.note("The column '" + heading + "' is taken to be in the units of the case; none are converted.");
        }
    }

    private boolean isProbe(String name) {
        return probes.stream().anyMatch(name::equalsIgnoreCase);
    }

    private void readRow(Row row) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (column == timeColumn || ignored.get(column) || GAPS.contains(cell(row, column))) {
                continue;
            }
            if (column >= columns.size() || columns.get(column).isEmpty()) {
                throw error(
                        row,
                        "cell " + (column + 1) + ", '" + row.cells().get(column) + "', has no heading; " + layout());
            }
            double time = number(row, timeColumn, TIME);
            if (time < 0 || time > end * (1 + ROUNDING)) {
                throw error(
                        row,
                        "the time " + Wording.number(time) + " is outside the model's, from 0 to " + Wording.number(end)
                                + "; give times in the units of the case, or remove the row");
            }
            String probe = columns.get(column);
            readings.add(new Reading(probe, Math.min(time, end), number(row, column, "reading of " + probe)));
        }
    }

    private double number(Row row, int column, String what) {
        double number = parse(cell(row, column));
        if (!Double.isFinite(number)) {
            String given = column < row.cells().size() ? row.cells().get(column) : "";
            throw error(
                    row,
                    "the " + what + " is '" + given + "'; give a plain number in the units of the case"
                            + (column == timeColumn ? "" : ", or leave the cell empty"));
        }
        return number;
    }

    /** NaN if it is no number. Fortran writes exponents with a D. */
    private static double parse(String cell) {
        String text = cell.replace('\u2212', '-').replace('d', 'e');
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    private static String cell(Row row, int column) {
        return column < row.cells().size() ? row.cells().get(column).strip().toLowerCase(Locale.ROOT) : "";
    }

    private String layout() {
        return "head the columns with time and any of " + String.join(", ", probes);
    }

    private InputException error(Row row, String problem) {
        return new InputException(file + ", line " + row.line() + ": " + problem);
    }
}
