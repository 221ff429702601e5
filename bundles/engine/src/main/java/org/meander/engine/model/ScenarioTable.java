package org.meander.engine.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.input.CaseReader.Row;
import org.meander.api.input.Setting;
import org.meander.api.query.Scenario;
import org.meander.support.files.Json;

/** A table with a scenario in each row, and columns headed by case keys. An empty cell changes nothing. */
final class ScenarioTable {
    private static final String NAME = "name";

    /** Stands for the key of a column that is not read. */
    private static final String REMARKS = "remarks";

    private static final Pattern REMARK = Pattern.compile("(?i)(remark|comment|note|description)s?");
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern IN_BRACKETS = Pattern.compile("\\(\\s*[\\d.][\\d., ']*([eE][-+]?\\d+)?\\s*\\)");

    /** How far a sum may be off, relative to its terms, because a spreadsheet shows them rounded. */
    private static final double ROUNDING = 1e-2;

    private final Path file;
    private final QueryKeys changes;
    private final List<Row> rows;
    /** The key of each column in the model's spelling; empty for a column with no heading. */
    private final List<String> keys = new ArrayList<>();

    /** The first row is the header. */
    ScenarioTable(Path file, List<Row> table, QueryKeys changes, Progress progress) {
        this.file = file;
        this.changes = changes;
        List<String> allowed =
                Stream.concat(Stream.of(NAME), changes.all().stream()).toList();
        if (table.isEmpty()) {
            throw new InputException(file + ": the table is empty; start it with a row of headings out of "
                    + String.join(", ", allowed));
        }
        Row header = table.get(0);
        header.cells().forEach(heading -> keys.add(key(heading.strip(), allowed, header)));
        if (table.size() == 1) {
            throw error(header, "the table has no scenario; add a row for each under the headings");
        }
        rows = withoutTotals(table.subList(1, table.size()), progress);
        rows.forEach(this::requireHeadings);
        rows.forEach(this::requireClearSigns);
    }

    int size() {
        return rows.size();
    }

    /** The name of a scenario, or else its number from 1. */
    String name(int scenario) {
        String name = cell(scenario, keys.indexOf(NAME));
        return name.isEmpty() ? Integer.toString(scenario + 1) : name;
    }

    Scenario scenario(int scenario, Scenario base) {
        Scenario changed = base;
        for (int column = 0; column < keys.size(); column++) {
            String key = keys.get(column);
            String value = cell(scenario, column);
            try {
                changed = value.isEmpty() || !isValue(key) ? changed : changes.change(changed, key, value);
            } catch (InputException e) {
                throw error(rows.get(scenario), key + " = " + value + ": " + e.getMessage());
            }
        }
        return changed;
    }

    /** A case with the values of a scenario, for the record. */
    Setting settings(int scenario, Setting root) {
        Setting changed = root;
        for (int column = 0; column < keys.size(); column++) {
            String value = cell(scenario, column);
            if (!value.isEmpty() && isValue(keys.get(column))) {
                changed = changed.with(keys.get(column), Json.compact(value));
            }
        }
        return changed;
    }

    /** The keys that a scenario sets, with their values as written. */
    List<Map.Entry<String, String>> given(int scenario) {
        return IntStream.range(0, keys.size())
                .filter(column ->
                        isValue(keys.get(column)) && !cell(scenario, column).isEmpty())
                .mapToObj(column -> Map.entry(keys.get(column), cell(scenario, column)))
                .toList();
    }

    private String cell(int scenario, int column) {
        return cell(rows.get(scenario), column);
    }

    private static String cell(Row row, int column) {
        List<String> cells = row.cells();
        return column >= 0 && column < cells.size() ? cells.get(column).strip() : "";
    }

    private String key(String heading, List<String> allowed, Row header) {
        if (heading.isEmpty()) {
            return "";
        }
        if (REMARK.matcher(heading).matches()) {
            return REMARKS;
        }
        String key = allowed.stream()
                .filter(heading::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> error(
                        header,
                        "the column '" + heading + "' is not a key that a query can change; the first row takes the"
                                + " headings " + String.join(", ", allowed)
                                + ", and remarks for a column that is not read"));
        if (keys.contains(key)) {
            throw error(header, "the column '" + heading + "' appears twice; remove one");
        }
        return key;
    }

    private static boolean isValue(String key) {
        return !key.equals(NAME) && !key.equals(REMARKS);
    }

    /** A last row that sums the others is left out if it is called a total. Otherwise it may be a scenario, and stays. */
    private List<Row> withoutTotals(List<Row> all, Progress progress) {
        Row last = all.get(all.size() - 1);
        List<Row> others = all.subList(0, all.size() - 1);
        boolean called = last.cells().stream().anyMatch(TOTAL.asMatchPredicate());
        int[] numeric = IntStream.range(0, keys.size())
                .filter(column -> isValue(keys.get(column)) && number(last, column) != 0)
                .toArray();
        boolean sums = numeric.length > 0 && Arrays.stream(numeric).allMatch(column -> isSum(last, others, column));
        if (called && sums) {
            progress.note(file + ":" + last.line() + " is a row of totals, and is left out.");
            return others;
        }
        if ((called && !others.isEmpty()) || (sums && others.size() > 2)) {
            progress.note(file + ":" + last.line() + " looks like a row of totals, and is solved as a scenario.");
        }
        return all;
    }

    private static boolean isSum(Row last, List<Row> others, int column) {
        double sum = others.stream().mapToDouble(row -> number(row, column)).sum();
        double gross = others.stream()
                .mapToDouble(row -> Math.abs(number(row, column)))
                .sum();
        return Math.abs(number(last, column) - sum) <= ROUNDING * gross;
    }

    /** As in a spreadsheet's sum, text counts as 0. */
    private static double number(Row row, int column) {
        String text = cell(row, column);
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : 0;
    }

    private void requireClearSigns(Row row) {
        for (int column = 0; column < keys.size(); column++) {
            String text = cell(row, column);
            if (isValue(keys.get(column)) && IN_BRACKETS.matcher(text).matches()) {
                throw error(
                        row,
                        keys.get(column) + " = " + text + ": a number in brackets is negative in a spreadsheet and"
                                + " positive in an expression; write it without them, with a minus sign if it is negative");
            }
        }
    }

    private void requireHeadings(Row row) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (!row.cells().get(column).isBlank()
                    && (column >= keys.size() || keys.get(column).isEmpty())) {
                throw error(
                        row,
                        "cell " + (column + 1) + ", '" + row.cells().get(column) + "', has no heading;"
                                + " put double quotes round a name or an expression that holds a comma");
            }
        }
    }

    private InputException error(Row row, String problem) {
        return new InputException(file + ":" + row.line() + ": " + problem);
    }
}
