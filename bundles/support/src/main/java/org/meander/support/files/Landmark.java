package org.meander.support.files;

import java.util.ArrayList;
import java.util.List;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.api.problem.Probe;
import org.meander.api.result.Result;
import org.meander.api.result.WellHistory;

/**
 * A well or a probe, as it is drawn on a field.
 *
 * @param places one for a point, and else the centre of each cell that a well is connected to
 */
public record Landmark(String name, boolean well, List<Place> places) {
    /** A point, and the cell that holds it. */
    public record Place(Point at, int cell) {}

    /** The probes of a result, and then its wells. */
    public static List<Landmark> of(Result result) {
        Grid grid = result.mesh().grid();
        List<Landmark> all = new ArrayList<>();
        result.probes().forEach(history -> all.add(at(history.probe(), false, grid)));
        result.pointWells().forEach(well -> all.add(at(well, true, grid)));
        for (WellHistory well : result.wells()) {
            List<Place> places = well.cells().stream()
                    .map(cell -> new Place(Point.of(axis -> grid.centre(cell, axis)), cell))
                    .toList();
            all.add(new Landmark(well.name(), true, places));
        }
        return all;
    }

    private static Landmark at(Probe point, boolean well, Grid grid) {
        return new Landmark(point.name(), well, List.of(new Place(point.at(), grid.cellAt(point.at()))));
    }
}
