package org.meander.input.deck;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.meander.api.Workers;
import org.meander.input.grdecl.DeckKeyword;
import org.meander.input.grdecl.DeckRecord;
import org.meander.input.text.Numerals;
import org.meander.input.text.Words;

/** Plays the SCHEDULE section through. Each report step becomes a step of the case. */
final class Schedule {
    private static final int MOST_STEPS = 1_000_000;
    private static final int MOST_WELLS = 10_000;

    /** More would not fit a case file. */
    private static final int MOST_CHANGES = 100_000;

    private static final List<String> MONTHS =
            List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");

    private static final Map<String, BiConsumer<DeckWell, DeckRecord>> ACTIONS = Map.ofEntries(
            Map.entry("COMPDAT", DeckWell::connect),
            Map.entry("COMPORD", DeckWell::order),
            Map.entry("COMPLUMP", DeckWell::lump),
            Map.entry("WCONPROD", DeckWell::control),
            Map.entry("WCONINJE", DeckWell::control),
            Map.entry("WCONHIST", DeckWell::control),
            Map.entry("WCONINJH", DeckWell::control),
            Map.entry("WELTARG", DeckWell::target),
            Map.entry("WELOPEN", DeckWell::open),
            Map.entry("WPIMULT", DeckWell::multiply),
            Map.entry("WEFAC", DeckWell::efficiency));

    private final Reservoir reservoir;
    private final Remarks remarks;
    private final LocalDateTime start;
    private final Map<String, DeckWell> wells = new LinkedHashMap<>();
    private final Map<String, Set<DeckWell>> lists = new HashMap<>();
    private final Set<DeckWell> changed = new LinkedHashSet<>();
    private final List<Double> steps = new ArrayList<>();
    private double time;
    private int changes;

    Schedule(Reservoir reservoir, Remarks remarks) {
        this.reservoir = reservoir;
        this.remarks = remarks;
        start = reservoir
                .deck()
                .last("START")
                .map(keyword -> date(keyword.first()))
                .orElse(LocalDateTime.of(1983, 1, 1, 0, 0));
        for (DeckKeyword keyword : reservoir.deck().keywords()) {
            keyword.records().forEach(this::play);
            if (keyword.name().equals("COMPDAT")) {
                changed.forEach(DeckWell::endConnections);
            }
        }
        if (steps.isEmpty()) {
            throw reservoir.deck().error("its schedule has no steps; add TSTEP or DATES to its SCHEDULE section");
        }
        wells.values().stream()
                .map(DeckWell::history)
                .filter(well -> well.controls().isEmpty())
                .forEach(well -> remarks.note("The well " + well.name() + " is never open, and is left out."));
    }

    LocalDateTime start() {
        return start;
    }

    List<Double> steps() {
        return steps;
    }

    double end() {
        return time;
    }

    /** The wells that are open at some time. */
    List<WellHistory> wells() {
        return wells.values().stream()
                .map(DeckWell::history)
                .filter(well -> !well.controls().isEmpty())
                .toList();
    }

    private void play(DeckRecord record) {
        Workers.SERIAL.checkCancelled();
        BiConsumer<DeckWell, DeckRecord> action = ACTIONS.get(record.keyword());
        if (action != null) {
            for (DeckWell well : named(record, 1)) {
                action.accept(well, record);
                changed.add(well);
            }
            return;
        }
        switch (record.keyword()) {
            case "WELSPECS" -> specify(record);
            case "WLIST" -> list(record);
            case "TSTEP" -> {
                for (int item = 1; item <= record.size(); item++) {
                    advance(record.positive(item), record);
                }
            }
            case "DATES" -> {
                Duration passed = Duration.between(start, date(record));
                double step = (passed.getSeconds() + passed.getNano() / 1e9) / 86_400 - time;
                if (step < -1e-9) {
                    throw record.error(
                            "this date lies before the time that the schedule has reached; check it and START");
                }
                if (step > 1e-9) {
                    advance(step, record);
                }
            }
            default -> {}
        }
    }

