package org.meander.input.deck;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Wellbore.Mode;
import org.meander.input.grdecl.DeckRecord;

/** The targets and limits that one of the four keywords WCON… gave a well, with the changes of WELTARG. */
final class Targets {
    private static final List<String> PRODUCED = List.of("ORAT", "WRAT", "GRAT", "LRAT", "RESV", "BHP");

    private final DeckRecord record;
    private final boolean producer;
    private final boolean history;
    private final String mode;

    /** By the names of a producer's modes, for an injector too. */
    private final Map<String, Double> values = new HashMap<>();

    Targets(DeckRecord record, @Nullable Targets before, Remarks remarks) {
        this.record = record;
        producer = record.keyword().equals("WCONPROD") || record.keyword().equals("WCONHIST");
        history = record.keyword().equals("WCONHIST") || record.keyword().equals("WCONINJH");
        String given = record.word(producer ? 3 : history ? 12 : 4, producer || !history ? "NONE" : "RATE");
        mode = given.equals("RATE") && !producer ? injected() : given;
        switch (record.keyword()) {
            case "WCONPROD" -> PRODUCED.forEach(name -> take(name, 4 + PRODUCED.indexOf(name)));
            case "WCONINJE" -> {
                take(injected(), 5);
                take("RESV", 6);
                take("BHP", 7);
            }
            case "WCONHIST" -> observed();
            default -> take(mode, mode.equals("BHP") ? 5 : 4);
        }
        if (history && before != null && before.history && before.producer == producer && !before.mode.equals("BHP")) {
            // A well that follows its history keeps the limit that WELTARG gave it.
            values.computeIfAbsent("BHP", before.values::get);
        }
        if (!history && record.number(producer ? 10 : 8, 0) > 0 && record.number(producer ? 11 : 9, 0) > 0) {
            remarks.warn(record, "its limit on the pressure at the wellhead (THP) is not honoured.");
        }
    }

    /** OPEN, STOP, SHUT or AUTO. */
    String status() {
        return record.choice(producer ? 2 : 3, "OPEN", "STOP", "SHUT", "AUTO");
    }

    private String injected() {
        return record.choice(2, "WATER", "WAT", "OIL", "GAS").charAt(0) + "RAT";
    }

    private void take(String name, int item) {
        if (record.given(item)) {
            values.put(name, notNegative(record, item));
        }
    }

    /** Observed rates are no limits: only the one that the mode names counts. */
    private void observed() {
        switch (mode) {
            case "ORAT", "WRAT", "GRAT" -> values.put(mode, notNegative(record, 4 + PRODUCED.indexOf(mode)));
            case "LRAT", "RESV" -> values.put("LRAT", notNegative(record, 4) + notNegative(record, 5));
            default -> take("BHP", 10);
        }
    }

    private static double notNegative(DeckRecord record, int item) {
        if (record.number(item, 0) < 0) {
            throw record.error(item, "is negative; give the rate or pressure itself");
        }
        return record.number(item, 0);
    }

    /** Takes a record of WELTARG, which leaves the mode as it is. */
    void change(DeckRecord target, Remarks remarks) {
        String name = target.word(2);
        if (PRODUCED.contains(name) && target.given(3)) {
            values.put(name, notNegative(target, 3));
        } else {
            remarks.warn(target, "only a rate or BHP with a value is honoured, and " + name + " here is not.");
        }
    }

    /** The control of an open well that flows for a share of the time. */
    Control control(double efficiency, Reservoir reservoir, Remarks remarks) {
        Fluid fluid = reservoir.fluid();
        String own = fluid.phase().charAt(0) + "RAT";
        String held = history && mode.equals("RESV") ? "LRAT" : mode;
        // With one phase all these limit the same rate. With several, only the one that the mode names is taken.
        List<String> rates = fluid.isAlone() || !PRODUCED.contains(held) || held.equals("BHP")
                ? fluid.isAlone() ? List.of(own, "LRAT", "RESV") : PRODUCED.subList(0, 5)
                : List.of(held);
        OptionalDouble rate = rates.stream()
                .filter(values::containsKey)
                .mapToDouble(name -> values.getOrDefault(name, 0.0) * equivalent(name, reservoir) * efficiency)
                .min();
        double pressure =
                values.getOrDefault("BHP", producer ? reservoir.units().atmosphere() : Double.POSITIVE_INFINITY);
        if (!producer && fluid.isAlone() && !injected().equals(own)) {
            throw record.error(2, "is not the deck's phase; inject " + fluid.phase());
        }
        if (rates.contains(held) && !values.containsKey(held)) {
            rate = OptionalDouble.of(0);
        } else if (!rates.contains(held) && !held.equals("BHP")) {
            remarks.warn(
                    record,
                    "the mode " + mode + " is not honoured. Such a well runs at the limit of its " + fluid.name()
                            + " rate, or without one at that of its pressure.");
        }
        double sign = producer ? -1 : 1;
        if (rate.isPresent() && (!held.equals("BHP") || rate.getAsDouble() == 0)) {
            Interval allowed = producer
                    ? new Interval(pressure, Double.POSITIVE_INFINITY)
                    : new Interval(Double.NEGATIVE_INFINITY, pressure);
            return rate.getAsDouble() == 0
                    ? Control.STOPPED
                    : new Control(Mode.RATE, sign * rate.getAsDouble(), allowed, Interval.ALL);
        }
        if (Double.isInfinite(pressure)) {
            throw record.error(record.keyword() + " gives this well neither a rate nor a pressure; add one");
        }
        // A simulator does not let a well flow the wrong way either.
        double most = rate.orElse(Double.POSITIVE_INFINITY);
        return new Control(
                Mode.VALUE, pressure, Interval.ALL, producer ? new Interval(-most, 0) : new Interval(0, most));
    }

    /** The case's rate for a unit of one of the deck's. */
    private double equivalent(String rate, Reservoir reservoir) {
        return switch (rate) {
            case "RESV" -> 1 / reservoir.volumeFactor();
            case "GRAT" -> reservoir.fluid().gasEquivalent(reservoir.initial().pressure(), record);
            default -> 1;
        };
    }
}
