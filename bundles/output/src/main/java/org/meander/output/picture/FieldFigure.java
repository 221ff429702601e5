package org.meander.output.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.meander.api.problem.Grid;
import org.meander.output.picture.Canvas.Anchor;
import org.meander.output.picture.Scale.Tick;

/** Fields of one grid in rows and columns, each in the domain's true proportions, with axes and a colour bar. */
final class FieldFigure {
    /** The side of a square domain, in pixels; other shapes get the same area where that fits. */
    private static final int SIDE = 400;

    private static final int WIDEST = 1000;
    private static final int TALLEST = 640;
    private static final int THINNEST = 12;
    private static final int SHORTEST_BAR = 150;
    private static final int BAR_GAP = 22;
    private static final int BAR_WIDTH = 18;
    private static final int MARGIN = 18;
    private static final int HEADING = 44;

    /** One field and its colours. */
    record Field(String title, Slice slice, Scale scale, Palette palette) {}

    private final Grid grid;
    private final int width;
    private final int height;
    private final int barHeight;
    private final Scale across;
    private final Scale up;
    private final List<Tick> ticksUp;

    FieldFigure(Grid grid) {
        this.grid = grid;
        double aspect = grid.length(0) / grid.length(1);
        double fitted = Math.min(SIDE * Math.sqrt(aspect), Math.min(WIDEST, TALLEST * aspect));
        width = (int) Math.max(THINNEST, Math.round(fitted));
        height = (int) Math.max(THINNEST, Math.round(fitted / aspect));
        barHeight = Math.max(height, SHORTEST_BAR);
        across = new Scale(0, grid.length(0), false);
        up = new Scale(0, grid.length(1), false);
        ticksUp = Frame.ticksUp(up, height);
    }

    /** Whether the domain is so flat that fields look better above each other than side by side. */
    boolean flat() {
        return width > 2 * height;
    }

    /** A number with a few digits, for a heading. */
    static String brief(double value) {
        return Scale.label(new BigDecimal(value, new MathContext(6)), value >= 1e-4 && value < 1e7);
    }

    /** Draws the fields under a heading, which may be empty. In 3D it gains the height of the slice. */
    Canvas draw(String heading, List<Field> fields, int columns) {
        String place = grid.dimension() == 3 ? "slice z = " + brief(Slice.height(grid)) : "";
        String line = heading.isEmpty() || place.isEmpty() ? heading + place : heading + ",  " + place;
        int top = line.isEmpty() ? 0 : HEADING;
        int left = Frame.leftWidth(ticksUp);
        int cellWidth = left + widthFromFrame(fields) + MARGIN;
        int cellHeight = Frame.ABOVE + barHeight + Frame.BELOW;
        int rows = (fields.size() + columns - 1) / columns;
        Canvas canvas = new Canvas(columns * cellWidth, top + rows * cellHeight);
        String fitted = Typeface.TITLE.fit(line, columns * cellWidth - 2 * MARGIN);
        canvas.text(Typeface.TITLE, fitted, columns * cellWidth / 2, HEADING - 16, Anchor.MIDDLE);
        for (int i = 0; i < fields.size(); i++) {
            drawField(
                    canvas,
                    fields.get(i),
                    i % columns * cellWidth + left,
                    top + i / columns * cellHeight + Frame.ABOVE);
        }
        return canvas;
    }

    private int widthFromFrame(List<Field> fields) {
        int widest = 0;
        for (Field field : fields) {
            int bar = BAR_GAP + BAR_WIDTH + Frame.labelWidth(Frame.ticksUp(field.scale(), barHeight));
            widest = Math.max(widest, Math.max(width + bar, Typeface.TITLE.width(title(field))));
        }
        return widest;
    }

    private String title(Field field) {
        return Typeface.TITLE.fit(field.title(), Math.max(width, SIDE) + BAR_GAP + BAR_WIDTH);
    }

    private void drawField(Canvas canvas, Field field, int left, int top) {
        Frame frame = new Frame(left, top + (barHeight - height) / 2, width, height);
        double[] values = new double[width];
        int[] colours = new int[width];
        for (int row = 0; row < height; row++) {
            field.slice().sample(row, height, values);
            colour(field, values, colours);
            canvas.row(left, frame.top() + height - 1 - row, colours);
        }
        frame.outline(canvas);
        frame.bottomAxis(canvas, across, Frame.ticksAcross(across, width), "x");
        frame.leftAxis(canvas, up, ticksUp, "y");
        int indent = Math.max(0, (width - Typeface.TITLE.width(title(field))) / 2);
        canvas.text(Typeface.TITLE, title(field), left + indent, frame.top() - 24, Anchor.START);
        drawBar(canvas, field, new Frame(left + width + BAR_GAP, top, BAR_WIDTH, barHeight));
    }

    private static void colour(Field field, double[] values, int[] colours) {
        for (int i = 0; i < values.length; i++) {
            boolean repeats = i > 0 && values[i] == values[i - 1];
            colours[i] = repeats
                    ? colours[i - 1]
                    : field.palette().colour(field.scale().fraction(values[i]));
        }
    }

    private static void drawBar(Canvas canvas, Field field, Frame bar) {
        for (int row = 0; row < bar.height(); row++) {
            canvas.fill(
                    bar.left(),
                    bar.top() + row,
                    bar.width(),
                    1,
                    field.palette().colour(1 - (row + 0.5) / bar.height()));
        }
        bar.outline(canvas);
        bar.rightAxis(canvas, field.scale(), Frame.ticksUp(field.scale(), bar.height()));
    }
}
