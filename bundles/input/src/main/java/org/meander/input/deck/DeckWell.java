package org.meander.input.deck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;
import org.meander.input.grdecl.DeckRecord;

/** The state of a well while the schedule is read. Each keyword that acts on a well has a method here. */
final class DeckWell {
    private final Reservoir reservoir;
    private final Remarks remarks;
    private final WellHistory history;
    private final Map<Integer, Perforation> perforations = new LinkedHashMap<>();
    private DeckRecord specification;
    private @Nullable Targets targets;
    private String status = "SHUT";
    private String order = "TRACK";
    private double efficiency = 1;

    /** Of several factors on the whole well at one time, only the last counts. */
    private double pendingFactor = 1;

    /** The depth of the first connection, once COMPDAT has given one. */
    private double firstDepth = Double.NaN;

    private static final class Perforation {
        private Connection connection;
        private boolean open;
        private int number;

        Perforation(Connection connection, int number) {
            this.connection = connection;
            this.number = number;
        }
    }

    DeckWell(DeckRecord specification, Reservoir reservoir, Remarks remarks) {
        this.specification = specification;
        this.reservoir = reservoir;
        this.remarks = remarks;
        history = new WellHistory(specification.text(1));
    }

    WellHistory history() {
        return history;
    }

    /** WELSPECS. */
    void specify(DeckRecord record) {
        specification = record;
        if (!allowsCrossflow()) {
            remarks.warn(record, "its ban on crossflow (item 10) is not honoured while the well is open.");
        }
        if (!List.of("STD", "NO").contains(record.word(8, "STD"))) {
            remarks.warn(record, "its inflow equation (item 8) is not honoured.");
        }
    }

    private boolean allowsCrossflow() {
        return !specification.word(10, "YES").startsWith("N");
    }

    /** COMPORD. */
    void order(DeckRecord record) {
        order = record.choice(2, "TRACK", "DEPTH", "INPUT");
    }

    /** COMPDAT. */
    void connect(DeckRecord record) {
        Lattice cells = reservoir.grid().cells();
        int i = record.number(2, 0) == 0 ? specification.integer(3, 1, cells.nx()) : record.integer(2, 1, cells.nx());
        int j = record.number(3, 0) == 0 ? specification.integer(4, 1, cells.ny()) : record.integer(3, 1, cells.ny());
        int first = record.integer(4, 1, cells.nz());
        int last = record.integer(5, first, cells.nz());
        boolean open = statusOf(record.choice(6, "OPEN", "SHUT", "AUTO", "STOP"), record)
                .equals("OPEN");
        if (record.number(12, 0) != 0) {
            remarks.warn(record, "its factor for non-Darcy flow (item 12) is not honoured.");
        }
        for (int k = first; k <= last; k++) {
            int cell = cells.index(i - 1, j - 1, k - 1);
            if (!reservoir.rock().active(cell)) {
                remarks.note("The connections of " + history.name() + " in inactive cells are left out.");
                continue;
            }
            Connection connection = Connection.of(record, cell, reservoir);
            Perforation perforation =
                    perforations.computeIfAbsent(cell, unused -> new Perforation(connection, perforations.size() + 1));
            perforation.connection = connection;
            perforation.open = open;
        }
    }

    /** After the last record of a COMPDAT. The first connection is the nearest to the wellhead, unless COMPORD differs. */
    void endConnections() {
        if (!Double.isNaN(firstDepth) || perforations.isEmpty()) {
            return;
        }
        Lattice cells = reservoir.grid().cells();
        Comparator<Integer> byDepth = Comparator.comparingDouble(reservoir.grid()::depth);
        Comparator<Integer> fromHead = Comparator.comparingDouble(cell -> Math.hypot(
                cells.coordinate(cell, 0) + 1 - specification.number(3, 0),
                cells.coordinate(cell, 1) + 1 - specification.number(4, 0)));
        int first = order.equals("INPUT")
                ? perforations.keySet().iterator().next()
                : perforations.keySet().stream()
                        .min(order.equals("DEPTH") ? byDepth : fromHead.thenComparing(byDepth))
                        .orElseThrow();
        firstDepth = reservoir.grid().depth(first);
    }

    /** COMPLUMP. */
    void lump(DeckRecord record) {
        int number = record.integer(6, 1, Integer.MAX_VALUE);
        for (Perforation perforation : perforations.values()) {
            int cell = perforation.connection.cell();
            int k = reservoir.grid().cells().coordinate(cell, 2) + 1;
            if (matches(record, 2, cell, 0) && matches(record, 3, cell, 1) && within(record, 4, k)) {
                perforation.number = number;
            }
        }
    }

