package org.meander.input;

import org.meander.api.Progress;
import org.meander.api.input.CellCorners;
import org.meander.api.input.FieldReader;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.input.data.DataFile;
import org.meander.input.data.GrdeclFile;
import org.osgi.service.component.annotations.Component;

/** Samples expressions at the centres of cells, and reads arrays from files. */
@Component(service = FieldReader.class)
public final class CaseFieldReader implements FieldReader {
    @Override
    public CellCorners corners(Setting file, Progress progress) {
        return GrdeclFile.corners(file, progress);
    }

    @Override
    public double[] read(Setting field, Grid grid, double time, Progress progress) {
        if (!field.present() || field.isList()) {
            throw field.error("give a number, an expression or {file: PATH}");
        }
        return field.isMapping()
                ? new DataFile(field, grid, progress).onCells()
                : CaseFunction.of(field, grid).onCells(grid, time);
    }

    @Override
    public double[] readWithGaps(Setting field, Grid grid, double time, Progress progress) {
        return field.isMapping()
                ? new DataFile(field, grid, progress).onCellsWithGaps()
                : read(field, grid, time, progress);
    }
}