    private void advance(double step, DeckRecord record) {
        for (DeckWell well : changed) {
            changes -= well.history().size();
            well.settle(time);
            changes += well.history().size();
            if (changes > MOST_CHANGES) {
                throw record.error("the wells may have " + MOST_CHANGES
                        + " connections and changes of control in all; shorten the schedule");
            }
        }
        changed.clear();
        if (steps.size() == MOST_STEPS || !(time + step < 1e30) || time + step == time) {
            throw record.error("a case may have " + MOST_STEPS + " steps, each of a length that counts, and last 1e30"
                    + " days; check this step, or shorten the schedule");
        }
        steps.add(step);
        time += step;
    }

    private void specify(DeckRecord record) {
        if (!NamePattern.isPattern(record.word(1))) {
            wells.computeIfAbsent(record.word(1), name -> new DeckWell(record, reservoir, remarks));
        }
        if (wells.size() > MOST_WELLS) {
            throw record.error("a deck may have " + MOST_WELLS + " wells; leave some out");
        }
        for (DeckWell well : named(record, 1)) {
            well.specify(record);
            changed.add(well);
        }
    }

    private void list(DeckRecord record) {
        String operation = record.choice(2, "NEW", "ADD", "DEL", "MOV");
        Set<DeckWell> members = new LinkedHashSet<>();
        for (int item = 3; item <= record.size(); item++) {
            members.addAll(named(record, item));
        }
        if (operation.equals("MOV")) {
            lists.values().forEach(other -> other.removeAll(members));
        }
        Set<DeckWell> list = lists.computeIfAbsent(record.word(1), name -> new LinkedHashSet<>());
        if (operation.equals("NEW")) {
            list.clear();
        }
        if (operation.equals("DEL")) {
            list.removeAll(members);
        } else {
            list.addAll(members);
        }
    }

    /** The wells of a name, a pattern or a list. A star without quotes reads as a default, and means all too. */
    private List<DeckWell> named(DeckRecord record, int item) {
        String name = record.word(item, "*");
        if (lists.containsKey(name)) {
            return List.copyOf(lists.get(name));
        }
        if (!NamePattern.isPattern(name)) {
            DeckWell well = wells.get(name);
            if (well == null) {
                throw record.error(
                        item,
                        "is no well of a WELSPECS before it; "
                                + Words.nearest(name, wells.keySet())
                                        .map(near -> "did you mean " + Words.quote(near) + "?")
                                        .orElse("add one"));
            }
            return List.of(well);
        }
        List<DeckWell> matching = wells.entrySet().stream()
                .filter(well -> NamePattern.matches(name, well.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        if (matching.isEmpty()) {
            remarks.warn(record, Words.quote(name) + " matches no well.");
        }
        return matching;
    }

    private static LocalDateTime date(DeckRecord record) {
        String name = record.word(2, "JAN");
        int month = MONTHS.indexOf(name.equals("JLY") ? "JUL" : name) + 1;
        if (month == 0) {
            throw record.error(2, "is not a month; use one of " + String.join(", ", MONTHS));
        }
        String[] clock = record.word(4, "0").split(":", -1);
        double seconds = 0;
        for (int part = 0; part < clock.length; part++) {
            seconds += Numerals.parse(clock[part]).orElse(Double.NaN) * 3600 / Math.pow(60, part);
        }
        if (clock.length > 3 || !(seconds >= 0 && seconds <= 86_400)) {
            throw record.error(4, "is not a time of day; write it as 13:30:00");
        }
        try {
            return LocalDate.of(
                            record.given(3) ? record.integer(3, 1, 999_999) : 1983,
                            month,
                            record.given(1) ? record.integer(1, 1, 31) : 1)
                    .atStartOfDay()
                    .plusNanos(Math.round(seconds * 1e9));
        } catch (DateTimeException e) {
            throw record.error(1, "is not a day of that month; correct it");
        }
    }
}
