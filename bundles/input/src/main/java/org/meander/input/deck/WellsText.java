package org.meander.input.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Wellbore.Mode;
import org.meander.input.deck.WellHistory.Period;

/** Writes the wells of a case. What all connections or controls of a well share is written once. */
final class WellsText {
    private final Yaml yaml;
    private final Reservoir reservoir;
    private final Lattice cells;

    WellsText(Yaml yaml, Reservoir reservoir) {
        this.yaml = yaml;
        this.reservoir = reservoir;
        cells = reservoir.grid().cells();
    }

    void write(List<WellHistory> wells) {
        if (wells.isEmpty()) {
            return;
        }
        yaml.line("")
                .comment(
                        " ",
                        "A rate is at the surface, and positive into the rock. A value is the pressure at the well's"
                                + " depth, which is u plus the offset. Cells count from 1. Where a simulator would"
                                + " change control at a limit, a run only warns.")
                .line("wells:");
        for (WellHistory well : wells) {
            yaml.line("  " + Yaml.word(well.name()) + ":");
            connections(well.periods());
            double offset = reservoir.initial().offset(well.depth());
            if (Math.abs(offset) > 1e-9) {
                yaml.line(
                        "    offset: " + Yaml.rounded(offset),
                        "to the depth of " + Yaml.rounded(well.depth()) + " "
                                + reservoir.units().length());
            }
            controls(well.controls());
        }
    }

    private void connections(List<Period> periods) {
        Connection usual = periods.stream()
                .map(Period::connection)
                .filter(connection -> connection.index().isEmpty())
                .findFirst()
                .orElse(periods.get(0).connection());
        yaml.line("    radius: " + Yaml.exact(usual.radius()));
        if (usual.skin() != 0) {
            yaml.line("    skin: " + Yaml.exact(usual.skin()));
        }
        yaml.line("    connections:");
        for (int first = 0; first < periods.size(); ) {
            int last = first;
            while (last + 1 < periods.size() && continues(periods.get(last), periods.get(last + 1))) {
                last++;
            }
            yaml.line("      - "
                    + run(periods.get(first), periods.get(last).connection().cell(), usual));
            first = last + 1;
        }
    }

    /** Whether one period is the other in the next cell along the well. */
    private boolean continues(Period before, Period next) {
        Connection connection = before.connection();
        int axis = connection.axis();
        return cells.coordinate(connection.cell(), axis) + 1 < cells.extent(axis)
                && next.equals(new Period(
                        connection.in(connection.cell() + cells.stride(axis)), before.from(), before.until()));
    }

    private String run(Period period, int lastCell, Connection usual) {
        Connection connection = period.connection();
        StringJoiner keys = new StringJoiner(", ", "{", "}").add("cell: " + cell(connection.cell()));
        if (lastCell != connection.cell()) {
            keys.add("to: " + cell(lastCell));
        }
        if (connection.axis() != 2) {
            keys.add("axis: " + "xyz".charAt(connection.axis()));
        }
        if (connection.index().isPresent()) {
            keys.add("index: " + Yaml.rounded(connection.index().getAsDouble()) + "*mobility");
        } else {
            if (connection.radius() != usual.radius()) {
                keys.add("radius: " + Yaml.exact(connection.radius()));
            }
            if (connection.skin() != usual.skin()) {
                keys.add("skin: " + Yaml.exact(connection.skin()));
            }
        }
        if (connection.factor() != 1) {
            keys.add("factor: " + Yaml.exact(connection.factor()));
        }
        if (period.from() > 0 || Double.isFinite(period.until())) {
            keys.add("during: [" + Yaml.exact(period.from()) + ", "
                    + (Double.isFinite(period.until()) ? Yaml.exact(period.until()) : "inf") + "]");
        }
        return keys.toString();
    }

    private String cell(int cell) {
        return "[" + (cells.coordinate(cell, 0) + 1) + ", " + (cells.coordinate(cell, 1) + 1) + ", "
                + (cells.coordinate(cell, 2) + 1) + "]";
    }

    private void controls(Map<Double, Control> controls) {
        List<String> limits = controls.values().stream()
                .filter(control -> control.mode() != Mode.SHUT)
                .map(WellsText::limits)
                .distinct()
                .toList();
        Control only = controls.size() == 1 ? controls.get(0.0) : null;
        if (only != null) {
            yaml.line("    " + datum(only));
        } else {
            yaml.line("    controls:");
            controls.forEach((from, control) -> yaml.line("      - {from: " + Yaml.exact(from) + ", " + datum(control)
                    + (limits.size() == 1 || limits(control).isEmpty() ? "" : ", " + limits(control)) + "}"));
        }
        if (limits.size() == 1 && !limits.get(0).isEmpty()) {
            yaml.line("    " + limits.get(0));
        }
    }

    private static String datum(Control control) {
        return switch (control.mode()) {
            case RATE -> "rate: " + Yaml.exact(control.datum());
            case VALUE -> "value: " + Yaml.exact(control.datum());
            case SHUT -> "shut: true";
        };
    }

    private static String limits(Control control) {
        List<String> limits = new ArrayList<>();
        limit("min-value", control.values().low(), limits);
        limit("max-value", control.values().high(), limits);
        limit("min-rate", control.rates().low(), limits);
        limit("max-rate", control.rates().high(), limits);
        return limits.isEmpty() ? "" : "limits: {" + String.join(", ", limits) + "}";
    }

    private static void limit(String key, double value, List<String> limits) {
        if (Double.isFinite(value)) {
            limits.add(key + ": " + Yaml.rounded(value));
        }
    }
}
