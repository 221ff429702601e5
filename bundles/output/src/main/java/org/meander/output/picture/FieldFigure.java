package org.meander.output.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.meander.api.result.Result;
import org.meander.api.result.Units;
import org.meander.output.picture.Canvas.Anchor;
import org.meander.output.picture.Scale.Tick;
import org.meander.support.files.Landmark;

/** Fields of one section in rows and columns, each in the domain's true proportions, with axes and a colour bar. */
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

    /** Zero has no place on a logarithmic scale, so it gets a colour that no palette has. */
    private static final int ZERO = 0x6F9BC4;

    /** One field and its colours. */
    record Field(String title, Slice slice, Scale scale, Palette palette) {}

    private final Section section;
    private final Units units;
    private final Overlay overlay;
    private final Raster raster;
    private final int width;
    private final int height;
    private final int barHeight;
    private final Scale across;
    private final Scale up;
    private final List<Tick> ticksUp;

    /** With nothing drawn on the fields. */
    FieldFigure(Section section) {
        this(section, Units.NONE, new Overlay(section, List.of(), null));
    }

    /** With the units, the wells and the probes of a result, and its blocks if it asks for them. */
    FieldFigure(Section section, Result result) {
        this(
                section,
                result.presentation().units(),
                new Overlay(section, Landmark.of(result), result.presentation().blocks() ? result.mesh() : null));
    }

    private FieldFigure(Section section, Units units, Overlay overlay) {
        this.section = section;
        this.units = units;
        this.overlay = overlay;
        across = section.extent(0);
        up = section.extent(1);
        double aspect = (across.high() - across.low()) / (up.high() - up.low());
        double fitted = Math.min(SIDE * Math.sqrt(aspect), Math.min(WIDEST, TALLEST * aspect));
        width = (int) Math.max(THINNEST, Math.round(fitted));
        height = (int) Math.max(THINNEST, Math.round(fitted / aspect));
        barHeight = Math.max(height, SHORTEST_BAR);
        raster = new Raster(section, width, height);
        ticksUp = Frame.ticksUp(up, height);
    }

    /** Whether the domain is so flat that fields look better above each other than side by side. */
    boolean flat() {
        return width > 2 * height;
    }

    /** A number with a few digits, for a heading. */
    static String brief(double value) {
        return Scale.label(
                new BigDecimal(value, new MathContext(6)),
                value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7));
    }

    /** Draws the fields under a heading of a title, a time and in 3D the place of the slice, any of which may be empty. */
    Canvas draw(String title, String time, List<Field> fields, int columns) {
        List<Key> keys = keys(fields);
        int left = Frame.leftWidth(ticksUp);
        int cellWidth = left + widthFromFrame(fields) + MARGIN;
        int cellHeight = Frame.ABOVE + barHeight + Frame.BELOW;
        int whole = Math.max(columns * cellWidth, left + Key.width(keys));
        String place = joined(time, section.place(units.length()));
        String heading =
                joined(Typeface.TITLE.fit(title, Math.max(0, whole - 3 * MARGIN - Typeface.TITLE.width(place))), place);
        int top = heading.isEmpty() ? 0 : HEADING;
        int bottom = top + (fields.size() + columns - 1) / columns * cellHeight;
        Canvas canvas = new Canvas(whole, bottom + (keys.isEmpty() ? 0 : Key.HEIGHT));
        canvas.text(Typeface.TITLE, heading, whole / 2, HEADING - 16, Anchor.MIDDLE);
        Key.draw(canvas, keys, left, bottom + Key.HEIGHT / 3);
        for (int i = 0; i < fields.size(); i++) {
            drawField(
                    canvas,
                    fields.get(i),
                    i % columns * cellWidth + left,
                    top + i / columns * cellHeight + Frame.ABOVE);
        }
        return canvas;
    }

    private static String joined(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + ",  " + second;
    }

    private List<Key> keys(List<Field> fields) {
        List<Key> keys = new ArrayList<>(overlay.keys());
        if (raster.hasGaps()) {
            keys.add(new Key("no active cells", (canvas, x, y) -> swatch(canvas, x, y, FieldFigure::hatch)));
        }
        if (fields.stream()
                .anyMatch(field -> field.scale().logarithmic()
                        && Arrays.stream(field.slice().values()).anyMatch(value -> value == 0))) {
            keys.add(new Key("zero", (canvas, x, y) -> swatch(canvas, x, y, (column, row) -> ZERO)));
        }
        return keys;
    }

    private static void swatch(Canvas canvas, int x, int y, IntBinaryOperator colour) {
        for (int row = 0; row < 17; row++) {
            for (int column = 0; column < 17; column++) {
                canvas.fill(x - 8 + column, y + 8 - row, 1, 1, colour.applyAsInt(column, row));
            }
        }
    }

    /** Stripes, since a plain grey could pass for a value near the middle of a palette. */
    static int hatch(int column, int row) {
        return Math.floorMod(column - row, 7) == 0 ? 0xB4BBC3 : 0xE9ECEF;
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
        double[] values = raster.sample(field.slice());
        int[] colours = new int[width];
        for (int row = 0; row < height; row++) {
            colour(field, values, row, colours);
            canvas.row(left, frame.top() + height - 1 - row, colours);
        }
        frame.outline(canvas);
        frame.bottomAxis(canvas, across, Frame.ticksAcross(across, width), Units.label("x", units.length()));
        frame.leftAxis(canvas, up, ticksUp, Units.label("y", units.length()));
        // A name would hide a thin channel.
        overlay.draw(canvas, frame, raster, field.slice().kind() != Slice.Kind.MEDIUM);
        int indent = Math.max(0, (width - Typeface.TITLE.width(title(field))) / 2);
        canvas.text(Typeface.TITLE, title(field), left + indent, frame.top() - 24, Anchor.START);
        drawBar(canvas, field, new Frame(left + width + BAR_GAP, top, BAR_WIDTH, barHeight));
    }

    private static void colour(Field field, double[] values, int row, int[] colours) {
        for (int column = 0, pixel = row * colours.length; column < colours.length; column++, pixel++) {
            double value = values[pixel];
            if (Double.isNaN(value)) {
                colours[column] = hatch(column, row);
            } else if (column > 0 && value == values[pixel - 1]) {
                colours[column] = colours[column - 1];
            } else {
                colours[column] = value == 0 && field.scale().logarithmic()
                        ? ZERO
                        : field.palette().colour(field.scale().fraction(value));
            }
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
