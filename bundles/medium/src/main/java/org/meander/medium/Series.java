package org.meander.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meander.api.ContentKey;
import org.meander.api.Workers;
import org.meander.api.input.Setting;
import org.meander.api.problem.Timeline;
import org.meander.support.input.Heap;
import org.meander.support.input.Wording;

/** A background given by fields with their times. Each holds until the next, or is interpolated towards it. */
final class Series implements Background {
    private final List<double[]> fields = new ArrayList<>();

    /** For each step, the number of the field in force plus the fraction of the way to the next. */
    private final double[] position;

    Series(Setting background, Fields reader) {
        background.allowOnly(List.of("series", "interpolation"));
        boolean linear = background
                .get("interpolation")
                .choice(List.of("hold", "linear"), "hold")
                .equals("linear");
        Setting series = background.get("series");
        Timeline time = reader.mesh().time();
        double[] times = times(series);
        int cells = reader.mesh().grid().cells().size();
        // The fields may take half of the heap.
        Heap.require(16.0 * cells * times.length, times.length + " fields", "give fewer fields", series::error);
        for (Setting item : series.items()) {
            Workers.SERIAL.checkCancelled();
            fields.add(reader.fixed(item.get("field")));
        }
        position = new double[time.steps()];
        int current = 0;
        for (int step = 0; step < time.steps(); step++) {
            double now = time.middleOf(step);
            while (current + 1 < times.length && times[current + 1] <= now + Channel.TIE * time.dt(step)) {
                current++;
            }
            position[step] = current;
            if (linear && current + 1 < times.length) {
                position[step] += Math.max(0, (now - times[current]) / (times[current + 1] - times[current]));
            }
        }
    }

    private static double[] times(Setting series) {
        List<Setting> items = series.items();
        if (items.isEmpty()) {
            throw series.error("give at least one item, as in [{time: 0, field: {file: k0.npy}}]");
        }
        double[] times = new double[items.size()];
        for (int i = 0; i < times.length; i++) {
            Setting time = items.get(i).allowOnly(List.of("time", "field")).get("time");
            times[i] = time.number();
            if (i == 0 && times[i] > 0) {
                throw time.error("no field holds before this time; start the series at time 0");
            }
            if (i > 0 && times[i] <= times[i - 1]) {
                throw time.error("the times must increase, and the one before is " + Wording.number(times[i - 1]));
            }
        }
        return times;
    }

    @Override
    public double[] at(int step) {
        int current = (int) position[step];
        double fraction = position[step] - current;
        double[] from = fields.get(current);
        if (fraction == 0) {
            return from;
        }
        double[] to = fields.get(current + 1);
        double[] values = new double[from.length];
        Arrays.setAll(values, cell -> (1 - fraction) * from[cell] + fraction * to[cell]);
        return values;
    }

    @Override
    public boolean changesAt(int step) {
        return position[step] != position[step - 1];
    }

    @Override
    public void describe(ContentKey.Builder key) {
        key.add("series").add(position).add(fields.size());
        fields.forEach(key::add);
    }
}
