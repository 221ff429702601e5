package org.meander.input.deck;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** What a well does over the whole schedule: its controls, and the times for which each connection is open. */
final class WellHistory {
    /** A connection that is open from one time until another, which is infinite if it stays so. */
    record Period(Connection connection, double from, double until) {}

    private final String name;
    private final NavigableMap<Double, Control> controls = new TreeMap<>();
    private final List<Period> ended = new ArrayList<>();
    private final Map<Connection, Double> openSince = new LinkedHashMap<>();
    private double depth = Double.NaN;

    WellHistory(String name) {
        this.name = name;
    }

    /**
     * Takes the state from a time on. The connections of a shut well do not matter, so its first ones count from time 0.
     *
     * @return whether the well's depth is the one that it had before
     */
    boolean record(double time, Control control, List<Connection> open, double newDepth) {
        double since = controls.isEmpty() ? 0 : time;
        if (!control.equals(
                controls.isEmpty() ? Control.SHUT : controls.lastEntry().getValue())) {
            controls.put(time, control);
        }
        if (control.equals(Control.SHUT)) {
            return true;
        }
        Set<Connection> now = new HashSet<>(open);
        openSince.forEach((connection, from) -> {
            if (!now.contains(connection)) {
                ended.add(new Period(connection, from, time));
            }
        });
        openSince.keySet().retainAll(now);
        open.forEach(connection -> openSince.putIfAbsent(connection, since));
        depth = Double.isNaN(depth) ? newDepth : depth;
        return depth == newDepth;
    }

    String name() {
        return name;
    }

    /** The depth at which its pressure is given and reported. */
    double depth() {
        return depth;
    }

    /** By the time from which each holds; none if the well never opens. */
    NavigableMap<Double, Control> controls() {
        return controls;
    }

    List<Period> periods() {
        List<Period> periods = new ArrayList<>(ended);
        openSince.forEach((connection, from) -> periods.add(new Period(connection, from, Double.POSITIVE_INFINITY)));
        return periods;
    }

    /** The number of its controls and periods. */
    int size() {
        return controls.size() + ended.size() + openSince.size();
    }
}
