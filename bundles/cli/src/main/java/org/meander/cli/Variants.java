package org.meander.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.meander.api.InputException;

/** Turns the {@code --vary} options into the rows of a study. */
final class Variants {
    private static final int MOST = 10_000;

    private Variants() {}

    /** Every combination, with the last key changing fastest; or if paired, the values that stand in the same place. */
    static List<Map<String, String>> of(List<String> variations, boolean paired) {
        List<Map<String, String>> rows = List.of(Map.of());
        Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String variation : variations) {
            Map.Entry<String, String> assignment = JobOptions.assignment("--vary", variation, "method.layers=1,2,all");
            String key = assignment.getKey();
            List<String> values = split(assignment.getValue());
            if (values.contains("")) {
                throw new InputException(
                        "--vary " + variation + ": a value is empty; separate the values with single commas");
            }
            if (!keys.add(key)) {
                throw new InputException("--vary names " + key + " twice; give all its values in one list");
            }
            rows = paired && keys.size() > 1 ? pair(rows, key, values) : combine(rows, key, values);
        }
        return rows;
    }

    private static List<Map<String, String>> combine(List<Map<String, String>> rows, String key, List<String> values) {
        if ((long) rows.size() * values.size() > MOST) {
            throw new InputException("--vary gives more than " + MOST + " rows; use fewer values, or --paired");
        }
        return rows.stream()
                .flatMap(row -> values.stream().map(value -> with(row, key, value)))
                .toList();
    }

    private static List<Map<String, String>> pair(List<Map<String, String>> rows, String key, List<String> values) {
        if (rows.size() != values.size()) {
            throw new InputException("--paired needs as many values of " + key + " as of the first key: expected "
                    + rows.size() + ", found " + values.size());
        }
        return IntStream.range(0, rows.size())
                .mapToObj(i -> with(rows.get(i), key, values.get(i)))
                .toList();
    }

    private static Map<String, String> with(Map<String, String> row, String key, String value) {
        Map<String, String> longer = new LinkedHashMap<>(row);
        longer.put(key, value);
        return longer;
    }

    /** Splits at the commas that are outside brackets and quotes, so that a value may be a list or call a function. */
    private static List<String> split(String text) {
        List<String> values = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (quote != 0) {
                quote = next == quote ? 0 : quote;
            } else if (next == '"' || next == '\'') {
                quote = next;
            } else if (next == ',' && depth == 0) {
                values.add(text.substring(start, at).strip());
                start = at + 1;
            } else {
                depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
            }
        }
        values.add(text.substring(start).strip());
        return values;
    }
}
