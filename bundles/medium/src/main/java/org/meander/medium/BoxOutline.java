package org.meander.medium;

import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.support.input.Axes;

/** A box, closed at its low ends and open at its high ends. */
record BoxOutline(double[] low, double[] high) implements Outline {
    static BoxOutline read(Setting box, int dimension) {
        List<Setting> ranges = Axes.items(box, dimension, "a range [low, high]");
        double[] low = new double[dimension];
        double[] high = new double[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            Setting range = ranges.get(axis);
            if (!range.isList() || range.items().size() != 2) {
                throw range.error("give the range along " + "xyz".charAt(axis) + " as [low, high]");
            }
            low[axis] = range.items().get(0).number();
            high[axis] = range.items().get(1).number();
            if (low[axis] >= high[axis]) {
                throw range.error(
                        "this range along " + "xyz".charAt(axis) + " is empty; give [low, high] with low < high");
            }
        }
        return new BoxOutline(low, high);
    }

    @Override
    public int[] runs(Grid grid, Point shift) {
        if (grid.geometry() != null) {
            return Outline.scan(
                    grid,
                    shift,
                    point -> IntStream.range(0, low.length)
                            .allMatch(axis ->
                                    low[axis] <= point.coordinate(axis) && point.coordinate(axis) < high[axis]));
        }
        int[] from = {0, 0, 0};
        int[] to = {1, 1, 1};
        for (int axis = 0; axis < low.length; axis++) {
            from[axis] = Outline.firstFrom(grid, axis, low[axis] + shift.coordinate(axis));
            to[axis] = Outline.firstFrom(grid, axis, high[axis] + shift.coordinate(axis));
        }
        IntStream.Builder runs = IntStream.builder();
        for (int k = from[2]; k < to[2] && from[0] < to[0]; k++) {
            for (int j = from[1]; j < to[1]; j++) {
                int row = grid.cells().index(0, j, k);
                runs.add(row + from[0]).add(row + to[0]);
            }
        }
        return runs.build().toArray();
    }
}
