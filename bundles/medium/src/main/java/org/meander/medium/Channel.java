package org.meander.medium;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.meander.api.input.Expression;
import org.meander.api.input.Setting;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Point;
import org.meander.api.problem.Timeline;
import org.meander.support.input.Axes;
import org.meander.support.input.Wording;

/**
 * An outline with a conductivity, which exists during {@code [start, end)} and moves from its start.
 *
 * @param motion the shift as a function of the time since the start
 */
record Channel(
        Setting setting, Outline outline, Expression value, double start, double end, DoubleFunction<Point> motion) {
    /** The fraction of a cell or step within which two positions count as equal, so that rounding decides nothing. */
    static final double TIE = 1e-9;

    private static final Point STILL = new Point(0, 0, 0);

    /** Where a channel is during a step, and its conductivity there. */
    record Placement(Point shift, double value) {
        boolean sameAs(Placement other) {
            return value == other.value
                    && shift.x() == other.shift.x()
                    && shift.y() == other.shift.y()
                    && shift.z() == other.shift.z();
        }
    }

    static Channel read(Setting channel, Mesh mesh) {
        channel.allowOnly(List.of("value", "box", "path", "width", "move", "velocity", "during"));
        int dimension = mesh.grid().dimension();
        Outline outline = outline(channel, dimension);
        Expression value = channel.get("value").expression();
        if (value.variesInSpace()) {
            throw channel.get("value").error("a channel's value may vary in t only; remove x, y and z");
        }
        double[] during = during(channel.get("during"));
        return new Channel(channel, outline, value, during[0], during[1], motion(channel, dimension));
    }

    private static Outline outline(Setting channel, int dimension) {
        Setting box = channel.get("box");
        Setting path = channel.get("path");
        Setting width = channel.get("width");
        if (box.present() == path.present()) {
            throw channel.error("give either a box, or a path with a width");
        }
        if (box.present() && width.present()) {
            throw width.error("only a path has a width; remove it");
        }
        return box.present() ? BoxOutline.read(box, dimension) : PathOutline.read(path, width, dimension);
    }

    private static double[] during(Setting during) {
        if (!during.present()) {
            return new double[] {0, Double.POSITIVE_INFINITY};
        }
        if (!during.isList() || during.items().size() != 2) {
            throw during.error("give two times, as in [0, 0.5]");
        }
        double start = during.items().get(0).number();
        Setting last = during.items().get(1);
        double end = last.text().matches("(?i)\\.?inf") ? Double.POSITIVE_INFINITY : last.number();
        if (start >= end) {
            throw during.error("this interval is empty; give [start, end] with start < end");
        }
        return new double[] {start, end};
    }

    private static DoubleFunction<Point> motion(Setting channel, int dimension) {
        Setting move = channel.get("move");
        Setting velocity = channel.get("velocity");
        if (move.present() && velocity.present()) {
            throw velocity.error("this channel also has a move; keep one of the two");
        }
        if (velocity.present()) {
            Point speed = Axes.point(velocity, dimension);
            return elapsed -> times(speed, elapsed);
        }
        if (!move.present()) {
            return elapsed -> STILL;
        }
        Point by = Axes.point(move.allowOnly(List.of("by", "every")).get("by"), dimension);
        double every = move.get("every").number();
        if (every <= 0) {
            throw move.get("every").error("give a positive time between moves");
        }
        return elapsed -> times(by, Math.floor(elapsed / every + TIE));
    }

    private static Point times(Point vector, double factor) {
        return new Point(vector.x() * factor, vector.y() * factor, vector.z() * factor);
    }

    /** The placement at a step's mid-time, if the channel exists then. */
    Optional<Placement> at(Timeline time, int step) {
        double now = time.middleOf(step);
        double nudged = now + TIE * time.dt(step);
        if (nudged < start || nudged >= end) {
            return Optional.empty();
        }
        double conductivity = Fields.check(
                value.at(0, 0, 0, now),
                setting.get("value"),
                () -> value.variesInTime() ? "the value at t = " + Wording.number(now) : "the value");
        return Optional.of(new Placement(motion.apply(Math.max(0, now - start)), conductivity));
    }
}
