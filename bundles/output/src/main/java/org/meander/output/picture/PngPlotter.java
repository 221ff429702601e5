package org.meander.output.picture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.problem.Grid;
import org.meander.api.result.Plotter;
import org.meander.api.result.Result;
import org.osgi.service.component.annotations.Component;

/** Draws curves and fields. A field with both signs in earnest gets colours that are white at zero. */
@Component
public final class PngPlotter implements Plotter {
    /** The share of the larger side of zero that the smaller side must reach. */
    private static final double BOTH_SIGNS = 0.02;

    @Override
    public void curves(String title, Axis x, Axis y, List<Curve> curves, Path file) throws IOException {
        new CurveFigure(x, y, curves, List.of()).draw(title).save(file);
    }

    @Override
    public void curvesWithPoints(String title, Axis x, Axis y, List<Curve> curves, List<Curve> points, Path file)
            throws IOException {
        new CurveFigure(x, y, curves, points).draw(title).save(file);
    }

    @Override
    public void fields(Grid grid, List<Panel> panels, int columns, Path file) throws IOException {
        Section section = Section.middle(grid);
        new FieldFigure(section)
                .draw("", "", coloured(section, panels), columns(panels, columns))
                .save(file);
    }

    @Override
    public void fields(Result result, int layer, List<Panel> panels, int columns, Path file) throws IOException {
        Section section = Section.near(result.mesh().grid(), layer);
        new FieldFigure(section, result)
                .draw(result.title(), "", coloured(section, panels), columns(panels, columns))
                .save(file);
    }

    private static int columns(List<Panel> panels, int columns) {
        if (panels.isEmpty() || columns < 1) {
            throw new IllegalArgumentException("cannot draw " + panels.size() + " fields in " + columns + " columns");
        }
        return Math.min(columns, panels.size());
    }

    /** Gives each panel the colours that cover its group. */
    private static List<FieldFigure.Field> coloured(Section section, List<Panel> panels) {
        List<Slice> slices =
                panels.stream().map(panel -> section.slice(panel.values())).toList();
        List<FieldFigure.Field> fields = new ArrayList<>();
        for (int index : IntStream.range(0, panels.size()).toArray()) {
            Panel panel = panels.get(index);
            double[] values = IntStream.range(0, panels.size())
                    .filter(other -> other == index
                            || (!panel.group().isEmpty()
                                    && panels.get(other).group().equals(panel.group())))
                    .mapToObj(slices::get)
                    .flatMapToDouble(slice -> Arrays.stream(slice.values()))
                    .toArray();
            fields.add(field(panel, slices.get(index), Scale.covering(values, panel.logarithmic())));
        }
        return fields;
    }

    private static FieldFigure.Field field(Panel panel, Slice slice, Scale scale) {
        if (Math.min(-scale.low(), scale.high())
                > BOTH_SIGNS * scale.symmetric().high()) {
            return new FieldFigure.Field(panel.title(), slice, scale.symmetric(), Palette.DIVERGING);
        }
        boolean medium = panel.logarithmic() && slice.kind() == Slice.Kind.MEDIUM;
        return new FieldFigure.Field(panel.title(), slice, scale, medium ? Palette.MEDIUM : Palette.SEQUENTIAL);
    }
}
