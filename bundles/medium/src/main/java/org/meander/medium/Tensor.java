package org.meander.medium;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.meander.api.input.Setting;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.support.input.Axes;
import org.meander.support.input.Wording;

/**
 * The background of {@code conductivity} as a symmetric tensor of fields.
 *
 * @param diagonal one for all axes, or one for each
 * @param anisotropy a factor for each axis, which channels take too
 * @param offDiagonal xy, xz and yz, which are fixed in time; none if they are zero
 */
record Tensor(Setting setting, List<Background> diagonal, List<Double> anisotropy, List<double[]> offDiagonal) {
    private static final List<String> DIAGONAL = List.of("xx", "yy", "zz");
    private static final List<String> OFF_DIAGONAL = List.of("xy", "xz", "yz");

    /** The rounding of a tensor that conducts nothing along some direction. */
    private static final double ROUNDING = 1e-12;

    static Tensor read(Setting section, Fields fields) {
        int dimension = fields.mesh().grid().dimension();
        Setting background = section.get("background");
        List<Setting> axes = background.isList() ? Axes.items(background, dimension, "a field") : List.of(background);
        List<double[]> offDiagonal = List.of();
        if (background.isMapping()
                && Stream.concat(DIAGONAL.stream(), OFF_DIAGONAL.stream())
                        .anyMatch(key -> background.get(key).present())) {
            List<String> others = OFF_DIAGONAL.subList(0, 2 * dimension - 3);
            background.allowOnly(Stream.concat(DIAGONAL.stream().limit(dimension), others.stream())
                    .toList());
            axes = DIAGONAL.stream().limit(dimension).map(background::get).toList();
            offDiagonal = offDiagonal(others.stream().map(background::get).toList(), fields);
        }
        Setting factors = section.get("anisotropy");
        if (factors.present() && !offDiagonal.isEmpty()) {
            throw factors.error("the background is a full tensor; put these factors into its entries");
        }
        return new Tensor(
                background,
                axes.stream().map(field -> Background.read(field, fields)).toList(),
                anisotropy(factors, dimension),
                offDiagonal);
    }

    /** Refuses a cell that would conduct against the gradient along some direction. */
    void requireSemidefinite(Conductivity conductivity, Grid grid) {
        for (int cell = 0; cell < grid.cells().size() && !offDiagonal.isEmpty(); cell++) {
            double[] scaled = new double[3];
            for (int row = 1; row < grid.dimension(); row++) {
                for (int column = 0; column < row; column++) {
                    double entry = conductivity.entry(cell, row, column);
                    scaled[row + column - 1] = entry == 0
                            ? 0
                            : entry
                                    / Math.sqrt(conductivity.along(row)[cell]
                                            * conductivity.along(column)[cell]);
                }
            }
            double determinant = 1
                    + 2 * scaled[0] * scaled[1] * scaled[2]
                    - scaled[0] * scaled[0]
                    - scaled[1] * scaled[1]
                    - scaled[2] * scaled[2];
            if (!(determinant >= -ROUNDING)
                    || Arrays.stream(scaled).anyMatch(entry -> Math.abs(entry) > 1 + ROUNDING)) {
                throw setting.error("the tensor in " + Wording.cell(grid, cell)
                        + " has a negative eigenvalue; make its entries off the diagonal smaller");
            }
        }
    }

    private static List<double[]> offDiagonal(List<Setting> entries, Fields fields) {
        if (entries.stream().noneMatch(Setting::present)) {
            return List.of();
        }
        List<double[]> values = entries.stream()
                .map(entry -> entry.present()
                        ? fields.signed(entry)
                        : new double[fields.mesh().grid().cells().size()])
                .toList();
        return values.stream().flatMapToDouble(Arrays::stream).allMatch(value -> value == 0) ? List.of() : values;
    }

    private static List<Double> anisotropy(Setting factors, int dimension) {
        if (!factors.present()) {
            return Collections.nCopies(dimension, 1.0);
        }
        return Axes.items(factors, dimension, "a factor").stream()
                .map(factor -> Fields.check(factor.number(), factor, () -> "the factor"))
                .toList();
    }
}
