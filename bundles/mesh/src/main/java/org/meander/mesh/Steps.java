package org.meander.mesh;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.input.Setting;
import org.meander.api.problem.Timeline;

/** Reads {@code time}. */
final class Steps {
    private static final int MOST = 1_000_000;

    /** Slabs that the case leaves open have about so many steps, and never more than twice as many. */
    private static final int PER_SLAB = 10;

    /** A step below this share of the time before it has ends that cannot be told apart well. */
    private static final double SHORTEST = 1e-12;

    private Steps() {}

    static Timeline read(Setting time) {
        Setting list = time.get("step-sizes");
        if (!list.present()) {
            int steps = time.get("steps").integer(1, MOST);
            return new Timeline(Lengths.one(time.get("end")), steps, slabs(time.get("slabs"), steps));
        }
        for (String key : List.of("end", "steps")) {
            if (time.get(key).present()) {
                throw time.get(key).error("step-sizes decides this; remove one of the two");
            }
        }
        double[] sizes = Lengths.list(list, "size", MOST);
        Timeline timeline = Timeline.of(sizes, slabs(time.get("slabs"), sizes.length));
        for (int step = 0; step < sizes.length; step++) {
            if (sizes[step] < SHORTEST * timeline.endOf(step)) {
                throw list.error(
                        "step " + (step + 1) + " is lost in the rounding of the time before it; make it longer");
            }
        }
        return timeline;
    }

    /** Suggests the nearest numbers that would do if the given one does not divide the steps. */
    private static int slabs(Setting setting, int steps) {
        if (!setting.present()) {
            return steps
                    / IntStream.rangeClosed(1, 2 * PER_SLAB)
                            .filter(length -> steps % length == 0)
                            .boxed()
                            .min(Comparator.comparingDouble(length -> Math.abs(Math.log((double) length / PER_SLAB))))
                            .orElseThrow();
        }
        int count = setting.integer(1, Integer.MAX_VALUE);
        if (steps % count == 0) {
            return count;
        }
        int below = Math.min(count, steps);
        while (steps % below != 0) {
            below--;
        }
        int above = count;
        while (above < steps && steps % above != 0) {
            above++;
        }
        throw setting.error(count + " slabs do not divide the " + steps + " steps; use " + below
                + (above <= steps ? " or " + above : ""));
    }
}
