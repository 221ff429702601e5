package org.meander.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Timeline;
import org.meander.support.files.Csv;
import org.meander.support.files.StepTime;

/** Writes a table with a row for each step: the time at its end, and then the columns. */
final class StepTable {
    static final String TIME = "time";

    private StepTable() {}

    /** Takes a heading for each of the columns. */
    static void write(Timeline time, List<String> headings, List<Matrix> columns, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            List<Object> row = new ArrayList<>(List.of(TIME));
            row.addAll(headings);
            out.write(Csv.row(row));
            for (int step = 0; step < time.steps(); step++) {
                row.clear();
                row.add(StepTime.endOf(step, time));
                for (Matrix column : columns) {
                    row.add(column.get(step, 0));
                }
                out.write(Csv.row(row));
            }
        }
    }
}
