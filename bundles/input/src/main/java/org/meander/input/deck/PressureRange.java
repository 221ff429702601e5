package org.meander.input.deck;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.meander.api.problem.Wellbore.Mode;
import org.meander.support.input.Wording;

/**
 * How far the pressure may move before constant properties are too rough. Pores and fluid change by the share c Δp, with c
 * their joint compressibility, and the answer by up to half of that.
 */
final class PressureRange {
    private static final double TOLERATED = 0.015;

    private PressureRange() {}

    /** The change of pressure that may cost the tolerated error. It is infinite if nothing is compressible. */
    static double of(Reservoir reservoir) {
        return 2 * TOLERATED / reservoir.compressibility();
    }

    /** Warns if the schedule is sure to leave the range. Around a well at a given rate, only a run shows that. */
    static void check(Reservoir reservoir, Schedule schedule, Remarks remarks) {
        double change = Math.max(givenChange(reservoir, schedule), meanChange(reservoir, schedule));
        if (change > of(reservoir)) {
            remarks.warn("The wells move the pressure by " + Wording.number(change, 3) + " "
                    + reservoir.units().pressure() + " or more, over which fluid and pores change by "
                    + Wording.number(100 * change * reservoir.compressibility(), 2) + " %. The case keeps their initial"
                    + " properties, so its answer may be off by half as much.");
        }
    }

    /** The largest distance of a well's given pressure from the mean initial one at its depth. */
    private static double givenChange(Reservoir reservoir, Schedule schedule) {
        InitialPotential initial = reservoir.initial();
        double mean = reservoir
                .rock()
                .activeCells()
                .mapToDouble(cell -> initial.values()[cell])
                .average()
                .orElseThrow();
        return schedule.wells().stream()
                .flatMapToDouble(well -> well.controls().values().stream()
                        .filter(control -> control.mode() == Mode.VALUE)
                        .mapToDouble(control -> Math.abs(control.datum() - initial.offset(well.depth()) - mean)))
                .max()
                .orElse(0);
    }

    /** The largest change of the mean pressure, for as long as all rates are given. */
    private static double meanChange(Reservoir reservoir, Schedule schedule) {
        NavigableMap<Double, Double> jumps = new TreeMap<>();
        double end = schedule.end();
        for (WellHistory well : schedule.wells()) {
            double before = 0;
            for (Map.Entry<Double, Control> change : well.controls().entrySet()) {
                Control control = change.getValue();
                double rate = control.mode() == Mode.RATE ? control.datum() : 0;
                jumps.merge(change.getKey(), rate - before, Double::sum);
                before = rate;
                end = control.mode() == Mode.VALUE ? Math.min(end, change.getKey()) : end;
            }
        }
        jumps.putIfAbsent(end, 0.0);
        double time = 0;
        double rate = 0;
        double stored = 0;
        double most = 0;
        for (Map.Entry<Double, Double> jump : jumps.headMap(end, true).entrySet()) {
            stored += rate * (jump.getKey() - time);
            most = Math.max(most, Math.abs(stored));
            time = jump.getKey();
            rate += jump.getValue();
        }
        return most == 0 ? 0 : most * reservoir.volumeFactor() / (reservoir.compressibility() * poreVolume(reservoir));
    }

    private static double poreVolume(Reservoir reservoir) {
        Rock rock = reservoir.rock();
        return rock.activeCells()
                        .mapToDouble(cell -> rock.pores()[cell]
                                * Math.abs(reservoir.grid().shape(cell).signedVolume()))
                        .sum()
                / reservoir.units().cubicLengths();
    }
}
