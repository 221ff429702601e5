package org.meander.mesh;

import java.util.List;
import java.util.stream.DoubleStream;
import org.meander.api.input.Setting;

/** Reads lengths in space or in time. */
final class Lengths {
    /** Beyond this, and below its inverse, products of lengths, times and coefficients may leave the doubles. */
    private static final double LARGEST = 1e30;

    private Lengths() {}

    static double one(Setting setting) {
        double value = setting.number();
        if (value <= 0) {
            throw setting.error("give a positive number");
        }
        return checked(value, setting);
    }

    /**
     * A list of lengths and of runs, or one run. A run is {@code {count: N, KEY: FIRST, growth: G}}, in which each length is G
     * times the one before.
     */
    static double[] list(Setting list, String key, int most) {
        if (!list.isList() && !list.isMapping()) {
            throw list.error("give a list of numbers, or {count: 10, " + key + ": 2}");
        }
        DoubleStream.Builder lengths = DoubleStream.builder();
        long total = 0;
        for (Setting item : list.isList() ? list.items() : List.of(list)) {
            boolean run = item.isMapping();
            int count = run
                    ? item.allowOnly(List.of("count", key, "growth"))
                            .get("count")
                            .integer(1, most)
                    : 1;
            total += count;
            if (total > most) {
                throw list.error("this gives more than " + most + " lengths; use fewer");
            }
            double first = one(run ? item.get(key) : item);
            double growth = run && item.get("growth").present() ? one(item.get("growth")) : 1;
            for (int i = 0; i < count; i++) {
                lengths.add(checked(first * Math.pow(growth, i), item));
            }
        }
        if (total == 0) {
            throw list.error("give at least one number");
        }
        return lengths.build().toArray();
    }

    private static double checked(double value, Setting setting) {
        if (value > LARGEST || value < 1 / LARGEST) {
            throw setting.error("this is outside 1e-30 to 1e30; use other units");
        }
        return value;
    }
}