    /** WCONPROD, WCONINJE, WCONHIST and WCONINJH. */
    void control(DeckRecord record) {
        targets = new Targets(record, targets, remarks);
        status = statusOf(targets.status(), record);
    }

    /** WELTARG. */
    void target(DeckRecord record) {
        if (targets == null) {
            throw record.error("WELTARG comes before any control of " + history.name() + "; put one first");
        }
        targets.change(record, remarks);
    }

    /** WELOPEN, which acts on the well itself unless it picks connections. */
    void open(DeckRecord record) {
        String wanted = statusOf(record.choice(2, "OPEN", "STOP", "SHUT", "AUTO"), record);
        if (picksConnections(record)) {
            picked(record).forEach(perforation -> perforation.open = wanted.equals("OPEN"));
        } else {
            status = wanted;
        }
    }

    /** WPIMULT. */
    void multiply(DeckRecord record) {
        double factor = record.number(2, 1);
        if (factor < 0) {
            throw record.error(2, "is negative; correct it");
        }
        if (picksConnections(record)) {
            picked(record).forEach(perforation -> perforation.connection = perforation.connection.times(factor));
        } else {
            pendingFactor = factor;
        }
    }

    /** WEFAC. The rock sees a share of the flow at the same pressures, as through smaller indices. */
    void efficiency(DeckRecord record) {
        efficiency = record.number(2, 1);
        if (efficiency < 0 || efficiency > 1) {
            throw record.error(2, "is not from 0 to 1; correct it");
        }
        if (efficiency != 1) {
            remarks.warn(
                    record,
                    "a well with such a factor reports its mean rate, which is that factor times the rate that a"
                            + " simulator reports. Pressures are the same.");
        }
    }

    private String statusOf(String word, DeckRecord record) {
        if (word.equals("AUTO")) {
            remarks.warn(record, "the status AUTO is not honoured, and counts as SHUT.");
            return "SHUT";
        }
        return word;
    }

    private static boolean picksConnections(DeckRecord record) {
        return IntStream.rangeClosed(3, 7).anyMatch(item -> record.number(item, -1) >= 0);
    }

    private List<Perforation> picked(DeckRecord record) {
        return perforations.values().stream()
                .filter(perforation -> IntStream.range(0, 3)
                        .allMatch(axis -> matches(record, 3 + axis, perforation.connection.cell(), axis)))
                .filter(perforation -> within(record, 6, perforation.number))
                .toList();
    }

    /** An item that is defaulted, or not positive, matches anything. */
    private boolean matches(DeckRecord record, int item, int cell, int axis) {
        double wanted = record.number(item, 0);
        return wanted <= 0 || wanted == reservoir.grid().cells().coordinate(cell, axis) + 1;
    }

    private static boolean within(DeckRecord record, int item, int number) {
        double last = record.number(item + 1, 0);
        return number >= record.number(item, 0) && (last <= 0 || number <= last);
    }

    /** Records the state with which a step starts. A well with no open connection is shut until it is opened again. */
    void settle(double time) {
        List<Connection> open = new ArrayList<>();
        for (Perforation perforation : perforations.values()) {
            perforation.connection = perforation.connection.times(pendingFactor);
            if (perforation.open && perforation.connection.times(efficiency).passesFlow()) {
                open.add(perforation.connection.times(efficiency));
            }
        }
        pendingFactor = 1;
        if (!status.equals("SHUT") && perforations.values().stream().noneMatch(perforation -> perforation.open)) {
            remarks.note("The well " + history.name() + " has no open connection on day " + Yaml.exact(time)
                    + ", so it is shut until the deck opens the well again.");
            status = "SHUT";
        }
        Control control = Control.SHUT;
        if (!open.isEmpty() && status.equals("STOP")) {
            control = Control.STOPPED;
        } else if (!open.isEmpty() && status.equals("OPEN") && targets != null) {
            control = targets.control(efficiency, reservoir, remarks);
        }
        if (control.equals(Control.STOPPED) && !allowsCrossflow()) {
            control = Control.SHUT;
        }
        double given = specification.number(5, -1);
        if (!history.record(time, control, open, given >= 0 ? given : firstDepth)) {
            remarks.warn(specification, "a change of a well's depth is not honoured: its pressure stays at the first.");
        }
    }
}
