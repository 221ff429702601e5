package org.meander.output.picture;

import java.util.List;
import org.meander.output.picture.Canvas.Anchor;
import org.meander.output.picture.Scale.Tick;

/** A rectangle of pixels that shows data, and the axes round it. */
record Frame(int left, int top, int width, int height) {
    /** The room that the axis below a frame takes. */
    static final int BELOW = 66;

    /** The room that a title takes. */
    static final int ABOVE = 52;

    private static final int TICK = 5;
    private static final int GAP = 10;
    private static final int AXIS_NAME = 34;

    /** The room that the labels of a vertical axis take. */
    static int labelWidth(List<Tick> ticks) {
        int widest = 0;
        for (Tick tick : ticks) {
            widest = Math.max(widest, Typeface.LABEL.width(tick.label()));
        }
        return widest + GAP;
    }

    /** The room that a left axis takes with its name. */
    static int leftWidth(List<Tick> ticks) {
        return labelWidth(ticks) + AXIS_NAME + GAP;
    }

    /** Ticks for a horizontal axis, few enough that their labels do not touch. */
    static List<Tick> ticksAcross(Scale scale, int width) {
        int most = width / 70;
        while (most > 1 && (labelWidth(scale.ticks(most)) + GAP) * most > width) {
            most--;
        }
        return scale.ticks(most);
    }

    static List<Tick> ticksUp(Scale scale, int height) {
        return scale.ticks(height / 48);
    }

    double x(double fraction) {
        return left + fraction * (width - 1);
    }

    double y(double fraction) {
        return top + (1 - fraction) * (height - 1);
    }

    void outline(Canvas canvas) {
        canvas.fill(left - 1, top - 1, width + 2, 1, Canvas.INK);
        canvas.fill(left - 1, top + height, width + 2, 1, Canvas.INK);
        canvas.fill(left - 1, top, 1, height, Canvas.INK);
        canvas.fill(left + width, top, 1, height, Canvas.INK);
    }

    void bottomAxis(Canvas canvas, Scale scale, List<Tick> ticks, String name) {
        int bottom = top + height;
        for (Tick tick : ticks) {
            int x = (int) Math.round(x(scale.fraction(tick.value())));
            canvas.fill(x, bottom, 1, TICK + 1, Canvas.INK);
            canvas.text(Typeface.LABEL, tick.label(), x, bottom + 19, Anchor.MIDDLE);
        }
        canvas.text(Typeface.LABEL, Typeface.LABEL.fit(name, width + 20), left + width / 2, bottom + 44, Anchor.MIDDLE);
    }

    void leftAxis(Canvas canvas, Scale scale, List<Tick> ticks, String name) {
        for (Tick tick : ticks) {
            int y = (int) Math.round(y(scale.fraction(tick.value())));
            canvas.fill(left - TICK - 1, y, TICK, 1, Canvas.INK);
            canvas.text(Typeface.LABEL, tick.label(), left - GAP, y, Anchor.END);
        }
        int x = left - labelWidth(ticks) - AXIS_NAME / 2;
        if (name.length() == 1) {
            canvas.text(Typeface.LABEL, name, x, top + height / 2, Anchor.MIDDLE);
        } else {
            canvas.textUpwards(Typeface.LABEL, Typeface.LABEL.fit(name, height + 20), x, top + height / 2);
        }
    }

    void rightAxis(Canvas canvas, Scale scale, List<Tick> ticks) {
        for (Tick tick : ticks) {
            int y = (int) Math.round(y(scale.fraction(tick.value())));
            canvas.fill(left + width + 1, y, TICK, 1, Canvas.INK);
            canvas.text(Typeface.LABEL, tick.label(), left + width + GAP, y, Anchor.START);
        }
    }
}
